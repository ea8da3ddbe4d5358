package org.hypersolve.formula.numeric;

/**
 * The running sums of one Taylor step, Σ t(n) and Σ n·t(n), where (n + 1)·t(n+1) = −u·t(n) − v·t(n−1).
 *
 * <p>Plots spend their time here, so it works on bare doubles; the first two terms must be of moderate size.
 */
final class TaylorSum {
    private static final double NEGLIGIBLE = 1.0 / (1L << Continuation.PRECISION);

    private int n = 1;
    private double previousRe;
    private double previousIm;
    private double termRe;
    private double termIm;
    private double sumRe;
    private double sumIm;
    private double weightedRe;
    private double weightedIm;
    private double largest;

    TaylorSum(Complex zeroth, Complex first) {
        previousRe = zeroth.re();
        previousIm = zeroth.im();
        termRe = first.re();
        termIm = first.im();
        sumRe = previousRe + termRe;
        sumIm = previousIm + termIm;
        weightedRe = termRe;
        weightedIm = termIm;
        largest = Math.max(size(previousRe, previousIm), size(termRe, termIm));
    }

    private static double size(double re, double im) {
        return Math.abs(re) + Math.abs(im);
    }

    void advance(double uRe, double uIm, double vRe, double vIm) {
        double re = -(uRe * termRe - uIm * termIm + vRe * previousRe - vIm * previousIm);
        double im = -(uRe * termIm + uIm * termRe + vRe * previousIm + vIm * previousRe);
        n++;
        previousRe = termRe;
        previousIm = termIm;
        termRe = re / n;
        termIm = im / n;
        sumRe += termRe;
        sumIm += termIm;
        weightedRe += re;
        weightedIm += im;
        largest = Math.max(largest, size(termRe, termIm));
    }

    boolean hasConverged() {
        return size(previousRe, previousIm) + size(termRe, termIm) <= NEGLIGIBLE * size(weightedRe, weightedIm);
    }

    /** Whether the sums are finite and little has cancelled in them. */
    boolean isAccurate() {
        double size = Math.max(size(sumRe, sumIm), size(weightedRe, weightedIm));
        return size <= Double.MAX_VALUE && largest <= size * (1 << Continuation.LOSS);
    }

    Complex sum() {
        return Complex.of(sumRe, sumIm);
    }

    Complex weighted() {
        return Complex.of(weightedRe, weightedIm);
    }
}
