package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.Rational;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Token;
import org.hypersolve.stage.conditions.interval.Span;

/** The syntax tree that every notation leads to. */
public sealed interface Node extends Located {
    Span span();

    @Override
    default int start() {
        return span().start();
    }

    @Override
    default int end() {
        return span().end();
    }

    default List<Node> children() {
        return List.of();
    }

    /** Visits this node and all below it, from left to right. */
    default void visit(Consumer<Node> visitor) {
        visitor.accept(this);
        List<Node> children = children();
        for (int i = 0; i < children.size(); i++) {
            children.get(i).visit(visitor);
        }
    }

    /** The same node around the images of its children. */
    default Node map(UnaryOperator<Node> function) {
        if (children().isEmpty()) {
            return this;
        }
        List<Node> mapped = children().stream().map(function).toList();
        if (this instanceof Product product) {
            return new Product(mapped, product.links(), span());
        } else if (this instanceof Derivative derivative) {
            return new Derivative(mapped.get(0), derivative.order(), derivative.variable(), span());
        } else if (this instanceof Call call) {
            return new Call(call.name(), mapped, span());
        } else if (this instanceof Power) {
            return new Power(mapped.get(0), mapped.get(1), span());
        } else if (this instanceof Negation) {
            return new Negation(mapped.get(0), span());
        } else if (this instanceof Sum) {
            return new Sum(mapped, span());
        }
        return this instanceof Items
                ? new Items(mapped, span())
                : this instanceof Relation ? new Relation(mapped, span()) : this;
    }

    /** With another tree in each place of a name. */
    default Node with(String name, Node value) {
        return isName(name) ? value : map(child -> child.with(name, value));
    }

    default boolean contains(Predicate<Node> test) {
        if (test.test(this)) {
            return true;
        }
        List<Node> children = children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the name occurs, alone or applied to something. */
    default boolean mentions(String name) {
        return contains(node ->
                node.isName(name) || (node instanceof Call call && call.name().equals(name)));
    }

    default boolean hasOperator() {
        return contains(Derivation.class::isInstance);
    }

    default boolean isName(String text) {
        return this instanceof Name name && name.text().equals(text);
    }

    /** The value of a plain integer of a few digits. */
    default Optional<Integer> smallInteger() {
        return this instanceof Numeral n
                        && n.value().isInteger()
                        && n.value().numerator().bitLength() < 24
                ? Optional.of(n.value().numerator().intValue())
                : Optional.empty();
    }

    /** The terms of a sum or of all sides of an equation, without their signs. */
    default List<Node> terms() {
        if (!(this instanceof Sum || this instanceof Relation || this instanceof Negation)) {
            return List.of(this);
        }
        List<Node> terms = new ArrayList<>();
        children().forEach(child -> terms.addAll(child.terms()));
        return terms;
    }

    record Numeral(Rational value, Span span) implements Node {}

    record Name(String text, Span span) implements Node {}

    record Sum(List<Node> children, Span span) implements Node {}

    record Negation(Node operand, Span span) implements Node {
        @Override
        public List<Node> children() {
            return List.of(operand);
        }
    }

    /** How a factor is joined to those before it. */
    enum Link {
        /** By a sign of multiplication or a space. */
        TIMES,
        /** By nothing at all. */
        TIGHT,
        OVER
    }

    /** Factors in their order, which matters for operators; each has its link. */
    record Product(List<Node> children, List<Link> links, Span span) implements Node {}

    record Power(Node base, Node exponent, Span span) implements Node {
        @Override
        public List<Node> children() {
            return List.of(base, exponent);
        }
    }

    /** The variable is a name, empty, or {@link Token#NEWTON}. */
    record Derivative(Node operand, int order, String variable, Span span) implements Node {
        @Override
        public List<Node> children() {
            return List.of(operand);
        }
    }

    /** The operator d/dx, or x·d/dx; the variable may be empty. */
    record Derivation(String variable, boolean euler, Span span) implements Node {}

    /** A function at its arguments; y'(0) is a derivative of the call y(0). */
    record Call(String name, List<Node> children, Span span) implements Node {}

    record Items(List<Node> children, Span span) implements Node {}

    /** Two or more sides that are equal. */
    record Relation(List<Node> children, Span span) implements Node {}
}
