package org.hypersolve.formula;

import java.util.Optional;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;

/** Guesses the signs of constants, to choose between equally valid forms such as cos and cosh. */
public final class Signs {
    private Signs() {}

    /** Whether the constant is real and negative, for all positive values of its parameters. */
    public static boolean isNegative(Scalar value) {
        return sign(value) < 0;
    }

    /** Whether a monic polynomial is a quadratic that is known to have two real roots. */
    public static boolean hasTwoRealRoots(Polynomial monic) {
        return monic.degree() == 2
                && isNegative(monic.evaluate(monic.coefficient(1).divide(-2)));
    }

    /** Whether the constant would be printed with a minus in front. */
    public static boolean startsWithMinus(Scalar value) {
        if (value instanceof Algebraic a) {
            return startsWithMinus(a.polynomial().leading());
        }
        return Parametric.numeratorOf(value).leading().signum() < 0;
    }

    /** The same for a formula, whose polynomials count by their leading terms. */
    public static boolean startsWithMinus(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            return startsWithMinus(sum.terms().get(0));
        }
        return startsWithMinus(expr instanceof Expr.Poly p ? p.polynomial().leading() : Exprs.constantFactor(expr));
    }

    /** Returns 0 for zero, and also where the sign is unknown. */
    private static int sign(Scalar value) {
        if (value instanceof Algebraic algebraic) {
            Optional<Scalar> radicand = algebraic.extension().radicand().filter(d -> sign(d) > 0);
            Scalar a = algebraic.polynomial().coefficient(0);
            Scalar b = algebraic.polynomial().coefficient(1);
            int larger = radicand.map(d -> sign(a.square().subtract(b.square().multiply(d))))
                    .orElse(0);
            return larger == 0 ? 0 : sign(larger > 0 ? a : b);
        }
        return value instanceof Parametric p
                ? sign(p.numerator()) * sign(p.denominator())
                : ((Rational) value).signum();
    }

    private static int sign(MultivariatePolynomial polynomial) {
        int sign = polynomial.leading().signum();
        return polynomial.terms().stream().allMatch(term -> term.coefficient().signum() == sign) ? sign : 0;
    }
}
