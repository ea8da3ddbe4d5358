package org.hypersolve.algebra;

/** An immutable element of a field, in a canonical form, so that {@code equals} is equality in the field. */
public interface FieldElement<E extends FieldElement<E>> {
    E add(E other);

    E multiply(E other);

    E negate();

    /** Throws {@link ArithmeticException} for zero. */
    E inverse();

    boolean isZero();

    default E subtract(E other) {
        return add(other.negate());
    }

    default E divide(E other) {
        return multiply(other.inverse());
    }
}
