package org.hypersolve.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.enclosure.Enclosures;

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

    /** Whether the constant is negative; or where that is not known, whether it starts with a minus. */
    public static boolean looksNegative(Scalar value) {
        int sign = sign(value);
        return sign == 0 ? startsWithMinus(value) : sign < 0;
    }

    /** Whether a formula starts with a minus; its polynomials count by their leading terms. */
    public static boolean startsWithMinus(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            return startsWithMinus(sum.terms().get(0));
        }
        return startsWithMinus(expr instanceof Expr.Poly p ? p.polynomial().leading() : Exprs.constantFactor(expr));
    }

    /** The same formula with each minus sign in front of a difference taken into it: (x − 1)/2 for −(1 − x)/2. */
    public static Expr absorbed(Expr formula) {
        if (!(formula instanceof Expr.Sum || formula instanceof Expr.Product)) {
            return formula;
        }
        Expr inner = Trees.mapChildren(formula, Signs::absorbed);
        if (inner instanceof Expr.Sum sum) {
            return positiveFirst(sum.terms());
        }
        List<Expr> factors = new ArrayList<>(Exprs.factorsOf(Exprs.product(Exprs.factorsOf(inner).stream()
                .map(Signs::withCoefficientInFront)
                .toList())));
        if (factors.size() > 1 && startsWithMinus(Exprs.constantFactor(factors.get(0)))) {
            for (int i = 1; i < factors.size(); i++) {
                Optional<Expr> turned = turned(factors.get(i));
                if (turned.isPresent()) {
                    factors.set(0, Exprs.negate(factors.get(0)));
                    factors.set(i, turned.get());
                    break;
                }
            }
        }
        return Exprs.product(factors);
    }

    private static Expr withCoefficientInFront(Expr factor) {
        if (factor instanceof Expr.Sum sum && sum.terms().stream().allMatch(Signs::startsWithMinus)) {
            return turned(sum).map(Exprs::negate).orElse(sum);
        }

        return factor instanceof Expr.Poly p
                        && p.polynomial().valuation() == p.polynomial().degree()
                ? Exprs.scale(p.polynomial().leading(), Exprs.of(p.polynomial().monic()))
                : factor;
    }

    private static Expr positiveFirst(List<Expr> terms) {
        return Exprs.sum(
                startsWithMinus(terms.get(0))
                        ? terms.stream()
                                .sorted(Comparator.comparing(Signs::startsWithMinus))
                                .toList()
                        : terms);
    }

    /** The negative of a sum that has a negative term, begun with that term. */
    private static Optional<Expr> turned(Expr sum) {
        if (sum instanceof Expr.Poly p) {
            return Optional.of(p.polynomial().negate())
                    .filter(q -> !startsWithMinus(q.leading()))
                    .map(Exprs::of);
        }
        List<Expr> terms = new ArrayList<>(sum instanceof Expr.Sum s ? s.terms() : List.of());
        terms.replaceAll(
                term -> term instanceof Expr.Poly p ? Exprs.of(p.polynomial().negate()) : Exprs.negate(term));
        return terms.stream().allMatch(Signs::startsWithMinus) ? Optional.empty() : Optional.of(positiveFirst(terms));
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
        if (value instanceof Parametric && Transcendentals.parametersIn(value).isEmpty()) {
            Ball ball = Enclosures.at(Ball.LEAST_PRECISION).ball(value);
            return ball.im().excludesZero() ? 0 : ball.sign();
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
