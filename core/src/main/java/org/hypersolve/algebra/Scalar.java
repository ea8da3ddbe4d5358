package org.hypersolve.algebra;

import org.hypersolve.algebra.multivariate.MultivariatePolynomial;

/**
 * A constant: an element of any coefficient field that the solver meets. Mixed arithmetic moves to the larger field, and
 * a result that lies in a smaller field is given there, so {@code instanceof Rational} is a true test.
 */
public sealed interface Scalar extends FieldElement<Scalar> permits Rational, Residue, Algebraic, Parametric {
    /** The symbolic parameter with a non-empty name. */
    static Scalar parameter(String name) {
        return Parametric.of(MultivariatePolynomial.variable(name));
    }

    default Scalar add(long other) {
        return add(Rational.of(other));
    }

    default Scalar multiply(long other) {
        return multiply(Rational.of(other));
    }

    default Scalar divide(long other) {
        return divide(Rational.of(other));
    }

    default Scalar square() {
        return multiply(this);
    }

    default Scalar pow(int exponent) {
        return exponent < 0 ? inverse().pow(-exponent) : Powers.of(this, exponent, Rational.ONE, Scalar::multiply);
    }

    default boolean isOne() {
        return false;
    }

    default boolean isInteger() {
        return false;
    }
}
