package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.ElementaryIntegral;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.RationalSolutions;

/**
 * The integral of r·h for a rational r and a hyperexponential h, in the best closed form that we know: a rational
 * multiple of h, plus logarithms, inverse trigonometric functions, erf, erfi or Ei; or else an {@link Expr.Integral}.
 */
public final class Antiderivative {
    /** Beyond this degree of r, a closed form with a transcendental h costs seconds and fills pages. */
    private static final int MAX_DEGREE = 160;

    private final Kernel kernel;
    private final List<Polynomial> known;
    private final Radicals radicals;

    /** The integral is multiple·kernel + Σ terms. */
    private final RationalFunction multiple;

    private final List<Expr> terms;

    private Antiderivative(
            Kernel kernel, List<Polynomial> known, Radicals radicals, RationalFunction multiple, List<Expr> terms) {
        this.kernel = kernel;
        this.known = known;
        this.radicals = radicals;
        this.multiple = multiple;
        this.terms = List.copyOf(terms);
    }

    /** The integral of r·h. As h is given only up to a constant, {@link #overFactor()} divides by it again. */
    public static Antiderivative of(RationalFunction r, Hyperexponential h, Radicals radicals) {
        return of(r, h, Integer.MAX_VALUE, radicals);
    }

    /** The same, but left as an integral if the integrand's rational factor exceeds the degree. */
    static Antiderivative of(RationalFunction r, Hyperexponential h, int maxDegree, Radicals radicals) {
        Kernel kernel = Kernel.of(h);
        List<Polynomial> known = h.powers().bases();
        RationalFunction f = r.multiply(kernel.rational());
        boolean algebraic = kernel.isRootTimesExponential() && h.exponent().isZero();
        if (f.isZero() || (algebraic && f.mapDegree() <= maxDegree)) {
            ElementaryIntegral integral = ElementaryIntegral.of(f, kernel.radicand(), known, radicals);
            return new Antiderivative(
                    kernel, known, radicals, integral.algebraic(), integral.transcendentalTerms(radicals));
        }
        boolean tooLong = f.mapDegree() > Math.min(maxDegree, MAX_DEGREE);
        return (tooLong ? Optional.<Antiderivative>empty() : closed(f, kernel, known, radicals))
                .orElseGet(() -> new Antiderivative(
                        kernel,
                        known,
                        radicals,
                        RationalFunction.ZERO,
                        List.of(Exprs.integralWithoutConstant(kernel.times(f, known, radicals)))));
    }

    private static Optional<Antiderivative> closed(
            RationalFunction f, Kernel kernel, List<Polynomial> known, Radicals radicals) {
        List<ExponentialIntegrals.Candidate> candidates = kernel.isRootTimesExponential()
                ? ExponentialIntegrals.candidates(kernel, f, known, radicals)
                : List.of();
        List<RationalFunction> sides = new ArrayList<>();
        candidates.forEach(candidate -> sides.add(candidate.slope().negate()));
        sides.add(f);
        for (RationalSolutions.Combination found :
                RationalSolutions.combinations(Operator.of(kernel.slope(), RationalFunction.ONE), sides)) {
            if (!found.weights().get(candidates.size()).isZero()) {
                List<Expr> terms = new ArrayList<>();
                for (int i = 0; i < candidates.size(); i++) {
                    if (!found.weights().get(i).isZero()) {
                        terms.add(Exprs.scale(
                                found.weights().get(i),
                                candidates.get(i).formula().get()));
                    }
                }
                return Optional.of(new Antiderivative(kernel, known, radicals, found.function(), terms));
            }
        }
        return Optional.empty();
    }

    /** The formula of h for which {@link #toExpr()} is exact, on principal branches. */
    Expr factor() {
        return kernel.times(kernel.rational(), known, radicals);
    }

    /** An antiderivative of r times {@link #factor()}. */
    Expr toExpr() {
        return Exprs.sum(
                kernel.times(multiple, Factored.withLongFactors(known, multiple.numerator()), radicals),
                Exprs.sum(terms));
    }

    /** Returns (∫r·h)/h, which solves y' + (h'/h)·y = r. */
    public Expr overFactor() {
        Expr inverse = Exprs.withOneExponential(Exprs.power(factor(), Rational.of(-1)));
        return Exprs.sum(
                Factored.shortest(multiple.divide(kernel.rational()), known), Exprs.product(inverse, Exprs.sum(terms)));
    }

    /** A constant multiple of outer·∫r·h, written as plainly as we can. */
    Expr times(Hyperexponential outer) {
        Kernel front = Kernel.of(outer, kernel.radicand());
        RationalFunction product = multiple.multiply(front.rational());
        List<Polynomial> bases = outer.powers().bases();
        bases.addAll(known);
        List<Polynomial> places = Factored.withLongFactors(bases, product.numerator());
        List<Scalar> constants = new ArrayList<>();
        terms.forEach(term -> constants.add(0, Exprs.constantFactor(term)));
        if (!product.isZero()) {
            constants.add(
                    0,
                    Polynomials.content(List.of(product.numerator()))
                            .divide(Polynomials.content(List.of(product.denominator()))));
        }
        // Either no fractions, or no factor before the first term.
        Polynomial weights = Polynomial.of(constants);
        Expr whole = times(front, Polynomials.content(List.of(weights)).inverse(), places);
        return product.isZero()
                ? whole
                : Trees.shortest(whole, times(front, weights.leading().inverse(), places));
    }

    private Expr times(Kernel front, Scalar scale, List<Polynomial> places) {
        Expr transcendental = Exprs.scaledSum(scale, terms);
        Expr second = Exprs.product(front.times(front.rational(), places, radicals), transcendental);
        if (multiple.isZero()) {
            List<Expr> factors = new ArrayList<>(Exprs.factorsOf(second));
            factors.removeIf(Trees::isConstant);
            return Exprs.product(factors);
        }
        RationalFunction scaled = multiple.multiply(front.rational()).multiply(scale);
        Expr first = Exprs.product(front.toExpr(radicals), kernel.times(scaled, places, radicals));
        Expr apart = Exprs.sum(Exprs.withOneExponential(second), Exprs.withOneExponential(first));
        RationalFunction shared = RationalFunction.of(
                PowerProduct.readable(scaled.numerator().gcd(front.rational().numerator())),
                PowerProduct.readable(scaled.denominator().gcd(front.rational().denominator())));
        Expr together = Exprs.product(
                front.times(shared, places, radicals),
                Exprs.sum(
                        Exprs.product(Factored.of(front.rational().divide(shared), places), transcendental),
                        kernel.times(scaled.divide(shared), places, radicals)));
        return Trees.shortest(together, apart);
    }
}
