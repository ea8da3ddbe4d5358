package org.hypersolve.input.value;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Node.Link;
import org.hypersolve.input.value.Linear.Kind;
import org.hypersolve.operator.Operator;

/** Computes the value of a tree, and says why if it is not linear with rational coefficients. */
public final class Evaluator {
    /** The function or sequence that is sought. */
    public interface Unknown {
        /** For a tree that has none. */
        Unknown NONE = new Unknown() {
            @Override
            public String name() {
                return "";
            }

            @Override
            public Operator at(Node occurrence) {
                return Operator.ZERO;
            }
        };

        String name();

        /** What the name stands for, alone or with its argument. */
        Operator at(Node occurrence);
    }

    private static final int LARGEST_FACTORIAL = 3000;

    private final String text;
    private final String variable;
    private final Unknown unknown;
    private final Parameters parameters;
    private final Set<String> notes;

    public Evaluator(String text, String variable, Unknown unknown, Parameters parameters, Set<String> notes) {
        this.text = text;
        this.variable = variable;
        this.unknown = unknown;
        this.parameters = parameters;
        this.notes = notes;
    }

    /** The left side of an equation minus its right side. */
    public Linear equation(Node equation) {
        if (!(equation instanceof Node.Relation)) {
            return value(equation);
        }
        List<Node> sides = equation.children();
        if (sides.size() > 2) {
            throw new Located.Span(
                            Math.min(sides.get(1).end(), sides.get(2).start()),
                            sides.get(2).end())
                    .invalid("There is more than one equals sign. Put a comma between two statements.");
        }
        return Arithmetic.add(value(sides.get(0)), value(sides.get(1)).negate(), equation);
    }

    public Scalar constant(Node node) {
        Linear value = value(node);
        if (!value.is(Kind.COEFFICIENT) || !value.free().isConstant()) {
            throw node.invalid(node.excerpt(text) + " should be a constant.");
        }
        return value.free().numerator().coefficient(0);
    }

    public Linear value(Node node) {
        if (node instanceof Node.Numeral number) {
            return Linear.of(RationalFunction.of(number.value()));
        } else if (node instanceof Node.Name name) {
            return name(name);
        } else if (node instanceof Node.Sum) {
            return sum(node);
        } else if (node instanceof Node.Negation negation) {
            return value(negation.operand()).negate();
        } else if (node instanceof Node.Product product) {
            return product(product);
        } else if (node instanceof Node.Power power) {
            return power(power.base(), value(power.exponent()), power);
        } else if (node instanceof Node.Derivative derivative) {
            return derivative(derivative);
        } else if (node instanceof Node.Derivation derivation) {
            return Linear.of(Kind.OPERATOR, derivation.euler() ? Operator.D.scale(RationalFunction.X) : Operator.D);
        } else if (node instanceof Node.Call call) {
            return call(call);
        }
        throw node.invalid(
                node instanceof Node.Relation
                        ? "An equals sign cannot stand inside an expression."
                        : node.children().isEmpty()
                                ? "These brackets are empty."
                                : "A list cannot stand inside an expression.");
    }

    private Linear name(Node.Name name) {
        if (name.text().equals(unknown.name())) {
            return Linear.of(Kind.FORM, unknown.at(name));
        }
        return Linear.of(
                name.text().equals(variable) ? RationalFunction.X : RationalFunction.of(parameters.value(name)));
    }

    private Linear sum(Node sum) {
        Monomials monomials = new Monomials(variable);
        Linear rest = Linear.of(RationalFunction.ZERO);
        int steps = 0;
        for (Node term : sum.children()) {
            Tokens.checkDeadline(steps++);
            if (!monomials.add(term)) {
                rest = Arithmetic.add(rest, value(term), term);
            }
        }
        return Arithmetic.add(rest, Linear.of(RationalFunction.of(monomials.sum())), sum);
    }

    private Linear product(Node.Product product) {
        List<Node> factors = product.children();
        Linear result = value(factors.get(0));
        // Whether a factor written tight against the one before belongs to a denominator, as in y/4x.
        boolean below = false;
        for (int i = 1; i < factors.size(); i++) {
            Node node = factors.get(i);
            Linear factor = value(node);
            Link link = product.links().get(i);
            boolean doubtful = link == Link.TIGHT
                    && factor.is(Kind.COEFFICIENT)
                    && (below || product.links().get(i - 1) == Link.OVER);
            below = doubtful && (below || !isNumberOverNumber(factors, i - 1));
            if (doubtful) {
                notes.add("In " + product.excerpt(text) + ", " + node.excerpt(text) + " is read as "
                        + (below ? "part of the denominator." : "a factor of the numerator."));
            }
            boolean divisor = below || link == Link.OVER;
            if (result.is(Kind.OPERATOR)
                    && factor.is(Kind.COEFFICIENT)
                    && !factor.free().isConstant()
                    && unknown.name().isEmpty()) {
                notes.add(
                        divisor
                                ? "An operator over a coefficient is read as in Dx/x = (1/x)*Dx."
                                : "Products are composed as operators, as in Dx*x = x*Dx + 1.");
            }
            result = divisor ? Arithmetic.divide(result, factor, node) : Arithmetic.multiply(result, factor, product);
        }
        return result;
    }

    private static boolean isNumberOverNumber(List<Node> factors, int denominator) {
        Node numerator = factors.get(denominator - 1);
        return factors.get(denominator) instanceof Node.Numeral
                && (numerator instanceof Node.Negation negation ? negation.operand() : numerator)
                        instanceof Node.Numeral;
    }

    private Linear power(Node baseNode, Linear exponent, Node power) {
        Linear base = value(baseNode);
        if (exponent.is(Kind.FORM)) {
            throw Arithmetic.nonlinear(power, "the unknown function is in an exponent");
        }
        Optional<Rational> number = rational(exponent);
        if (number.filter(Rational::isInteger).isPresent()) {
            return Arithmetic.power(base, number.get(), power);
        }
        if (base.is(Kind.FORM)) {
            throw Arithmetic.nonlinear(power, "the unknown function is raised to a power");
        }
        Optional<Rational> root = number.filter(n -> n.denominator().bitLength() < 8)
                .flatMap(n -> rational(base)
                        .filter(b -> b.signum() >= 0)
                        .flatMap(b -> b.root(n.denominator().intValue())));
        if (root.isPresent()) {
            return Arithmetic.power(
                    Linear.of(RationalFunction.of(root.get())),
                    Rational.of(number.get().numerator()),
                    power);
        }
        boolean symbolic = number.isEmpty()
                && exponent.is(Kind.COEFFICIENT)
                && exponent.free().isConstant();
        throw notRational(power, symbolic ? " Give the parameter in the exponent an integer value." : "");
    }

    private static Optional<Rational> rational(Linear value) {
        return value.is(Kind.COEFFICIENT)
                        && value.free().isConstant()
                        && value.free().numerator().coefficient(0) instanceof Rational number
                ? Optional.of(number)
                : Optional.empty();
    }

    private Linear derivative(Node.Derivative derivative) {
        Linear value = value(derivative.operand());
        if (value.is(Kind.OPERATOR)) {
            throw derivative.invalid("An operator cannot be differentiated.");
        }
        for (int i = 0; i < derivative.order(); i++) {
            value = Arithmetic.derivative(value, derivative);
        }
        return value;
    }

    private Linear call(Node.Call call) {
        String name = call.name();
        if (name.equals(unknown.name())) {
            return Linear.of(Kind.FORM, unknown.at(call));
        }
        if (call.children().isEmpty()) {
            throw call.invalid("These brackets are empty.");
        }
        if (call.mentions(unknown.name())) {
            throw Arithmetic.nonlinear(call, "the unknown function is inside " + name);
        }
        Node argument = call.children().get(0);
        boolean single = call.children().size() == 1 && !(argument instanceof Node.Items);
        if (single && (name.equals("sqrt") || name.equals("Sqrt"))) {
            return power(argument, Linear.of(RationalFunction.of(Rational.HALF)), call);
        }
        if (single && name.equals("S") && !argument.contains(Node.Name.class::isInstance)) {
            return value(argument);
        }
        if (single && name.equals("factorial") && argument.smallInteger().isPresent()) {
            return factorial(argument.smallInteger().get(), call);
        }
        boolean doubtful = single
                && !Vocabulary.isCall(name)
                && Spelling.pieces(name, false).size() == 1
                && !Vocabulary.isOeisNumber(name);
        throw notRational(call, doubtful ? " If it is a product, write " + name + "*(...)." : "");
    }

    private static Linear factorial(int n, Node where) {
        Limits.check(n, LARGEST_FACTORIAL, "The argument of a factorial", where);
        Rational product = Rational.ONE;
        for (int k = 2; k <= n; k++) {
            product = product.multiply(k);
        }
        return Linear.of(RationalFunction.of(product));
    }

    private InputException notRational(Node node, String advice) {
        if (node.mentions(variable)) {
            return node.unsupported(node.excerpt(text) + " is not a rational function of " + variable
                    + ". Every coefficient must be rational, and so must the right-hand side of an inhomogeneous equation."
                    + advice);
        }
        return node.unsupported(node.excerpt(text)
                + " is not a rational number, nor rational in the parameters. Write a parameter in its place."
                + advice);
    }
}
