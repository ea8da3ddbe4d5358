package org.hypersolve.formula.numeric;

import static org.hypersolve.formula.numeric.Complex.ONE;

/** The gamma function, by reflection, recurrence and Stirling's series. */
final class Gamma {
    /** B(2k) / (2k(2k-1)), enough for full precision from {@link #STIRLING_FROM} on. */
    private static final double[] STIRLING = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};

    private static final int STIRLING_FROM = 20;

    private Gamma() {}

    static Complex of(Complex z) {
        return ONE.divide(reciprocal(z));
    }

    /** 1/Γ(z), which is zero at the poles. */
    static Complex reciprocal(Complex z) {
        if (z.re() < 0.5) {
            return Elementary.sinPi(z).divide(reciprocal(ONE.subtract(z)).multiply(Math.PI));
        }
        Complex rising = ONE;
        Complex w = z;
        for (; w.re() < STIRLING_FROM; w = w.add(1)) {
            rising = rising.multiply(w);
        }
        Complex log = w.add(-0.5).multiply(w.log()).subtract(w);
        for (int k = 0; k < STIRLING.length; k++) {
            log = log.add(w.pow(-2 * k - 1).multiply(STIRLING[k]));
        }
        return rising.divide(log.exp().multiply(Math.sqrt(2 * Math.PI)));
    }
}
