package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.gauss.ExponentDifferences;
import org.hypersolve.method.gauss.GaussSolutions;
import org.hypersolve.method.gauss.Pullback;
import org.hypersolve.operator.SecondOrder;

/**
 * Klein's theorem: an equation with a finite group is a pullback of the Gauss equation with exponent differences
 * (1/2, 1/n, 1/3). The map is the ratio of two covariants of the form whose roots are the vertices of the octahedron
 * (n = 4) or the icosahedron (n = 5); compare van Hoeij and Weil, Solving second order linear differential equations with
 * Klein's theorem, 2005.
 */
final class KleinAnswer {
    private static final Rational THIRD = Rational.of(1, 3);

    private KleinAnswer() {}

    /** For an invariant of degree 6, 8 or 12, the least of these that exists. */
    static Outcome.Found of(SecondOrder equation, Invariant least, Radicals radicals) {
        Outcome.Found found = GaussSolutions.of(
                Kovacic.NAME, equation, pullback(least, equation.normalForm().invariant()), radicals);
        return new Outcome.Found(Kovacic.NAME, found.solutions(), found.assumptions(), () -> {
            List<Step> steps = new ArrayList<>(List.of(KovacicSteps.normalForm(equation), KovacicSteps.finite(least)));
            steps.addAll(found.derivation().get());
            return steps;
        });
    }

    private static Pullback pullback(Invariant least, RationalFunction invariant) {
        RationalFunction mean = least.mean();
        if (least.m() == 8) {
            // The Hessian I²·variance of the cube's form is the square of the octahedron's.
            mean = Invariant.variance(mean, invariant)
                    .logarithmicDerivative()
                    .add(mean.multiply(16))
                    .multiply(Rational.of(1, 12));
        }
        long vertices = least.m() == 12 ? 12 : 6;
        RationalFunction variance = Invariant.variance(mean, invariant);
        // Scaled to be 1 at a vertex, where one of the logarithmic derivatives outgrows the others.
        RationalFunction f = Invariant.skew(mean, variance)
                .square()
                .divide(variance.pow(3))
                .multiply(Rational.of(vertices - 1, (vertices - 2) * (vertices - 2)));
        if (least.m() == 6) {
            SquareClass half = SquareClass.of(f.divide(f.add(Rational.of(-1))));
            if (half.radicand().isOne() && half.constant().isOne()) {
                return Pullback.of(
                        new ExponentDifferences(THIRD, THIRD, Rational.HALF),
                        half.root().add(Rational.ONE).multiply(Rational.HALF));
            }
        }
        return Pullback.of(new ExponentDifferences(Rational.HALF, Rational.of(1, vertices == 6 ? 4 : 5), THIRD), f);
    }
}
