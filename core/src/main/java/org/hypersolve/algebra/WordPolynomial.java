package org.hypersolve.algebra;

import static org.hypersolve.algebra.integer.Integers.bits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.integer.WordArrays;
import org.hypersolve.algebra.modular.Modular;
import org.hypersolve.algebra.modular.ModularGcd;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over Q whose integers fit machine words, as nearly all do. Each operation first makes sure that nothing
 * can overflow, and else leaves the work to the general one.
 */
final class WordPolynomial extends RationalPolynomial {
    /** Leaves room for the sum of two. */
    static final int MAX_BITS = 62;

    private final long[] words;
    private final long divisor;
    /** The bit length of the longest word. */
    private final int height;

    private WordPolynomial(long[] words, long divisor) {
        this.words = words;
        this.divisor = divisor;
        this.height = WordArrays.height(words);
    }

    static boolean fit(BigInteger[] integers) {
        for (BigInteger n : integers) {
            if (n.bitLength() >= MAX_BITS && n.abs().bitLength() > MAX_BITS) {
                return false;
            }
        }
        return true;
    }

    static WordPolynomial narrowed(BigInteger[] integers, BigInteger denominator) {
        return new WordPolynomial(IntegerPolynomials.toWords(integers), denominator.longValue());
    }

    /** From rationals without leading zeros; null unless they and their common denominator fit ints. */
    static @Nullable WordPolynomial of(Scalar[] rationals) {
        long lcm = 1;
        for (Scalar c : rationals) {
            long next = ((Rational) c).smallDenominator();
            lcm = next == 1 ? lcm : lcm / Integers.gcd(lcm, next) * next;
            if (!((Rational) c).isSmall() || lcm > Integer.MAX_VALUE) {
                return null;
            }
        }
        long[] words = new long[rationals.length];
        for (int i = 0; i < words.length; i++) {
            Rational c = (Rational) rationals[i];
            words[i] = (long) c.smallNumerator() * ((int) lcm / c.smallDenominator());
        }
        return new WordPolynomial(words, lcm);
    }

    /** Cancels; the words and the non-zero divisor must have at most {@link #MAX_BITS} bits. */
    private static WordPolynomial of(long[] words, long divisor) {
        long common = WordArrays.content(words, Math.abs(divisor)) * Long.signum(divisor);
        return new WordPolynomial(Modular.trim(WordArrays.divide(words, common)), divisor / common);
    }

    @Override
    BigInteger[] integers() {
        return IntegerPolynomials.of(words);
    }

    @Override
    BigInteger denominator() {
        return BigInteger.valueOf(divisor);
    }

    @Override
    public int degree() {
        return words.length - 1;
    }

    @Override
    public Scalar coefficient(int i) {
        return i < 0 || i >= words.length ? Rational.ZERO : Rational.of(words[i], divisor);
    }

    @Override
    public boolean isOne() {
        return words.length == 1 && words[0] == divisor;
    }

    @Override
    public long[] residues(long p) {
        long[] residues = Modular.reduce(words, p);
        return divisor == 1 ? residues : Modular.scale(residues, Modular.inverse(divisor, p), p);
    }

    @Override
    public Polynomial add(Polynomial other) {
        if (other instanceof WordPolynomial b && !isZero() && !b.isZero()) {
            long common = Integers.gcd(divisor, b.divisor);
            long left = b.divisor / common;
            long right = divisor / common;
            if (Math.max(size() + bits(left), b.height + bits(right)) < MAX_BITS) {
                return of(WordArrays.combination(words, left, b.words, right), divisor * left);
            }
        }
        return super.add(other);
    }

    private int size() {
        return Math.max(height, bits(divisor));
    }

    @Override
    public Polynomial negate() {
        return new WordPolynomial(WordArrays.scale(words, -1), divisor);
    }

    @Override
    public Polynomial multiply(Scalar factor) {
        Polynomial product = factor instanceof Rational r && r.isSmall() && !r.isZero() && !r.isOne()
                ? times(new WordPolynomial(new long[] {r.smallNumerator()}, r.smallDenominator()))
                : null;
        return product != null ? product : super.multiply(factor);
    }

    @Override
    public Polynomial multiply(Polynomial other) {
        Polynomial product = other instanceof WordPolynomial b && !isOne() && !b.isOne() ? times(b) : null;
        return product != null ? product : super.multiply(other);
    }

    /** Null on overflow. Only one factor's content can cancel against the other's divisor. */
    private @Nullable Polynomial times(WordPolynomial other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        long left = WordArrays.content(words, other.divisor);
        long right = WordArrays.content(other.words, divisor);
        int bits = height - bits(left) + 1 + other.height - bits(right) + 1;
        long first = divisor / right;
        long second = other.divisor / left;
        return bits + bits(Math.min(degree(), other.degree())) > MAX_BITS || bits(first) + bits(second) > MAX_BITS
                ? null
                : new WordPolynomial(
                        WordArrays.multiply(WordArrays.divide(words, left), WordArrays.divide(other.words, right)),
                        first * second);
    }

    @Override
    public Polynomial shiftLeft(int n) {
        long[] shifted = new long[Math.max(0, words.length + n)];
        for (int i = Math.max(0, n); i < shifted.length; i++) {
            shifted[i] = words[i - n];
        }
        return of(shifted, divisor);
    }

    @Override
    public Polynomial derivative() {
        if (height + bits(degree()) > MAX_BITS) {
            return super.derivative();
        }
        long[] result = new long[Math.max(0, degree())];
        for (int i = 1; i < words.length; i++) {
            result[i - 1] = i * words[i];
        }
        return of(result, divisor);
    }

    @Override
    public Polynomial monic() {
        return isZero() || words[degree()] == divisor ? this : of(words, words[degree()]);
    }

    @Override
    public Polynomial primitive() {
        return new WordPolynomial(WordArrays.primitive(words), 1);
    }

    @Override
    public Division divideWithRemainder(Polynomial by) {
        Division division = by instanceof WordPolynomial b && !b.isZero() ? dividedBy(b) : null;
        return division != null ? division : super.divideWithRemainder(by);
    }

    @Override
    public Optional<Polynomial> divideExactly(Polynomial by) {
        Division division = by instanceof WordPolynomial b && !b.isZero() ? dividedBy(b) : null;
        return division == null
                ? super.divideExactly(by)
                : division.remainder().isZero() ? Optional.of(division.quotient()) : Optional.empty();
    }

    /** Null on overflow. */
    private @Nullable Division dividedBy(WordPolynomial by) {
        if (degree() < by.degree()) {
            return new Division(ZERO, this);
        }
        WordArrays.PseudoDivision division = WordArrays.pseudoDivide(words, by.words);
        if (division == null || bits(division.scale()) + bits(divisor) > MAX_BITS) {
            return null;
        }
        long scale = division.scale() * divisor;
        return new Division(
                of(division.quotient(), scale).multiply(Rational.of(by.divisor)), of(division.remainder(), scale));
    }

    @Override
    public Gcd cofactors(Polynomial other) {
        if (other instanceof WordPolynomial b && !isConstant() && !b.isConstant()) {
            long[][] parts = ModularGcd.byOnePrime(words, b.words);
            if (parts != null) {
                long leading = parts[0][parts[0].length - 1];
                return parts[0].length == 1
                        ? new Gcd(ONE, this, other)
                        : new Gcd(
                                new WordPolynomial(parts[0], leading),
                                new WordPolynomial(parts[1], divisor).multiply(Rational.of(leading)),
                                new WordPolynomial(parts[2], b.divisor).multiply(Rational.of(leading)));
            }
        }
        return super.cofactors(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WordPolynomial p && divisor == p.divisor && Arrays.equals(words, p.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }
}
