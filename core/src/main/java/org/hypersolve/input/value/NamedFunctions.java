package org.hypersolve.input.value;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Expr.Fn;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.tree.Node;

/** The values of powers and of the functions of {@link FunctionNames}: constants where their arguments are. */
final class NamedFunctions {
    private static final int LARGEST_FACTORIAL = 3000;
    /** A binomial coefficient with a lower index up to this is a polynomial. */
    private static final int LONGEST_BINOMIAL = 50;

    private final ConstantField field;

    NamedFunctions(ConstantField field) {
        this.field = field;
    }

    /** For an exponent that is not an integer. */
    Coefficient power(Coefficient base, Coefficient exponent, Located where) {
        if (base.constant().isPresent() && exponent.constant().isPresent()) {
            return Coefficient.of(
                    field.power(base.constant().get(), exponent.constant().get(), where));
        }
        if (base.isZero()) {
            throw where.invalid("This power of zero has no value.");
        }
        exponent.number().ifPresent(number -> Limits.checkExponent(number, where));
        return base.equals(Coefficient.ONE) ? base : Coefficient.of(Exprs.raised(base.formula(), exponent.formula()));
    }

    /** Empty if the function does not take so many arguments. */
    Optional<Coefficient> apply(String name, List<Coefficient> arguments, Node.Call call) {
        Coefficient first = arguments.get(0);
        Coefficient last = arguments.get(arguments.size() - 1);
        if (arguments.size() == 3 && name.equals("SingularityFunction")) {
            return Optional.of(StepFunctions.bracket(first.add(arguments.get(1).negate()), last, call));
        }
        if (arguments.size() != 2) {
            return arguments.size() == 1 ? apply(name, first, call) : Optional.empty();
        }
        return Optional.ofNullable(
                switch (name) {
                    case "log" ->
                        call.name().equals("Log") ? logarithm(last, first, call) : logarithm(first, last, call);
                    case "root" -> root(first, last, call);
                    case "DiracDelta" -> StepFunctions.impulse(first, last, call);
                    case "max" -> maximum(first, last, call);
                    case "min" -> first.add(last).add(maximum(first, last, call).negate());
                    case "binomial" -> binomial(first, last, call);
                    default -> null;
                });
    }

    private Optional<Coefficient> apply(String name, Coefficient u, Located where) {
        return Optional.ofNullable(
                switch (name) {
                    case "sqrt" -> root(u, number(2), where);
                    case "cbrt" -> root(u, number(3), where);
                    case "log2" -> logarithm(u, number(2), where);
                    case "log10" -> logarithm(u, number(10), where);
                    case "acot" -> call(Fn.ATAN, inverse(u, where), where);
                    case "asec" -> call(Fn.ACOS, inverse(u, where), where);
                    case "acsc" -> call(Fn.ASIN, inverse(u, where), where);
                    case "acoth" -> call(Fn.ATANH, inverse(u, where), where);
                    case "asech" -> call(Fn.ACOSH, inverse(u, where), where);
                    case "acsch" -> call(Fn.ASINH, inverse(u, where), where);
                    case "erfc" -> Coefficient.ONE.add(call(Fn.ERF, u, where).negate());
                    case "sinc" -> throw where.invalid("sinc has two conventions: write sin(x)/x or sin(pi x)/(pi x).");
                    case "factorial" -> factorial(u, where);
                    case "GAMMA" -> factorial(u.add(number(-1)), where);
                    case "Heaviside" -> call(Fn.STEP, u, where);
                    case "DiracDelta" -> call(Fn.IMPULSE, u, where);
                    case "abs" -> u.multiply(sign(u, where));
                    case "sign" -> sign(u, where);
                    case "Ramp" -> StepFunctions.ramp(real(u, where), where);
                    case "UnitBox" -> u.constant().isPresent() ? call(Fn.STEP, u, where) : StepFunctions.box(u);
                    case "root", "binomial", "max", "min", "SingularityFunction" -> null;
                    default -> call(Fn.valueOf(name.toUpperCase(Locale.ROOT)), u, where);
                });
    }

    /** The arguments are the parameters, and then the argument proper. */
    Coefficient special(Family family, List<Coefficient> arguments, Located where) {
        List<Scalar> parameters = arguments.subList(0, arguments.size() - 1).stream()
                .map(parameter -> parameter
                        .constant()
                        .orElseThrow(() -> where.unsupported("The parameters of this function must be constants.")))
                .toList();
        Coefficient argument = arguments.get(arguments.size() - 1);
        try {
            family.equation(parameters);
            Expr function = family.of(parameters, argument.formula());
            return argument.constant().isPresent()
                    ? Coefficient.of(field.value(function, where))
                    : Coefficient.of(function);
        } catch (Inexpressible e) {
            throw where.invalid("This function is not defined for these parameters.");
        }
    }

    Coefficient call(Fn function, Coefficient argument, Located where) {
        Optional<Scalar> constant = argument.constant();
        if (constant.isEmpty()) {
            return function == Fn.STEP
                    ? StepFunctions.step(real(argument, where))
                    : Coefficient.of(Exprs.call(function, argument.formula()));
        }
        if (function == Fn.IMPULSE || function == Fn.STEP) {
            throw where.invalid("A step or an impulse needs the variable in its argument.");
        }
        return Coefficient.of(field.call(function, constant.get(), where));
    }

    private static Coefficient sign(Coefficient u, Located where) {
        return StepFunctions.sign(real(u, where), where);
    }

    private static Coefficient maximum(Coefficient u, Coefficient v, Located where) {
        Coefficient low = u.constant().isPresent() ? u : v;
        Coefficient other = u.constant().isPresent() ? v : u;
        return low.add(StepFunctions.ramp(real(other.add(low.negate()), where), where));
    }

    private static Coefficient real(Coefficient u, Located where) {
        if (Simplifier.isComplex(u.formula())) {
            throw where.unsupported("A step, an absolute value or a sign is read only of something real.");
        }
        return u;
    }

    private Coefficient root(Coefficient u, Coefficient index, Located where) {
        return Arithmetic.power(Linear.of(u), inverse(index, where), this, where)
                .free();
    }

    private Coefficient logarithm(Coefficient u, Coefficient base, Located where) {
        return call(Fn.LOG, u, where).multiply(inverse(call(Fn.LOG, base, where), where));
    }

    private Coefficient factorial(Coefficient u, Located where) {
        Optional<Rational> whole = u.number().filter(n -> n.isInteger() && n.signum() >= 0);
        if (whole.isEmpty()) {
            return call(Fn.GAMMA, u.add(Coefficient.ONE), where);
        }
        Limits.check(whole.get().doubleValue(), LARGEST_FACTORIAL, "The argument of a factorial", where);
        return Coefficient.of(Rational.factorial(whole.get().intValueExact()));
    }

    private Coefficient binomial(Coefficient above, Coefficient below, Located where) {
        Coefficient rest = above.add(below.negate());
        for (Coefficient lower : List.of(below, rest)) {
            Optional<Rational> k =
                    lower.number().filter(n -> n.isInteger() && n.signum() >= 0 && n.doubleValue() <= LONGEST_BINOMIAL);
            if (k.isPresent()) {
                Linear product = Linear.of(inverse(factorial(lower, where), where));
                for (int i = 0; i < k.get().intValueExact(); i++) {
                    product = Arithmetic.multiply(product, Linear.of(above.add(number(-i))), where);
                }
                return product.free();
            }
        }
        return factorial(above, where)
                .multiply(inverse(factorial(below, where).multiply(factorial(rest, where)), where));
    }

    static Coefficient inverse(Coefficient u, Located where) {
        return Arithmetic.divide(Linear.of(Coefficient.ONE), Linear.of(u), where)
                .free();
    }

    private static Coefficient number(int n) {
        return Coefficient.of(Rational.of(n));
    }
}
