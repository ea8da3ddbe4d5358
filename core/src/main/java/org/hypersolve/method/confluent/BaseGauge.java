package org.hypersolve.method.confluent;

import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.PowerProduct;

/** The map from the solutions w of a base to the solutions factor·(value·w + derivative·θw) of a normal form. */
record BaseGauge(Whittaker base, PowerProduct factor, Polynomial value, Polynomial derivative) {
    /** The map with no derivative term, for a normal form that is a pullback of the base. */
    static BaseGauge trivial(Whittaker base, List<Polynomial> places) {
        PowerProduct factor = PowerProduct.of(base.z().slope(), places).pow(Rational.HALF.negate());
        return new BaseGauge(base, factor, Polynomial.ONE, Polynomial.ZERO);
    }

    boolean isTrivial() {
        return derivative.isZero();
    }

    /** Whether no solution is lost, which needs a determinant that is not zero. */
    boolean isInvertible() {
        RationalFunction r0 = RationalFunction.of(value);
        RationalFunction r1 = RationalFunction.of(derivative);
        return !r0.square()
                .subtract(r1.square().multiply(base.potential()))
                .multiply(base.z().slope())
                .add(r0.multiply(r1.derivative()).subtract(r1.multiply(r0.derivative())))
                .isZero();
    }
}
