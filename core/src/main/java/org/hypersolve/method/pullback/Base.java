package org.hypersolve.method.pullback;

import java.util.List;
import org.hypersolve.algebra.Rational;
import org.hypersolve.method.gauss.ExponentDifferences;

/** A candidate Gauss equation, by its exponent differences, which are rational and not negative. */
record Base(Rational zero, Rational one, Rational infinity) {
    List<Rational> differences() {
        return List.of(zero, one, infinity);
    }

    ExponentDifferences signed() {
        return new ExponentDifferences(zero, one, infinity);
    }

    /** The same equation with the given point moved to 0. */
    Base rotate(int point) {
        return point == 0 ? this : point == 1 ? new Base(one, zero, infinity) : new Base(infinity, zero, one);
    }

    /** The coefficient (1 − α²)/4 of the invariant at a point with exponent difference α. */
    static Rational lambda(Rational alpha) {
        return Rational.ONE.subtract(alpha.multiply(alpha)).divide(4);
    }
}
