package org.hypersolve.method.pullback;

import org.hypersolve.algebra.Rational;
import org.hypersolve.operator.Singularity;

/**
 * One guess at a pullback: f has the given degrees, and vanishes at the anchor like C·t^slope for an unknown constant C.
 * A fractional slope e/r makes f a series in s, with t = s^r.
 */
record Attempt(Singularity anchor, Base base, Rational slope, int algebraicDegree, int degree) {
    /** The order e of f in s. */
    int order() {
        return slope.numerator().intValue();
    }

    /** The r of t = s^r. */
    int ramification() {
        return slope.denominator().intValue();
    }

    /** The number of coefficients of the relation between f and t. */
    int unknowns() {
        return (algebraicDegree + 1) * (degree + 1);
    }

    /** Whether s^i can occur in f/s^e, which is a series in t and s^e. */
    boolean occurs(int i) {
        for (int rest = i; rest >= 0; rest -= order()) {
            if (rest % ramification() == 0) {
                return true;
            }
        }
        return false;
    }
}
