package org.hypersolve.algebra;

import java.util.ArrayList;
import java.util.List;

/** A polynomial with an algebraic coefficient. */
final class DensePolynomial extends Polynomial {
    private final Scalar[] coefficients;

    DensePolynomial(Scalar[] coefficients) {
        this.coefficients = coefficients;
    }

    @Override
    public int degree() {
        return coefficients.length - 1;
    }

    @Override
    public Scalar coefficient(int i) {
        return i < 0 || i >= coefficients.length ? Rational.ZERO : coefficients[i];
    }

    /**
     * With parameters, the coordinates in the generators become coprime polynomials. The leading coefficient is divided
     * out only if that shortens the result, as an inverse brings in all its conjugates.
     */
    @Override
    public Polynomial primitive() {
        if (Parametric.namesIn(this).isEmpty()) {
            return monic();
        }
        Polynomial plain = withCoprimeCoordinates(this);
        for (Scalar c : coefficients) {
            if (!c.isZero() && !(c instanceof Algebraic)) {
                return plain;
            }
        }
        Polynomial divided = withCoprimeCoordinates(plain.monic());
        return divided.toString().length() <= plain.toString().length() ? divided : plain;
    }

    private static Polynomial withCoprimeCoordinates(Polynomial polynomial) {
        List<Scalar> coordinates = new ArrayList<>();
        addCoordinates(polynomial, coordinates);
        Polynomial joined = of(coordinates);
        return polynomial.multiply(joined.primitive().leading().divide(joined.leading()));
    }

    private static void addCoordinates(Polynomial polynomial, List<Scalar> coordinates) {
        for (Scalar c : polynomial.coefficients()) {
            if (c instanceof Algebraic a) {
                addCoordinates(a.polynomial(), coordinates);
            } else {
                coordinates.add(c);
            }
        }
    }

    @Override
    public Gcd cofactors(Polynomial other) {
        return AlgebraicGcd.cofactors(this, other);
    }
}
