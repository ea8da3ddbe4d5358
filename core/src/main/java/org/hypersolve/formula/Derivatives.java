package org.hypersolve.formula;

import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;

/** The derivatives of the functions that are defined as integrals: logarithms, inverse functions, erf, erfi and Ei. */
public final class Derivatives {
    private Derivatives() {}

    /** The derivative of such a function of a rational argument. */
    public static Optional<Expr> ofPrimitive(Expr expr) {
        if (!(expr instanceof Expr.Call call) || Trees.isConstant(expr)) {
            return Optional.empty();
        }
        return Collected.of(call.argument())
                .rational()
                .flatMap(u -> byArgument(call).map(outer -> Exprs.product(Factored.of(u.derivative()), outer)));
    }

    /** The derivative of such a function by its own argument. */
    public static Optional<Expr> byArgument(Expr.Call call) {
        Expr u = call.argument();
        Expr square = Exprs.power(u, Rational.of(2));
        Rational minusHalf = Rational.HALF.negate();
        Expr gaussian = Exprs.scale(Rational.of(2), Exprs.power(new Expr.Pi(), minusHalf));
        return switch (call.function()) {
            case LOG -> Optional.of(Exprs.quotient(Exprs.ONE, u));
            case EI -> Optional.of(Exprs.quotient(Exprs.call(Expr.Fn.EXP, u), u));
            case ASIN -> Optional.of(onePlus(Exprs.negate(square), minusHalf));
            case ACOS -> Optional.of(Exprs.negate(onePlus(Exprs.negate(square), minusHalf)));
            case ASINH -> Optional.of(onePlus(square, minusHalf));
            case ATAN -> Optional.of(onePlus(square, Rational.of(-1)));
            case ATANH -> Optional.of(onePlus(Exprs.negate(square), Rational.of(-1)));
            case ERF -> Optional.of(Exprs.product(gaussian, Exprs.call(Expr.Fn.EXP, Exprs.negate(square))));
            case ERFI -> Optional.of(Exprs.product(gaussian, Exprs.call(Expr.Fn.EXP, square)));
            default -> Optional.empty();
        };
    }

    private static Expr onePlus(Expr term, Rational exponent) {
        Expr base = Exprs.sum(Exprs.ONE, term);
        return Exprs.power(
                Collected.of(base)
                        .rational()
                        .filter(RationalFunction::isPolynomial)
                        .map(polynomial -> Exprs.of(polynomial.numerator()))
                        .orElse(base),
                exponent);
    }
}
