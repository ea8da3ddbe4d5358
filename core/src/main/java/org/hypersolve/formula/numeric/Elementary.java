package org.hypersolve.formula.numeric;

import static org.hypersolve.formula.numeric.Complex.I;
import static org.hypersolve.formula.numeric.Complex.ONE;

/** Circular and hyperbolic functions and their inverses, with mpmath's values on the branch cuts. */
final class Elementary {
    /** Below this an odd function equals its argument to ten digits, and its formula would lose more. */
    private static final double TINY = 1e-5;

    private Elementary() {}

    static Complex sinh(Complex z) {
        return z.abs() < TINY ? z : z.exp().subtract(z.negate().exp()).divide(2);
    }

    static Complex cosh(Complex z) {
        return z.exp().add(z.negate().exp()).divide(2);
    }

    static Complex sin(Complex z) {
        return sinh(z.multiply(I)).divide(I);
    }

    /** sin(πz), exactly zero at the integers. */
    static Complex sinPi(Complex z) {
        return z.expPiI().subtract(z.negate().expPiI()).divide(I.multiply(2));
    }

    static Complex cos(Complex z) {
        return cosh(z.multiply(I));
    }

    static Complex asinh(Complex z) {
        if (z.re() < 0 || (z.re() == 0 && z.im() < 0)) {
            return asinh(z.negate()).negate();
        }
        return z.abs() < TINY ? z : z.add(z.multiply(z).add(1).sqrt()).log();
    }

    static Complex atanh(Complex z) {
        return z.abs() < TINY
                ? z
                : z.add(1).log().subtract(ONE.subtract(z).log()).divide(2);
    }

    static Complex asin(Complex z) {
        return asinh(z.multiply(I)).divide(I);
    }

    static Complex acos(Complex z) {
        return asin(z).negate().add(Math.PI / 2);
    }

    static Complex atan(Complex z) {
        return atanh(z.multiply(I)).divide(I);
    }
}
