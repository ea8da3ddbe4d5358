package org.hypersolve.input.value;

import java.util.List;
import java.util.function.Function;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.discrete.DiscreteFamily;
import org.hypersolve.formula.family.discrete.IntegerFunction;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.tree.Node;

/** The values of the calls that {@link AnswerCalls} finds. */
record AnswerFunctions(Scope scope, String variable) {
    private static final int HIGHEST_ORDER = 50;

    Coefficient of(Node.Call call) {
        String name = call.name().substring(AnswerCalls.PREFIX.length());
        return switch (name) {
            case "sum", "product" -> new IndexedSums(scope, variable, name.equals("product")).of(call);
            case "RootSum" -> new PolynomialRoots(scope).sum(call, variable);
            case "CRootOf", "RootOf", "Root" -> Coefficient.of(new PolynomialRoots(scope).root(name, call));
            case "Function" -> throw call.invalid("A function needs its argument here.");
            default -> ofSequence(name, call);
        };
    }

    private Coefficient ofSequence(String name, Node.Call call) {
        Evaluator evaluator = new Evaluator(scope, variable, Evaluator.Unknowns.NONE);
        List<Coefficient> arguments =
                call.children().stream().map(evaluator::coefficient).toList();
        int count = arguments.size();
        if (name.equals("pochhammer") ? count != 2 : count > (name.equals("harmonic") ? 2 : 1)) {
            throw call.invalid(name + " is not read with " + count + (count == 1 ? " argument." : " arguments."));
        }
        Coefficient n = arguments.get(0);
        return switch (name) {
            case "floor" -> discrete(IntegerFunction.FLOOR, List.of(), n, call);
            case "factorial2" -> discrete(IntegerFunction.DOUBLE_FACTORIAL, List.of(), n, call);
            case "harmonic" -> harmonic(n, call);
            case "pochhammer" -> rising(evaluator.constant(call.children().get(0)), arguments.get(1), call);
            case "catalan" ->
                gamma(n.add(n), 1, call)
                        .multiply(NamedFunctions.inverse(gamma(n, 1, call).multiply(gamma(n, 2, call)), call));
            default -> binet(name.equals("lucas"), n, call);
        };
    }

    static Coefficient discrete(DiscreteFamily family, List<Scalar> parameters, Coefficient argument, Located where) {
        Expr function = family.of(parameters, argument.formula());
        try {
            return argument.constant().isPresent()
                    ? Coefficient.of(Transcendentals.of(function))
                    : Coefficient.of(function);
        } catch (Inexpressible e) {
            throw where.unsupported("This function is read only at an integer, and has no value here.");
        }
    }

    private Coefficient harmonic(Coefficient n, Node.Call call) {
        int order = call.children().size() == 1
                ? 1
                : call.children()
                        .get(1)
                        .smallInteger()
                        .filter(k -> k <= HIGHEST_ORDER)
                        .orElseThrow(
                                () -> call.unsupported("The order of a harmonic number must be a small whole number."));
        return new IndexedSums(scope, variable, false).running(Coefficient.X.pow(-order), "k", 1, n, call);
    }

    /** By Γ, unless that has a pole at the start. */
    private Coefficient rising(Scalar start, Coefficient length, Located where) {
        Coefficient first = Coefficient.of(start);
        return Facts.isNonPositiveInteger(start)
                        || length.constant().filter(Scalar::isInteger).isPresent()
                ? new IndexedSums(scope, variable, true)
                        .running(Coefficient.X.add(Coefficient.of(start.add(-1))), "k", 1, length, where)
                : gamma(first.add(length), 0, where).multiply(NamedFunctions.inverse(gamma(first, 0, where), where));
    }

    private Coefficient gamma(Coefficient z, int shift, Located where) {
        return new NamedFunctions(scope.field()).call(Expr.Fn.GAMMA, z.add(Coefficient.of(Rational.of(shift))), where);
    }

    private Coefficient binet(boolean lucas, Coefficient n, Located where) {
        Scalar root = scope.field().power(Rational.of(5), Rational.HALF, where);
        NamedFunctions named = new NamedFunctions(scope.field());
        Function<Scalar, Coefficient> power =
                sign -> Arithmetic.power(Linear.of(Coefficient.of(sign.add(1).divide(2))), n, named, where)
                        .free();
        return lucas
                ? power.apply(root).add(power.apply(root.negate()))
                : power.apply(root).add(power.apply(root.negate()).negate()).multiply(Coefficient.of(root.inverse()));
    }
}
