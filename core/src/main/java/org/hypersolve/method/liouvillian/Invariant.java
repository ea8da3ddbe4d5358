package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Factoring;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.operator.Singularity;

/**
 * A rational function that is a product of m solutions Y_i of Y'' + JY = 0: an invariant of the Galois group. Unlike
 * Kovacic's semi-invariants these need no choice of exponents and no new constants (Ulmer and Weil, Note on Kovacic's
 * algorithm, 1996).
 */
record Invariant(int m, RationalFunction value) {
    /** An invariant is these powers of the finite places times a polynomial of at most this degree. */
    private record Shape(PowerProduct powers, Rational degree) {
        static Shape of(List<Singularity> singularities, int m) {
            PowerProduct powers = PowerProduct.ONE;
            Rational degree = Rational.of(m);
            for (Singularity singularity : singularities) {
                Rational least = leastValuation(singularity, m).ceiling();
                degree = degree.subtract(least.multiply(singularity.place().degree()));
                if (!singularity.place().isInfinity()) {
                    powers = powers.multiply(PowerProduct.of(singularity.place().polynomial(), least));
                }
            }
            return new Shape(powers, degree);
        }

        List<RationalFunction> parts() {
            return powers.bases().stream()
                    .map(place -> PowerProduct.of(place, powers.exponent(place)).logarithmicDerivative())
                    .toList();
        }

        RationalFunction times(Polynomial polynomial) {
            RationalFunction product = RationalFunction.of(polynomial);
            for (Polynomial place : powers.bases()) {
                product = product.multiply(RationalFunction.of(place).pow(((Rational) powers.exponent(place)).intValueExact()));
            }
            return product;
        }
    }

    /** A basis of the invariants of an even degree, for an equation without logarithms. */
    static List<Invariant> find(SymmetricPowers powers, int m) {
        Shape shape = Shape.of(powers.singularities(), m);
        return powers.polynomials(m, shape.parts(), shape.degree()).stream()
                .map(polynomial -> new Invariant(m, shape.times(polynomial)))
                .toList();
    }

    /** Whether an invariant exists modulo a prime, which is far cheaper to know. */
    static boolean mayExist(SymmetricPowers powers, int m) {
        Shape shape = Shape.of(powers.singularities(), m);
        return powers.admits(m, shape.parts(), shape.degree());
    }

    /**
     * The exponents of the products are m/2 + kΔ for |k| ≤ m/2. At an irregular point the exponentials must cancel, and
     * Y1·Y2 behaves as 1/√J.
     */
    private static Rational leastValuation(Singularity singularity, int m) {
        if (singularity.poleOrder() > 2) {
            return Rational.of((long) m * singularity.poleOrder(), 4);
        }
        Rational difference = singularity.rationalDifference().orElse(Rational.ZERO);
        int k = m / 2;
        while (!difference.multiply(k).isInteger()) {
            k--;
        }
        return difference.multiply(-k).add(m / 2);
    }

    /** The mean of the Y_i'/Y_i. */
    RationalFunction mean() {
        return value.logarithmicDerivative().multiply(Rational.of(1, m));
    }

    /** The variance of the Y_i'/Y_i with the given mean, from the mean of Riccati's equation ω' + ω² + J = 0. */
    static RationalFunction variance(RationalFunction mean, RationalFunction invariant) {
        return mean.derivative().add(mean.square()).add(invariant).negate();
    }

    /** Their third central moment, from the derivative of the variance. */
    static RationalFunction skew(RationalFunction mean, RationalFunction variance) {
        return variance.derivative()
                .multiply(Rational.of(-1, 2))
                .subtract(mean.multiply(variance).multiply(2));
    }

    /**
     * The squares (Y1·Y2)² over K among the combinations of two quartic invariants. The Jacobian I³·skew of a combination
     * is a fixed function times a cubic in the weight, which vanishes at the three squares.
     */
    static List<Invariant> squaresIn(
            Invariant first, Invariant second, RationalFunction invariant, List<Scalar> generators) {
        Polynomial cubic = Polynomial.ZERO;
        Polynomial nodes = Polynomial.ONE;
        for (int weight = 0; weight <= 3; weight++) {
            Rational at = Rational.of(weight);
            Scalar gap = first.plus(at, second).jacobian(invariant).subtract(cubic.evaluate(at));
            cubic = cubic.add(nodes.multiply(gap.divide(nodes.evaluate(at))));
            nodes = nodes.multiply(Polynomial.withRoot(at));
        }
        List<Invariant> squares = new ArrayList<>(cubic.degree() < 3 ? List.of(second) : List.of());
        for (Factor factor : Factoring.factorOver(cubic, generators)) {
            if (factor.polynomial().degree() == 1) {
                squares.add(first.plus(Extension.rootOf(factor.polynomial()), second));
            }
        }
        return squares;
    }

    private Invariant plus(Scalar weight, Invariant other) {
        return new Invariant(m, value.add(other.value.multiply(weight)));
    }

    /** The leading coefficient of I³·skew. */
    private Scalar jacobian(RationalFunction invariant) {
        RationalFunction mean = mean();
        return skew(mean, variance(mean, invariant))
                .numerator()
                .leading()
                .multiply(value.numerator().leading().pow(3));
    }
}
