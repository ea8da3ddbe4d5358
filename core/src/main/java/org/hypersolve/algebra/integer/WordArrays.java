package org.hypersolve.algebra.integer;

import static org.hypersolve.algebra.integer.Integers.bits;

import java.util.Arrays;
import org.hypersolve.algebra.limit.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic in Z[x] on arrays of machine words, lowest coefficient first. Arguments are never changed. The caller sees to
 * it that nothing overflows, except in a division.
 */
public final class WordArrays {
    /** Two numbers of this length can be added, and their sum can be added to again. */
    private static final int SAFE_BITS = 61;

    /** With scale·a = quotient·b + remainder; the remainder may have leading zeros. */
    @SuppressWarnings("ArrayRecordComponent") // a pair of results, never compared
    public record PseudoDivision(long scale, long[] quotient, long[] remainder) {}

    private WordArrays() {}

    /** The greatest bit length of a coefficient. */
    public static int height(long[] a) {
        long all = 0;
        for (long n : a) {
            all |= Math.abs(n);
        }
        return bits(all);
    }

    /** The gcd of the coefficients and one more number, which is not negative. */
    public static long content(long[] a, long start) {
        long gcd = start;
        for (int i = 0; i < a.length && gcd != 1; i++) {
            gcd = Integers.gcd(a[i], gcd);
        }
        return gcd;
    }

    /** The multiple with coprime coefficients and a positive leading one. */
    public static long[] primitive(long[] a) {
        return a.length == 0 ? a : divide(a, content(a, 0) * Long.signum(a[a.length - 1]));
    }

    public static long[] scale(long[] a, long c) {
        return combination(a, c, new long[0], 0);
    }

    public static long[] divide(long[] a, long c) {
        if (c == 1) {
            return a;
        }
        long[] quotient = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            quotient[i] = a[i] / c;
        }
        return quotient;
    }

    /** Returns s·a + t·b, perhaps with leading zeros. */
    public static long[] combination(long[] a, long s, long[] b, long t) {
        long[] sum = new long[Math.max(a.length, b.length)];
        for (int i = 0; i < a.length; i++) {
            sum[i] = s * a[i];
        }
        for (int i = 0; i < b.length; i++) {
            sum[i] += t * b[i];
        }
        return sum;
    }

    /** The product of non-zero polynomials. */
    public static long[] multiply(long[] a, long[] b) {
        long[] product = new long[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            Deadline.checkIfCostly(b.length);
            for (int j = 0; j < b.length && a[i] != 0; j++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }

    /** For deg a ≥ deg b. It scales by only as much of b's leading coefficient as each step needs. Null on overflow. */
    public static @Nullable PseudoDivision pseudoDivide(long[] a, long[] b) {
        int m = b.length - 1;
        int heightOfB = height(b);
        long[] rest = a.clone();
        long scale = 1;
        for (int k = a.length - 1 - m; k >= 0; k--) {
            Deadline.checkIfCostly(m);
            long missing = rest[k + m] % b[m] == 0 ? 1 : Math.abs(b[m]) / Integers.gcd(rest[k + m], b[m]);
            if (missing != 1) {
                if (Math.max(height(rest), bits(scale)) + bits(missing) > SAFE_BITS) {
                    return null;
                }
                scale *= missing;
                rest = scale(rest, missing);
            }
            long q = rest[k + m] / b[m];
            if (bits(q) + heightOfB > SAFE_BITS) {
                return null;
            }
            rest[k + m] = q;
            long all = 0;
            for (int j = 0; j < m && q != 0; j++) {
                rest[k + j] -= q * b[j];
                all |= Math.abs(rest[k + j]);
            }
            if (bits(all) > SAFE_BITS) {
                return null;
            }
        }
        return new PseudoDivision(scale, Arrays.copyOfRange(rest, m, rest.length), Arrays.copyOf(rest, m));
    }

    /** The quotient in Z[x], for deg a ≥ deg b; null if there is none, or on overflow. */
    public static long @Nullable [] exactQuotient(long[] a, long[] b) {
        PseudoDivision division = pseudoDivide(a, b);
        return division != null && division.scale() == 1 && height(division.remainder()) == 0
                ? division.quotient()
                : null;
    }
}
