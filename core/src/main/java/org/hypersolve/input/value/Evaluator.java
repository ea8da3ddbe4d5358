package org.hypersolve.input.value;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.value.Linear.Kind;
import org.hypersolve.input.value.Linear.Slot;

/** Computes the value of a tree, and says why if it is not linear in the unknowns. */
public final class Evaluator {
    /** The functions, or the sequence, that are sought. */
    public interface Unknowns {
        /** For a tree that has none. */
        Unknowns NONE = new Unknowns() {
            @Override
            public List<String> names() {
                return List.of();
            }

            @Override
            public Slot at(Node occurrence, int unknown) {
                return new Slot(unknown, 0);
            }
        };

        List<String> names();

        /** What a name stands for, alone or with its argument. */
        Slot at(Node occurrence, int unknown);
    }

    private final Scope scope;
    private final String variable;
    private final Unknowns unknowns;
    private final NamedFunctions named;
    private final FunctionCalls functions;

    public Evaluator(Scope scope, String variable, Unknowns unknowns) {
        this.scope = scope;
        this.variable = variable;
        this.unknowns = unknowns;
        this.named = new NamedFunctions(scope.field());
        this.functions = new FunctionCalls(this, named, scope, variable, unknowns.names());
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
        return value.free()
                .constant()
                .filter(constant -> value.is(Kind.COEFFICIENT))
                .orElseThrow(() -> node.invalid(node.excerpt(scope.text()) + " should be a constant."));
    }

    public Coefficient coefficient(Node node) {
        Linear value = value(node);
        if (!value.is(Kind.COEFFICIENT)) {
            throw node.unsupported("An unknown function cannot stand here.");
        }
        return value.free();
    }

    public Linear value(Node node) {
        if (node instanceof Node.Numeral number) {
            return Linear.of(Coefficient.of(number.value()));
        } else if (node instanceof Node.Name name) {
            return name(name);
        } else if (node instanceof Node.Sum) {
            return sum(node);
        } else if (node instanceof Node.Negation negation) {
            return value(negation.operand()).negate();
        } else if (node instanceof Node.Product product) {
            return product(product);
        } else if (node instanceof Node.Power power) {
            return power(power);
        } else if (node instanceof Node.Derivative derivative) {
            return derivative(derivative);
        } else if (node instanceof Node.Derivation derivation) {
            return Linear.of(Kind.OPERATOR, new Slot(0, 1), derivation.euler() ? Coefficient.X : Coefficient.ONE);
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
        return unknown(name, name.text())
                .orElseGet(() -> Linear.of(
                        name.text().equals(variable)
                                ? Coefficient.X
                                : Coefficient.of(scope.parameters().value(name))));
    }

    private Optional<Linear> unknown(Node occurrence, String name) {
        int index = unknowns.names().indexOf(name);
        return index < 0
                ? Optional.empty()
                : Optional.of(Linear.of(Kind.FORM, unknowns.at(occurrence, index), Coefficient.ONE));
    }

    private Linear sum(Node sum) {
        Monomials monomials = new Monomials(variable);
        Linear rest = Linear.of(Coefficient.ZERO);
        int steps = 0;
        for (Node term : sum.children()) {
            Tokens.checkDeadline(steps++);
            if (!monomials.add(term)) {
                rest = Arithmetic.add(rest, value(term), term);
            }
        }
        return Arithmetic.add(rest, Linear.of(Coefficient.of(RationalFunction.of(monomials.sum()))), sum);
    }

    private Linear product(Node.Product product) {
        List<Node> factors = product.children();
        Linear result = value(factors.get(0));
        Quotients quotients = new Quotients(product, scope, variable);
        for (int i = 1; i < factors.size(); i++) {
            Linear factor = value(factors.get(i));
            boolean divisor = quotients.divides(i, factor.is(Kind.COEFFICIENT));
            if (result.is(Kind.OPERATOR)
                    && factor.is(Kind.COEFFICIENT)
                    && factor.free().constant().isEmpty()
                    && unknowns.names().isEmpty()) {
                scope.notes()
                        .add(
                                divisor
                                        ? "An operator over a coefficient is read as in Dx/x = (1/x)*Dx."
                                        : "Products are composed as operators, as in Dx*x = x*Dx + 1.");
            }
            result = divisor
                    ? Arithmetic.divide(result, factor, factors.get(i))
                    : Arithmetic.multiply(result, factor, product);
        }
        return result;
    }

    private Linear power(Node.Power power) {
        Linear exponent = value(power.exponent());
        if (exponent.is(Kind.FORM)) {
            throw Arithmetic.nonlinear(power, "the unknown function is in an exponent");
        }
        if (exponent.is(Kind.OPERATOR)) {
            throw power.unsupported("An operator in an exponent is out of scope.");
        }
        boolean whole = exponent.free().number().filter(Rational::isInteger).isPresent();
        if (!whole
                && power.base() instanceof Node.Name base
                && !base.isName(variable)
                && !unknowns.names().contains(base.text())
                && scope.parameters().takesAsEuler(base.text())) {
            return Arithmetic.checked(Linear.of(named.call(Expr.Fn.EXP, exponent.free(), power)), power);
        }
        return Arithmetic.power(
                value(whole || !scope.isAnswer() ? power.base() : functions.withoutBars(power.base())),
                exponent.free(),
                named,
                power);
    }

    private Linear derivative(Node.Derivative derivative) {
        if (derivative.operand() instanceof Node.Call call && isPrimedBeforeArgument(derivative, call)) {
            Node atVariable = derivative.map(operand -> call.map(argument -> new Node.Name(variable, call.span())));
            return Arithmetic.checked(Linear.of(functions.at(coefficient(atVariable), call)), derivative);
        }
        Linear value = value(derivative.operand());
        if (value.is(Kind.OPERATOR)) {
            throw derivative.invalid("An operator cannot be differentiated.");
        }
        for (int i = 0; i < derivative.order(); i++) {
            value = Arithmetic.derivative(value, derivative);
        }
        return value;
    }

    /** The prime of f'(2x) is by the argument of f, and that of f(2x)' by x. */
    private boolean isPrimedBeforeArgument(Node.Derivative derivative, Node.Call call) {
        return derivative.span().equals(call.span())
                && call.children().size() == 1
                && !call.children().get(0).isName(variable)
                && !unknowns.names().contains(call.name());
    }

    private Linear call(Node.Call call) {
        if (call.children().isEmpty()) {
            throw call.invalid("These brackets are empty.");
        }
        if (call.name().startsWith(AnswerCalls.PREFIX)) {
            return Arithmetic.checked(Linear.of(new AnswerFunctions(scope, variable).of(call)), call);
        }
        return unknown(call, call.name()).orElseGet(() -> Arithmetic.checked(Linear.of(functions.of(call)), call));
    }
}
