package org.hypersolve.method.riemann;

import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.method.gauss.ExponentDifferences;
import org.hypersolve.method.gauss.Pullback;

/**
 * Conjugate points with one exponent difference can be a single fibre of a map that permutes them. That map is defined
 * without their roots, so the answer needs none.
 */
final class SymmetricMaps {
    private SymmetricMaps() {}

    /** The quadratic map with the roots of p over 0, and the third point (infinity if absent) twice over ∞. */
    static Pullback ofPair(Polynomial p, Scalar difference, Optional<Scalar> third, Scalar thirdDifference) {
        // In the coordinate that sends the third point to infinity, f is p over its value at the vertex.
        Polynomial moved = third.map(r -> p.translate(r).reverse(2)).orElse(p);
        Scalar vertex =
                moved.evaluate(moved.coefficient(1).divide(moved.leading().multiply(-2)));
        Polynomial pole = third.map(Polynomial::withRoot).orElse(Polynomial.ONE).pow(2);
        return Pullback.of(
                new ExponentDifferences(difference, Rational.HALF, thirdDifference.divide(2)),
                RationalFunction.ofCoprime(p.multiply(vertex.inverse()), pole));
    }

    /** The sextic map from Cayley's syzygy Q² + 4H³ = D·p² between a cubic, its Hessian H and its discriminant D. */
    static Pullback ofTriple(Polynomial p, Scalar difference) {
        Polynomial slope = p.derivative();
        Polynomial hessian = p.multiply(slope.derivative())
                .multiply(3)
                .subtract(slope.pow(2).multiply(2))
                .multiply(Rational.of(1, 18));
        Scalar discriminant = hessian.coefficient(1)
                .square()
                .subtract(
                        hessian.coefficient(0).multiply(hessian.coefficient(2)).multiply(4));
        return Pullback.of(
                new ExponentDifferences(difference.divide(2), Rational.HALF, Rational.of(1, 3)),
                RationalFunction.ofCoprime(
                        p.pow(2).multiply(discriminant), hessian.pow(3).multiply(4)));
    }
}
