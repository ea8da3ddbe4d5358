package org.hypersolve.algebra.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.limit.Deadline;

/**
 * Arithmetic in F_p and F_p[x] on bare arrays, for p below 2^31. Coefficients lie in [0, p), lowest first. Polynomials
 * are returned without leading zeros, so zero is the empty array. Arguments are never changed.
 */
public final class Modular {
    private Modular() {}

    public static long inverse(long a, long p) {
        int r0 = (int) p;
        int r1 = (int) (a % p);
        long s0 = 0;
        long s1 = 1;
        while (r1 != 0) {
            int q = r0 / r1;
            int r = r0 - q * r1;
            r0 = r1;
            r1 = r;
            long s = s0 - q * s1;
            s0 = s1;
            s1 = s;
        }
        if (r0 != 1) {
            throw new ArithmeticException("not invertible modulo " + p);
        }
        return s0 < 0 ? s0 + p : s0;
    }

    /** The same for a modulus of any length. */
    public static BigInteger inverse(BigInteger a, BigInteger modulus) {
        long p = modulus.longValue();
        return modulus.bitLength() < Integer.SIZE
                ? BigInteger.valueOf(inverse(Integers.mod(a, p), p))
                : a.modInverse(modulus);
    }

    public static long pow(long base, long exponent, long p) {
        long result = 1;
        for (long e = exponent, b = base; e > 0; e >>= 1, b = b * b % p) {
            result = (e & 1) == 0 ? result : result * b % p;
        }
        return result;
    }

    /** The sum of a[i]·b[k − i] over from ≤ i ≤ to, with one division in all. */
    public static long convolution(long[] a, long[] b, int k, int from, int to, long p) {
        long sum = 0;
        if (p < 1 << 20) {
            for (int i = from; i <= to; i++) {
                sum += a[i] * b[k - i];
            }
        } else {
            long square = p * p;
            for (int i = from; i <= to; i++) {
                sum += a[i] * b[k - i] - square;
                sum += (sum >> 63) & square;
            }
        }
        return sum % p;
    }

    public static long[] trim(long[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return length == a.length ? a : Arrays.copyOf(a, length);
    }

    public static long[] reduce(BigInteger[] a, long p) {
        long[] result = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = Integers.mod(a[i], p);
        }
        return trim(result);
    }

    public static long[] reduce(long[] a, long p) {
        long[] result = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            long r = Math.abs(a[i]) < p ? a[i] : a[i] % p;
            result[i] = r < 0 ? r + p : r;
        }
        return trim(result);
    }

    /** Returns a + c·b. */
    public static long[] addMultiple(long[] a, long c, long[] b, long p) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            sum[i] = (sum[i] + c * b[i]) % p;
        }
        return trim(sum);
    }

    public static long[] scale(long[] a, long c, long p) {
        return addMultiple(new long[0], c, a, p);
    }

    public static long[] monic(long[] a, long p) {
        return a.length == 0 ? a : scale(a, inverse(a[a.length - 1], p), p);
    }

    public static long[] multiply(long[] a, long[] b, long p) {
        return a.length == 0 || b.length == 0 ? new long[0] : multiplySeries(a, b, a.length + b.length - 1, p);
    }

    /** Exactly n terms of the product. */
    public static long[] multiplySeries(long[] a, long[] b, int n, long p) {
        long[] product = new long[n];
        for (int k = 0; k < n; k++) {
            Deadline.checkIfCostly(k % 256 == 255 ? 256L * k : 0);
            product[k] = convolution(a, b, k, Math.max(0, k - b.length + 1), Math.min(k, a.length - 1), p);
        }
        return product;
    }

    /** Exactly n terms of a/b, where b(0) is not zero. */
    public static long[] divideSeries(long[] a, long[] b, int n, long p) {
        long[] quotient = new long[n];
        long unit = inverse(b.length == 0 ? 0 : b[0], p);
        for (int k = 0; k < n; k++) {
            long known = convolution(b, quotient, k, 1, Math.min(k, b.length - 1), p);
            quotient[k] = ((k < a.length ? a[k] : 0) - known + p) % p * unit % p;
        }
        return quotient;
    }

    public static long[] quotient(long[] a, long[] b, long p) {
        int m = b.length - 1;
        long[] q = new long[Math.max(0, a.length - m)];
        long unit = inverse(m < 0 ? 0 : b[m], p);
        Deadline.checkIfCostly((long) a.length * q.length);
        for (int k = q.length - 1; k >= 0; k--) {
            long known = convolution(q, b, k + m, k + 1, Math.min(q.length - 1, k + m), p);
            q[k] = (a[k + m] - known + p) % p * unit % p;
        }
        return q;
    }

    /** The remainder that goes with the given quotient. */
    public static long[] remainder(long[] a, long[] b, long[] quotient, long p) {
        long[] r = new long[Math.min(a.length, b.length - 1)];
        for (int k = 0; k < r.length; k++) {
            long difference = a[k] - convolution(quotient, b, k, 0, Math.min(k, quotient.length - 1), p);
            r[k] = difference < 0 ? difference + p : difference;
        }
        return trim(r);
    }

    public static long[] remainder(long[] a, long[] b, long p) {
        return a.length < b.length ? a : remainder(a, b, quotient(a, b, p), p);
    }

    /** The monic gcd. */
    public static long[] gcd(long[] a, long[] b, long p) {
        while (b.length > 1) {
            long[] r = a.length == b.length + 1 ? scaledRemainder(a, b, p) : remainder(a, b, p);
            a = b;
            b = r;
        }
        return b.length == 1 ? new long[] {1} : monic(a, p);
    }

    /** The usual step of Euclid's algorithm, with a linear quotient. Scaling by lc(b)² spares it an inverse. */
    private static long[] scaledRemainder(long[] a, long[] b, long p) {
        int m = b.length - 1;
        Deadline.checkIfCostly(m);
        long scale = b[m] * b[m] % p;
        long high = a[m + 1] * b[m] % p;
        long low = (a[m] * b[m] + a[m + 1] * (p - b[m - 1])) % p;
        long[] r = new long[m];
        for (int k = 0; k < m; k++) {
            long difference = (a[k] * scale - low * b[k] - (k == 0 ? 0 : high * b[k - 1])) % p;
            r[k] = difference < 0 ? difference + p : difference;
        }
        return trim(r);
    }

    public static long[] derivative(long[] a, long p) {
        long[] result = new long[Math.max(0, a.length - 1)];
        for (int i = 1; i < a.length; i++) {
            result[i - 1] = a[i] * i % p;
        }
        return trim(result);
    }

    public static boolean isSquareFree(long[] a, long p) {
        return gcd(a, derivative(a, p), p).length == 1;
    }

    public static long evaluate(long[] a, long x, long p) {
        long value = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            value = (value * x + a[i]) % p;
        }
        return value;
    }

    /** Returns a(x + r). */
    public static long[] shift(long[] a, long r, long p) {
        long[] result = a.clone();
        for (int i = 0; r != 0 && i < a.length; i++) {
            Deadline.checkIfCostly(a.length);
            for (int j = a.length - 2; j >= i; j--) {
                result[j] = (result[j] + r * result[j + 1]) % p;
            }
        }
        return result;
    }
}
