package org.hypersolve.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.limit.Deadline;

/** Arithmetic in Z[x] on bare arrays, lowest coefficient first, without leading zeros. Arguments are never changed. */
public final class IntegerPolynomials {
    /** From this length on, fewer products of coefficients are worth more sums. */
    private static final int KARATSUBA = 24;

    private IntegerPolynomials() {}

    public static BigInteger[] zeros(int length) {
        BigInteger[] result = new BigInteger[length];
        Arrays.fill(result, BigInteger.ZERO);
        return result;
    }

    public static BigInteger[] of(long[] a) {
        BigInteger[] result = new BigInteger[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = BigInteger.valueOf(a[i]);
        }
        return result;
    }

    public static BigInteger[] trim(BigInteger[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1].signum() == 0) {
            length--;
        }
        return length == a.length ? a : Arrays.copyOf(a, length);
    }

    public static BigInteger[] map(BigInteger[] a, UnaryOperator<BigInteger> function) {
        BigInteger[] result = new BigInteger[a.length];
        for (int i = 0; i < a.length; i++) {
            Deadline.checkIfCostly(a[i].bitLength());
            result[i] = function.apply(a[i]);
        }
        return trim(result);
    }

    public static BigInteger[] scale(BigInteger[] a, BigInteger c) {
        return c.equals(BigInteger.ONE) ? a : map(a, c::multiply);
    }

    public static BigInteger[] divide(BigInteger[] a, BigInteger c) {
        return c.equals(BigInteger.ONE) ? a : map(a, n -> n.divide(c));
    }

    public static BigInteger[] mod(BigInteger[] a, BigInteger modulus) {
        return map(a, n -> n.mod(modulus));
    }

    /** The residues of least absolute value, from residues in [0, modulus). */
    public static BigInteger[] symmetric(BigInteger[] a, BigInteger modulus) {
        BigInteger half = modulus.shiftRight(1);
        return map(a, n -> n.compareTo(half) > 0 ? n.subtract(modulus) : n);
    }

    public static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
        BigInteger[] sum = (a.length >= b.length ? a : b).clone();
        for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
            sum[i] = a[i].add(b[i]);
        }
        return trim(sum);
    }

    public static BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
        return add(a, map(b, BigInteger::negate));
    }

    /** The greatest bit length of a coefficient. */
    public static int height(BigInteger[] a) {
        int bits = 0;
        for (BigInteger n : a) {
            bits = Math.max(bits, n.bitLength());
        }
        return bits;
    }

    public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        if (a.length == 0 || b.length == 0) {
            return zeros(0);
        }
        if (a.length == 1 || b.length == 1) {
            return a.length == 1 ? scale(b, a[0]) : scale(a, b[0]);
        }
        Deadline.checkIfCostly(8L * (a.length + b.length));
        int bits = height(a) + height(b) + 32 - Integer.numberOfLeadingZeros(Math.min(a.length, b.length));
        if (bits < 63) {
            return of(WordArrays.multiply(toWords(a), toWords(b)));
        }
        if (Math.min(a.length, b.length) >= KARATSUBA) {
            return karatsuba(a, b);
        }
        BigInteger[] product = zeros(a.length + b.length - 1);
        for (int i = 0; i < a.length; i++) {
            Deadline.checkIfCostly((long) b.length * bits / 8);
            for (int j = 0; j < b.length && a[i].signum() != 0; j++) {
                product[i + j] = b[j].signum() == 0 ? product[i + j] : product[i + j].add(a[i].multiply(b[j]));
            }
        }
        return product;
    }

    /** Three products of half the length; only one operand is split if the other is that short already. */
    private static BigInteger[] karatsuba(BigInteger[] a, BigInteger[] b) {
        int half = (Math.max(a.length, b.length) + 1) / 2;
        BigInteger[] a0 = part(a, 0, half);
        BigInteger[] a1 = part(a, half, a.length);
        BigInteger[] b0 = part(b, 0, half);
        BigInteger[] b1 = part(b, half, b.length);
        BigInteger[] low = multiply(a0, b0);
        BigInteger[] high = multiply(a1, b1);
        BigInteger[] middle = high.length == 0
                ? add(multiply(a0, b1), multiply(a1, b0))
                : subtract(multiply(add(a0, a1), add(b0, b1)), add(low, high));
        BigInteger[] product = zeros(a.length + b.length - 1);
        System.arraycopy(low, 0, product, 0, low.length);
        System.arraycopy(high, 0, product, Math.min(2 * half, product.length), high.length);
        for (int i = 0; i < middle.length; i++) {
            product[half + i] = product[half + i].add(middle[i]);
        }
        return product;
    }

    private static BigInteger[] part(BigInteger[] a, int from, int to) {
        return trim(Arrays.copyOfRange(a, Math.min(from, a.length), Math.min(to, a.length)));
    }

    /** The coefficients, which must fit. */
    public static long[] toWords(BigInteger[] a) {
        long[] words = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            words[i] = a[i].longValue();
        }
        return words;
    }

    /** The gcd of the coefficients and one more number. It works inwards from both ends, since neighbours share factors. */
    public static BigInteger content(BigInteger[] a, BigInteger start) {
        BigInteger gcd = start;
        for (int i = 0; i < a.length && !gcd.equals(BigInteger.ONE); i++) {
            gcd = Integers.gcd(gcd, a[i % 2 == 0 ? i / 2 : a.length - 1 - i / 2]);
        }
        return gcd;
    }

    /** The multiple with coprime coefficients and a positive leading one. */
    public static BigInteger[] primitive(BigInteger[] a) {
        BigInteger content = content(a, BigInteger.ZERO);
        return a.length == 0 ? a : divide(a, leading(a).signum() < 0 ? content.negate() : content);
    }

    public static BigInteger leading(BigInteger[] a) {
        return a[a.length - 1];
    }

    /** The quotient, if b divides a in Z[x]. */
    public static Optional<BigInteger[]> exactQuotient(BigInteger[] a, BigInteger[] b) {
        int m = b.length - 1;
        if (a.length <= m || (b[0].signum() != 0 && a[0].remainder(b[0]).signum() != 0)) {
            return a.length == 0 ? Optional.of(a) : Optional.empty();
        }
        if (Arrays.equals(a, b)) {
            return Optional.of(new BigInteger[] {BigInteger.ONE});
        }
        BigInteger[] rest = a.clone();
        BigInteger[] quotient = new BigInteger[a.length - m];
        for (int k = quotient.length - 1; k >= 0; k--) {
            BigInteger[] division = rest[k + m].divideAndRemainder(b[m]);
            if (division[1].signum() != 0) {
                return Optional.empty();
            }
            quotient[k] = division[0];
            subtractShifted(rest, division[0], b, k);
        }
        return trim(Arrays.copyOf(rest, m)).length == 0 ? Optional.of(quotient) : Optional.empty();
    }

    /** Subtracts c·x^k·b in place, leaving out b's leading term, which the caller cancels. */
    public static void subtractShifted(BigInteger[] rest, BigInteger c, BigInteger[] b, int k) {
        Deadline.checkIfCostly((long) b.length * (c.bitLength() + 32) / 4);
        for (int j = 0; j < b.length - 1 && c.signum() != 0; j++) {
            rest[k + j] = b[j].signum() == 0 ? rest[k + j] : rest[k + j].subtract(c.multiply(b[j]));
        }
    }
}
