package org.hypersolve.formula.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * All complex roots of a squarefree polynomial, by Aberth's simultaneous iteration from circles that the Newton polygon
 * of the coefficients' sizes suggests.
 *
 * <p>It uses only arithmetic and square roots, which give the same bits on every platform.
 */
final class Aberth {
    private static final int MAX_SWEEPS = 200;

    /** The bound on the work, in operations on machine words: a few tenths of a second. */
    private static final long MAX_WORK = 20_000_000;

    private static final long SWEEP_COST = 10;

    /** A root has settled once its correction is this many bits smaller. */
    private static final int SETTLED = 36;

    /** Only the leading bits of a correction matter, so cheap values serve until almost all are lost. */
    private static final int LOSS = 44;

    /** A rotation by about the golden angle, whose powers spread evenly over the circle. */
    private static final Complex TURN = Complex.of(-0.7373688780783197, 0.6754902942615238);

    private final NumericPolynomial polynomial;
    private final NumericPolynomial derivative;
    private final List<Complex> roots;
    private long work;

    private Aberth(NumericPolynomial polynomial) {
        this.polynomial = polynomial;
        this.derivative = polynomial.derivative();
        this.roots = guesses(polynomial);
    }

    /** The roots, by real and then imaginary part; fewer than the degree if the bound on the work was reached. */
    static List<Complex> roots(NumericPolynomial polynomial) {
        return polynomial.at(Complex.ONE).isNaN() ? List.of() : new Aberth(polynomial).iterate();
    }

    private List<Complex> iterate() {
        List<Complex> found = new ArrayList<>();
        boolean[] settled = new boolean[roots.size()];
        for (int sweep = 0; sweep < MAX_SWEEPS && found.size() < roots.size(); sweep++) {
            for (int i = 0; i < roots.size() && work < MAX_WORK; i++) {
                if (!settled[i] && improve(i)) {
                    settled[i] = true;
                    found.add(ontoAxis(roots.get(i)));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im));
        return found;
    }

    /** Moves one root, and tells whether it has settled. */
    private boolean improve(int i) {
        work += SWEEP_COST * roots.size();
        Complex z = roots.get(i);
        Complex slope = valueOf(derivative, z, Integer.MIN_VALUE);
        // Rounding error in the value is harmless if it would move the root by a negligible amount.
        int negligible = slope.exponent() + z.exponent() - SETTLED - 4;
        Complex value = valueOf(polynomial, z, negligible);
        if (value.isZero()) {
            return true;
        }
        Complex correction = value.divide(slope.subtract(value.multiply(repulsion(i))));
        roots.set(i, correction.isNaN() ? z.multiply(TURN) : z.subtract(correction));
        return !correction.isNaN() && correction.exponent() < z.exponent() - SETTLED;
    }

    private Complex valueOf(NumericPolynomial p, Complex z, int negligible) {
        return p.horner(z, LOSS, negligible).orElseGet(() -> {
            work += p.exactCost();
            return p.exactlyAt(z);
        });
    }

    private Complex repulsion(int i) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < roots.size(); j++) {
            if (j != i) {
                sum = sum.add(Complex.ONE.divide(roots.get(i).subtract(roots.get(j))));
            }
        }
        return sum;
    }

    /** Each edge of the upper hull of (k, log |c_k|) gives as many roots as it is wide, of modulus 2^-slope. */
    private static List<Complex> guesses(NumericPolynomial polynomial) {
        List<Complex> guesses = new ArrayList<>();
        Complex direction = Complex.ONE;
        while (guesses.size() < polynomial.degree()) {
            int left = guesses.size();
            int right = left;
            double steepest = Double.NEGATIVE_INFINITY;
            for (int k = left + 1; k <= polynomial.degree(); k++) {
                double rise = polynomial.coefficient(k).exponent()
                        - polynomial.coefficient(left).exponent();
                if (rise / (k - left) >= steepest) {
                    steepest = rise / (k - left);
                    right = k;
                }
            }
            for (int k = left; k < right; k++) {
                direction = direction.multiply(TURN);
                guesses.add(
                        polynomial.coefficient(left).isZero() ? Complex.ZERO : direction.multiply(twoTo(-steepest)));
            }
        }
        return guesses;
    }

    /** 2^e, interpolated linearly between whole exponents. */
    private static Complex twoTo(double e) {
        return Complex.of(1 + e - Math.floor(e)).timesPowerOfTwo((int) Math.floor(e));
    }

    /** Drops a real or imaginary part that is only rounding error. */
    private static Complex ontoAxis(Complex z) {
        Complex re = z.add(z.conjugate()).divide(2);
        Complex im = z.subtract(re);
        return im.exponent() < re.exponent() - LOSS ? re : re.exponent() < im.exponent() - LOSS ? im : z;
    }
}
