package org.hypersolve.method.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.family.Facts;

/** Splits a term at the poles that lie in a quadratic field, so that each part has an Ei, or an Si and a Ci, of its own. */
final class PolarParts {
    private PolarParts() {}

    /**
     * Empty unless the term is a rational function with such poles, times a sine or a real exponential of a linear
     * function. Then no argument crosses a cut as x runs along the real line.
     */
    static Optional<List<Oscillation>> of(Oscillation term, Radicals radicals) {
        boolean plain = term.slope(Facts.I).filter(RationalFunction::isConstant).isPresent()
                && term.isWave()
                        == term.slope(Rational.ZERO)
                                .filter(RationalFunction::isZero)
                                .isPresent()
                && !Simplifier.isComplex(term.value().toExpr());
        if (!plain) {
            return Optional.empty();
        }
        List<Oscillation> parts = new ArrayList<>();
        RationalFunction cosine = term.cosine();
        RationalFunction sine = term.sine();
        for (Factor place : Factoring.factor(cosine.denominator().lcm(sine.denominator()))) {
            for (Scalar pole :
                    place.polynomial().degree() == 2 ? radicals.roots(place.polynomial()) : List.<Scalar>of()) {
                Oscillation part = new Oscillation(
                        term.envelope(),
                        term.angle(),
                        at(pole, place.multiplicity(), term.cosine()),
                        at(pole, place.multiplicity(), term.sine()));
                parts.add(part);
                cosine = cosine.subtract(part.cosine());
                sine = sine.subtract(part.sine());
            }
        }
        if (!cosine.isZero() || !sine.isZero()) {
            parts.add(new Oscillation(term.envelope(), term.angle(), cosine, sine));
        }
        return Optional.of(parts).filter(all -> all.size() > 1);
    }

    private static RationalFunction at(Scalar pole, int order, RationalFunction function) {
        RationalFunction distance = RationalFunction.of(Polynomial.withRoot(pole));
        RationalFunction regular = function.multiply(distance.pow(order));
        RationalFunction part = RationalFunction.ZERO;
        for (int j = 0; j < order; j++) {
            Deadline.check();
            part = part.add(
                    distance.pow(j - order).multiply(regular.evaluate(pole).divide(Rational.factorial(j))));
            regular = regular.derivative();
        }
        return part;
    }
}
