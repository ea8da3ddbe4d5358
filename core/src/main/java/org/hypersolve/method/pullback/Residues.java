package org.hypersolve.method.pullback;

import java.math.BigInteger;
import java.util.Arrays;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.modular.Modular;

/**
 * Numbers and truncated series modulo a power of a prime, as bare arrays. Most liftings end while the modulus is short,
 * and then products are taken in machine words. So each factor must be less than twice the modulus in size.
 */
final class Residues {
    /** Up to this length, a quotient by the modulus that is estimated in floating point is off by less than 2. */
    private static final int WORD_BITS = 49;

    /** So many products, each below twice the modulus, can be added without overflow. */
    private static final int WORD_TERMS = 1 << 12;

    private final BigInteger modulus;
    /** The modulus if it is short, and else 0. */
    private final long word;

    private final double reciprocal;

    Residues(BigInteger modulus) {
        this.modulus = modulus;
        this.word = modulus.bitLength() <= WORD_BITS ? modulus.longValue() : 0;
        this.reciprocal = 1.0 / (double) word;
    }

    /** The residue in [0, modulus) of a number of any size. */
    BigInteger reduce(BigInteger a) {
        return word != 0 && a.bitLength() < Long.SIZE ? reduce(a.longValue()) : a.mod(modulus);
    }

    private BigInteger reduce(long a) {
        long rest = a % word;
        return BigInteger.valueOf(rest < 0 ? rest + word : rest);
    }

    BigInteger multiply(BigInteger a, BigInteger b) {
        return word != 0 ? reduce(product(a, b)) : a.multiply(b).mod(modulus);
    }

    /** Both terms overflow, but their difference is small and so exact. */
    private long product(BigInteger first, BigInteger second) {
        long a = first.longValue();
        long b = second.longValue();
        long quotient = (long) ((double) a * (double) b * reciprocal);
        return a * b - quotient * word;
    }

    /** The first terms of a(t + point). */
    BigInteger[] translate(BigInteger[] a, BigInteger point, int terms) {
        BigInteger[] result = IntegerPolynomials.zeros(Math.max(a.length, terms));
        System.arraycopy(a, 0, result, 0, a.length);
        for (int i = 0; i < terms && point.signum() != 0; i++) {
            Deadline.checkIfCostly((long) a.length * modulus.bitLength());
            for (int j = a.length - 2; j >= i; j--) {
                result[j] = reduce(result[j].add(point.multiply(result[j + 1])));
            }
        }
        return Arrays.copyOf(result, terms);
    }

    /** A number that is congruent to the sum of a[i]·b[k − i] over from ≤ i ≤ to, and may need to be reduced. */
    BigInteger convolution(BigInteger[] a, BigInteger[] b, int k, int from, int to) {
        Deadline.checkIfCostly((long) (to - from) * modulus.bitLength() / 8);
        if (word != 0 && to - from < WORD_TERMS) {
            long sum = 0;
            for (int i = from; i <= to; i++) {
                sum += product(a[i], b[k - i]);
            }
            return BigInteger.valueOf(sum);
        }
        BigInteger sum = BigInteger.ZERO;
        for (int i = from; i <= to; i++) {
            sum = sum.add(a[i].multiply(b[k - i]));
        }
        return sum;
    }

    /** The k-th term of the square of a series, from its terms number lowest and above; not reduced. */
    BigInteger square(BigInteger[] a, int k, int lowest) {
        BigInteger sum = convolution(a, a, k, lowest, (k - 1) / 2).shiftLeft(1);
        return k % 2 == 0 && k / 2 >= lowest ? sum.add(convolution(a, a, k, k / 2, k / 2)) : sum;
    }

    BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = new BigInteger[a.length];
        for (int k = 0; k < product.length; k++) {
            product[k] = reduce(convolution(a, b, k, 0, k));
        }
        return product;
    }

    /** Montgomery's trick: one inversion for all. */
    BigInteger[] invertAll(BigInteger[] units) {
        BigInteger[] inverses = new BigInteger[units.length];
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < units.length; i++) {
            inverses[i] = product;
            product = multiply(product, units[i]);
        }
        BigInteger inverse = Modular.inverse(product, modulus);
        for (int i = units.length - 1; i >= 0; i--) {
            inverses[i] = multiply(inverses[i], inverse);
            inverse = multiply(inverse, units[i]);
        }
        return inverses;
    }
}
