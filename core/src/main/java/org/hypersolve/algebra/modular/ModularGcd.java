package org.hypersolve.algebra.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.integer.WordArrays;
import org.hypersolve.algebra.limit.Deadline;
import org.jspecify.annotations.Nullable;

/** The gcd in Z[x] from its images modulo word-sized primes (von zur Gathen and Gerhard, algorithm 6.38). */
public final class ModularGcd {
    /** Coefficients this many bits below the modulus are likely to be final. */
    private static final int MARGIN_BITS = 6;

    private ModularGcd() {}

    /** Returns {g, a/g, b/g} with g primitive, for non-zero a and b. */
    public static BigInteger[][] withCofactors(BigInteger[] a, BigInteger[] b) {
        int i = valuation(a);
        int j = valuation(b);
        if (i == 0 && j == 0) {
            return byPrimes(a, b);
        }
        // Powers of x are frequent, and cost nothing to set aside.
        BigInteger[][] parts = byPrimes(Arrays.copyOfRange(a, i, a.length), Arrays.copyOfRange(b, j, b.length));
        int common = Math.min(i, j);
        return new BigInteger[][] {
            shifted(parts[0], common), shifted(parts[1], i - common), shifted(parts[2], j - common)
        };
    }

    /** The same for short numbers, if one prime shows the gcd; null if it does not. */
    public static long @Nullable [][] byOnePrime(long[] a, long[] b) {
        long p = Primes.largest();
        long[] left = Modular.reduce(a, p);
        long[] right = Modular.reduce(b, p);
        if (left.length < a.length || right.length < b.length) {
            return null;
        }
        long[] image = Modular.gcd(left, right, p);
        if (image.length == 1) {
            return new long[][] {image, a, b};
        }
        long[] candidate = a.length < b.length ? a : b;
        if (image.length < candidate.length) {
            candidate = Modular.scale(image, Integers.gcd(a[a.length - 1], b[b.length - 1]) % p, p);
            for (int i = 0; i < candidate.length; i++) {
                candidate[i] -= candidate[i] > p / 2 ? p : 0;
            }
        }
        // The degree of the image bounds that of the gcd, so a common divisor of that degree is the gcd.
        long[] gcd = WordArrays.primitive(candidate);
        long[] first = WordArrays.exactQuotient(a, gcd);
        long[] second = first == null ? null : WordArrays.exactQuotient(b, gcd);
        return first == null || second == null ? null : new long[][] {gcd, first, second};
    }

    private static int valuation(BigInteger[] a) {
        int i = 0;
        while (a[i].signum() == 0) {
            i++;
        }
        return i;
    }

    private static BigInteger[] shifted(BigInteger[] a, int distance) {
        BigInteger[] result = IntegerPolynomials.zeros(a.length + distance);
        System.arraycopy(a, 0, result, distance, a.length);
        return result;
    }

    private static BigInteger[][] byPrimes(BigInteger[] a, BigInteger[] b) {
        if (a.length == 1 || b.length == 1) {
            return new BigInteger[][] {{BigInteger.ONE}, a, b};
        }
        ChineseRemainder images = ChineseRemainder.EMPTY;
        for (long p = Primes.largest(); ; p = Primes.before(p)) {
            long[] left = Modular.reduce(a, p);
            long[] right = Modular.reduce(b, p);
            if (left.length < a.length || right.length < b.length) {
                continue;
            }
            long[] image = Modular.gcd(left, right, p);
            if (image.length == 1) {
                return new BigInteger[][] {{BigInteger.ONE}, a, b};
            }
            Deadline.check();
            if (images.length() != 0 && image.length > images.length()) {
                continue;
            }
            BigInteger[] candidate;
            if (image.length == Math.min(a.length, b.length)) {
                candidate = a.length < b.length ? a : b;
            } else {
                BigInteger leading = Integers.gcd(IntegerPolynomials.leading(a), IntegerPolynomials.leading(b));
                images = (image.length < images.length() ? ChineseRemainder.EMPTY : images)
                        .with(Modular.scale(image, Integers.mod(leading, p), p), p);
                candidate = images.integers();
                if (IntegerPolynomials.height(candidate) + MARGIN_BITS > images.bitLength()) {
                    continue;
                }
            }
            BigInteger[] gcd = IntegerPolynomials.primitive(candidate);
            Optional<BigInteger[]> first = IntegerPolynomials.exactQuotient(a, gcd);
            Optional<BigInteger[]> second = first.flatMap(q -> IntegerPolynomials.exactQuotient(b, gcd));
            if (first.isPresent() && second.isPresent()) {
                return new BigInteger[][] {gcd, first.get(), second.get()};
            }
        }
    }
}
