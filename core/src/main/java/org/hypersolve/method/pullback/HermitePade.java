package org.hypersolve.method.pullback;

import java.util.Arrays;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.algebra.modular.Modular;

/**
 * Finds polynomials A_j(t) of bounded degree with Σ A_j·f^j = O(s^n), modulo a small prime, in quadratic time
 * (Beckermann and Labahn's order basis). For a rational f this is rational function reconstruction.
 *
 * <p>Each row is a combination of the powers of f that vanishes below the current term. At each term the row of least
 * degree clears the others and is multiplied by t. Entries are reduced only when their row is the pivot.
 */
final class HermitePade {
    /** The square fits an int. A series that needs a larger prime is far too long for a search over all residues. */
    private static final int MAX_PRIME = 46_000;

    private final int n;
    private final int p;
    private final double reciprocal;
    private final int degree;
    private final int shift;
    private final int[][] residuals;
    private final int[] degrees;
    private final int[] inverses;
    /** So many products can be added to a reduced entry before it overflows. */
    private final int slack;

    HermitePade(Attempt attempt, int n, long prime) {
        if (prime > MAX_PRIME) {
            throw new TooLargeException();
        }
        this.n = n;
        this.p = (int) prime;
        this.reciprocal = 1.0 / p;
        this.slack = (Integer.MAX_VALUE - p) / (p * p);
        this.degree = attempt.degree();
        this.shift = attempt.ramification();
        this.residuals = new int[attempt.algebraicDegree() + 1][n];
        this.degrees = new int[residuals.length];
        this.inverses = new int[p];
        for (int i = 1; i < p; i++) {
            inverses[i] = i == 1 ? 1 : (p - p / i) * inverses[p % i] % p;
        }
    }

    /** Whether there is a relation of exactly the expected degree, and only one. */
    boolean hasRelation(long[] f) {
        return survivor(f, new long[0][]) >= 0;
    }

    /** The relation, for an f that has one: entry j·(degree + 1) + i is the coefficient of t^i·f^j. */
    long[] relation(long[] f) {
        long[][] combinations = new long[residuals.length][residuals.length * (degree + 1)];
        for (int j = 0; j < combinations.length; j++) {
            combinations[j][j * (degree + 1)] = 1;
        }
        return combinations[survivor(f, combinations)];
    }

    private int survivor(long[] f, long[][] combinations) {
        Arrays.fill(degrees, 0);
        Arrays.fill(residuals[0], 0);
        residuals[0][0] = 1;
        long[] power = f;
        for (int j = 1; j < residuals.length; j++) {
            power = j == 1 ? f : Modular.multiplySeries(power, f, n, p);
            for (int i = 0; i < n; i++) {
                residuals[j][i] = (int) power[i];
            }
        }
        int alive = residuals.length;
        for (int i = 0; i < n && alive > 0; i++) {
            for (int j = 0; i % slack == slack - 1 && j < residuals.length; j++) {
                reduce(residuals[j], i);
            }
            int pivot = -1;
            for (int j = 0; j < residuals.length; j++) {
                residuals[j][i] = degrees[j] > degree ? 0 : residuals[j][i] % p;
                if (residuals[j][i] != 0 && (pivot < 0 || degrees[j] < degrees[pivot])) {
                    pivot = j;
                }
            }
            if (pivot >= 0) {
                eliminate(i, pivot, combinations);
                alive -= ++degrees[pivot] > degree ? 1 : 0;
            }
        }
        for (int j = 0; j < degrees.length && alive == 1; j++) {
            if (degrees[j] == degree) {
                return j;
            }
        }
        return -1;
    }

    private void reduce(int[] row, int from) {
        for (int k = from; k < n; k++) {
            // A product is several times faster than a division. The half keeps the quotient clear of rounding.
            row[k] -= p * (int) ((row[k] + 0.5) * reciprocal);
        }
    }

    private void eliminate(int i, int pivot, long[][] combinations) {
        int[] source = residuals[pivot];
        reduce(source, i + 1);
        for (int j = 0; j < residuals.length; j++) {
            int[] row = residuals[j];
            if (j != pivot && row[i] != 0) {
                int factor = (p - row[i]) * inverses[source[i]] % p;
                for (int k = i + 1; k < n; k++) {
                    row[k] += factor * source[k];
                }
                for (int k = 0; combinations.length > 0 && k < combinations[j].length; k++) {
                    combinations[j][k] = (combinations[j][k] + factor * combinations[pivot][k]) % p;
                }
            }
        }
        int moved = Math.min(n, i + shift);
        System.arraycopy(source, i, source, moved, n - moved);
        Arrays.fill(source, i, moved, 0);
        if (combinations.length > 0) {
            System.arraycopy(combinations[pivot], 0, combinations[pivot], 1, combinations[pivot].length - 1);
            combinations[pivot][0] = 0;
        }
    }
}
