package org.hypersolve.formula.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * A function on [0, 1], interpolated at Chebyshev nodes. The nodes avoid the ends, where an integrand may be singular,
 * and the interpolant gives the integral up to each node, which is what an enclosing integral needs.
 */
record Chebyshev(List<Complex> coefficients) {
    static final int NODES = 10;

    /** The position of a node; they rise with the index. */
    static double node(int index) {
        return (1 - Math.cos(angle(index))) / 2;
    }

    private static double angle(int index) {
        return Math.PI * (index + 0.5) / NODES;
    }

    static Chebyshev through(List<Complex> values) {
        List<Complex> coefficients = new ArrayList<>();
        for (int k = 0; k < NODES; k++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < NODES; j++) {
                sum = sum.add(values.get(j).multiply(Math.cos(k * angle(j))));
            }
            coefficients.add(sum.multiply((k == 0 ? 1.0 : 2.0) / NODES));
        }
        return new Chebyshev(coefficients);
    }

    /** The integral from 0 to a node, or to 1 for the index {@link #NODES}. */
    Complex integralTo(int index) {
        double angle = index == NODES ? Math.PI : angle(index);
        Complex sum = Complex.ZERO;
        for (int k = 0; k < NODES; k++) {
            sum = sum.add(coefficients.get(k).multiply(sineIntegral(1 + k, angle) + sineIntegral(1 - k, angle)));
        }
        return sum.divide(4);
    }

    private static double sineIntegral(int frequency, double angle) {
        return frequency == 0 ? 0 : (1 - Math.cos(frequency * angle)) / frequency;
    }

    /** An estimate of the error of interpolation. */
    Complex error() {
        return coefficients
                .get(NODES - 1)
                .modulus()
                .add(coefficients.get(NODES - 2).modulus());
    }
}
