package org.hypersolve.algebra.integer;

import java.math.BigInteger;
import org.hypersolve.algebra.limit.Deadline;

/** Integer functions that {@link BigInteger} lacks, has slowly, or has wrongly under TeaVM. */
public final class Integers {
    private static final int TRIAL_DIVISION_BOUND = 2000;

    private Integers() {}

    public static long gcd(long a, long b) {
        while (a != (int) a || b != (int) b) {
            if (b == 0) {
                return Math.abs(a);
            }
            long r = a % b;
            a = b;
            b = r;
        }
        // Short divisions are faster, in JavaScript by far.
        int u = (int) a;
        for (int v = (int) b; v != 0; ) {
            int r = u % v;
            u = v;
            v = r;
        }
        return Math.abs((long) u);
    }

    /** The bit length of the absolute value. */
    public static int bits(long n) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(n));
    }

    /** Lehmer's algorithm (Knuth, TAOCP 4.5.2 L): several times faster than the library's binary gcd. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.bitLength() < 63 && second.bitLength() < 63) {
            return BigInteger.valueOf(gcd(first.longValue(), second.longValue()));
        }
        BigInteger u = first.abs();
        BigInteger v = second.abs();
        if (u.compareTo(v) < 0) {
            return gcd(v, u);
        }
        while (v.bitLength() >= 63) {
            Deadline.checkIfCostly(u.bitLength());
            int shift = u.bitLength() - 61;
            long x = u.shiftRight(shift).longValue();
            long y = v.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (y + c != 0 && y + d != 0) {
                long q = (x + a) / (y + c);
                if (q != (x + b) / (y + d)) {
                    break;
                }
                long t = a - q * c;
                a = c;
                c = t;
                t = b - q * d;
                b = d;
                d = t;
                t = x - q * y;
                x = y;
                y = t;
            }
            BigInteger next = b == 0 ? u.remainder(v) : combine(u, c, v, d);
            u = b == 0 ? v : combine(u, a, v, b);
            v = next;
        }
        return v.signum() == 0
                ? u
                : BigInteger.valueOf(gcd(v.longValue(), u.remainder(v).longValue()));
    }

    private static BigInteger combine(BigInteger u, long a, BigInteger v, long b) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(gcd(a, b)).multiply(b);
    }

    /** The residue in [0, p). */
    public static long mod(BigInteger n, long p) {
        long r = n.bitLength() < 64
                ? n.longValue() % p
                : n.remainder(BigInteger.valueOf(p)).longValue();
        return r < 0 ? r + p : r;
    }

    /** The k-th root of a non-negative integer, rounded down. */
    public static BigInteger floorRoot(BigInteger n, int k) {
        if (n.signum() == 0 || k >= n.bitLength()) {
            return BigInteger.valueOf(n.signum());
        }
        BigInteger x = BigInteger.ONE.shiftLeft((n.bitLength() + k - 1) / k);
        while (true) {
            Deadline.checkIfCostly(n.bitLength());
            BigInteger next = x.multiply(BigInteger.valueOf(k - 1L))
                    .add(n.divide(x.pow(k - 1)))
                    .divide(BigInteger.valueOf(k));
            if (next.compareTo(x) >= 0) {
                return x;
            }
            x = next;
        }
    }

    /** An s with s^k dividing the positive n: the greatest, unless n hides a power of a large prime. */
    public static BigInteger powerPart(BigInteger n, int k) {
        BigInteger part = BigInteger.ONE;
        BigInteger rest = n;
        for (int p = 2; p < TRIAL_DIVISION_BOUND && rest.bitLength() > 1; p += p == 2 ? 1 : 2) {
            for (int count = 1; mod(rest, p) == 0; count++) {
                Deadline.checkIfCostly(rest.bitLength());
                rest = rest.divide(BigInteger.valueOf(p));
                part = count % k == 0 ? part.multiply(BigInteger.valueOf(p)) : part;
            }
        }
        BigInteger root = floorRoot(rest, k);
        return root.pow(k).equals(rest) ? part.multiply(root) : part;
    }
}
