package org.hypersolve.algebra;

/** A polynomial over a field that has no specialised form. */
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
}
