package org.hypersolve.algebra.multivariate;

import java.math.BigInteger;
import java.util.Arrays;

/** Builds a polynomial from terms that arrive in falling order. */
final class TermList {
    private final int width;
    private int[] exponents;
    private BigInteger[] coefficients;
    private int size;

    TermList(int width, int capacity) {
        this.width = width;
        this.exponents = new int[width * capacity];
        this.coefficients = new BigInteger[capacity];
    }

    /** Appends a multiple of one of the monomials in an array, unless it is zero. */
    void append(int[] monomials, int index, BigInteger coefficient) {
        if (coefficient.signum() == 0) {
            return;
        }
        if (size == coefficients.length) {
            coefficients = Arrays.copyOf(coefficients, 2 * size + 1);
            exponents = Arrays.copyOf(exponents, coefficients.length * width);
        }
        for (int v = 0; v < width; v++) {
            exponents[size * width + v] = monomials[index * width + v];
        }
        coefficients[size++] = coefficient;
    }

    SparsePolynomial toPolynomial() {
        return size == coefficients.length
                ? new SparsePolynomial(width, exponents, coefficients)
                : new SparsePolynomial(
                        width, Arrays.copyOf(exponents, size * width), Arrays.copyOf(coefficients, size));
    }
}
