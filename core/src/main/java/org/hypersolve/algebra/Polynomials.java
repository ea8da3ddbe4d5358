package org.hypersolve.algebra;

import java.util.ArrayList;
import java.util.List;

/** Operations on several polynomials at once. */
public final class Polynomials {
    private Polynomials() {}

    public static Polynomial product(List<Polynomial> factors) {
        Polynomial product = Polynomial.ONE;
        for (Polynomial factor : factors) {
            product = product.multiply(factor);
        }
        return product;
    }

    /** The monic gcd of all. */
    public static Polynomial gcd(List<Polynomial> polynomials) {
        Polynomial gcd = Polynomial.ZERO;
        for (Polynomial p : polynomials) {
            gcd = gcd.gcd(p);
        }
        return gcd;
    }

    /** Divides out all that the polynomials share, so that together they are {@link Polynomial#primitive()}. */
    public static List<Polynomial> primitive(List<Polynomial> polynomials) {
        Polynomial gcd = gcd(polynomials);
        List<Polynomial> coprime = new ArrayList<>(polynomials);
        if (!gcd.isConstant()) {
            coprime.replaceAll(p -> p.divide(gcd));
        }
        Scalar unit = content(coprime).inverse();
        coprime.replaceAll(p -> p.multiply(unit));
        return coprime;
    }

    /** The constant that the coefficients of all share, with the sign of the last leading one; not all may be zero. */
    public static Scalar content(List<Polynomial> polynomials) {
        Polynomial joined = Polynomial.ZERO;
        for (Polynomial p : polynomials) {
            joined = joined.add(p.shiftLeft(joined.degree() + 1));
        }
        return joined.leading().divide(joined.primitive().leading());
    }
}
