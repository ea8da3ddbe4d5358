package org.hypersolve.algebra;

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

    @Override
    public Gcd cofactors(Polynomial other) {
        return AlgebraicGcd.cofactors(this, other);
    }
}
