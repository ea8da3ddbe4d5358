package org.hypersolve.method.gauss;

import java.util.List;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;

/** A Gauss equation, by its exponent differences at 0, 1 and ∞. Their signs choose among Kummer's solutions. */
public record ExponentDifferences(Scalar zero, Scalar one, Scalar infinity) {
    /** The difference at point number 0, 1 or 2. */
    public Scalar get(int point) {
        return List.of(zero, one, infinity).get(point);
    }

    /** Covol = 1 − α0 − α1 − α∞. */
    public Scalar covolume() {
        return Rational.ONE.subtract(zero).subtract(one).subtract(infinity);
    }

    public Scalar a() {
        return covolume().divide(2);
    }

    public Scalar b() {
        return a().add(infinity);
    }

    public Scalar c() {
        return Rational.ONE.subtract(zero);
    }

    /** Whether the equation has an exponential solution. */
    public boolean isReducible() {
        return a().isInteger()
                || b().isInteger()
                || c().subtract(a()).isInteger()
                || c().subtract(b()).isInteger();
    }
}
