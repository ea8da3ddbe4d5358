package org.hypersolve.algebra;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.algebra.modular.Modular;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
public final class Rational implements Scalar, Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    /** One product or power of longer numbers cannot be interrupted, and would overrun the deadline. */
    private static final int MAX_BITS = 1 << 22;

    /** Most numbers fit these two ints, so that their products fit a long. If not, {@link #bottom} is 0. */
    private final int top;

    private final int bottom;
    private final @Nullable BigInteger numerator;
    private final @Nullable BigInteger denominator;

    private Rational(int top, int bottom, @Nullable BigInteger numerator, @Nullable BigInteger denominator) {
        this.top = top;
        this.bottom = bottom;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    private static Rational reduced(long numerator, long denominator) {
        return numerator == (int) numerator && denominator == (int) denominator
                ? new Rational((int) numerator, (int) denominator, null, null)
                : new Rational(0, 0, BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        return numerator.bitLength() < Integer.SIZE && denominator.bitLength() < Integer.SIZE
                ? new Rational(numerator.intValue(), denominator.intValue(), null, null)
                : new Rational(0, 0, numerator, denominator);
    }

    public static Rational of(long n) {
        return reduced(n, 1);
    }

    public static Rational of(BigInteger n) {
        return reduced(n, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || numerator == Long.MIN_VALUE) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long gcd = denominator == 1 ? 1 : Integers.gcd(numerator, denominator);
        return gcd == 1 ? reduced(numerator, denominator) : reduced(numerator / gcd, denominator / gcd);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        int bits = Math.max(numerator.bitLength(), denominator.bitLength());
        if (bits > MAX_BITS) {
            throw new TooLargeException();
        }
        Deadline.checkIfCostly(bits / 4);
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger gcd = Integers.gcd(numerator, denominator);
        gcd = denominator.signum() < 0 ? gcd.negate() : gcd;
        return gcd.equals(BigInteger.ONE)
                ? reduced(numerator, denominator)
                : reduced(numerator.divide(gcd), denominator.divide(gcd));
    }

    public static Rational factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int k = 2; k <= n; k++) {
            Deadline.checkIfCostly(k);
            product = product.multiply(BigInteger.valueOf(k));
        }
        return of(product);
    }

    public BigInteger numerator() {
        return numerator != null ? numerator : BigInteger.valueOf(top);
    }

    public BigInteger denominator() {
        return denominator != null ? denominator : BigInteger.valueOf(bottom);
    }

    /** Whether both parts fit an int. */
    boolean isSmall() {
        return bottom != 0;
    }

    int smallNumerator() {
        return top;
    }

    int smallDenominator() {
        return bottom;
    }

    public Rational add(Rational other) {
        if (isSmall() && other.isSmall()) {
            return of((long) top * other.bottom + (long) other.top * bottom, (long) bottom * other.bottom);
        }
        if (denominator().equals(other.denominator())) {
            return of(numerator().add(other.numerator()), denominator());
        }
        BigInteger sum =
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator()));
        BigInteger product = denominator().multiply(other.denominator());
        return isInteger() || other.isInteger() ? reduced(sum, product) : of(sum, product);
    }

    @Override
    public Scalar add(Scalar other) {
        return other instanceof Rational r ? add(r) : other.add(this);
    }

    @Override
    public Rational add(long other) {
        return add(of(other));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        return isSmall() && other.isSmall()
                ? of((long) top * other.top, (long) bottom * other.bottom)
                : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    @Override
    public Scalar multiply(Scalar other) {
        return other instanceof Rational r ? multiply(r) : other.multiply(this);
    }

    @Override
    public Rational multiply(long other) {
        return multiply(of(other));
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    @Override
    public Rational divide(long other) {
        return divide(of(other));
    }

    @Override
    public Rational negate() {
        return isSmall() ? reduced(-(long) top, bottom) : reduced(numerator().negate(), denominator());
    }

    @Override
    public Rational inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (isSmall()) {
            return reduced(top < 0 ? -bottom : bottom, Math.abs((long) top));
        }
        return signum() < 0
                ? reduced(denominator().negate(), numerator().negate())
                : reduced(denominator(), numerator());
    }

    @Override
    public Rational pow(int exponent) {
        if ((Math.max(numerator().abs().bitLength(), denominator().bitLength()) - 1L) * exponent > MAX_BITS) {
            throw new TooLargeException();
        }
        return exponent < 0
                ? inverse().pow(-exponent)
                : reduced(numerator().pow(exponent), denominator().pow(exponent));
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return isSmall() ? Integer.signum(top) : numerator().signum();
    }

    public Rational floor() {
        return isInteger()
                ? this
                : of(numerator().subtract(numerator().mod(denominator())).divide(denominator()));
    }

    public Rational ceiling() {
        return negate().floor().negate();
    }

    /** The value of an integer that is small enough to be a degree; throws {@link TooLargeException} otherwise. */
    public int intValueExact() {
        if (!isInteger()) {
            throw new IllegalStateException("not an integer");
        }
        if (numerator().bitLength() > 24) {
            throw new TooLargeException();
        }
        return numerator().intValue();
    }

    /** The nearest double, give or take one unit in the last place. */
    public double doubleValue() {
        if (numerator().bitLength() < 54 && denominator().bitLength() < 54) {
            return (double) numerator().longValue() / (double) denominator().longValue();
        }
        int shift = 61 - numerator().bitLength() + denominator().bitLength();
        BigInteger scaled = shift >= 0
                ? numerator().shiftLeft(shift).divide(denominator())
                : numerator().divide(denominator().shiftLeft(-shift));
        return (double) scaled.longValue() * Math.pow(2, -(shift >> 1)) * Math.pow(2, (shift >> 1) - shift);
    }

    /** The real k-th root, if it is rational. */
    public Optional<Rational> root(int k) {
        Rational root = reduced(Integers.floorRoot(numerator().abs(), k), Integers.floorRoot(denominator(), k));
        return Optional.of(signum() < 0 ? root.negate() : root)
                .filter(r -> r.pow(k).equals(this));
    }

    /** The residue modulo a prime; throws {@link ArithmeticException} if the prime divides the denominator. */
    public long mod(long p) {
        long n = Integers.mod(numerator(), p);
        return isInteger() ? n : n * Modular.inverse(Integers.mod(denominator(), p), p) % p;
    }

    @Override
    public boolean isZero() {
        return top == 0 && isSmall();
    }

    @Override
    public boolean isOne() {
        return top == 1 && bottom == 1;
    }

    @Override
    public boolean isInteger() {
        return isSmall() ? bottom == 1 : denominator().equals(BigInteger.ONE);
    }

    @Override
    public int compareTo(Rational other) {
        return isSmall() && other.isSmall()
                ? Long.compare((long) top * other.bottom, (long) other.top * bottom)
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational r
                && top == r.top
                && bottom == r.bottom
                && Objects.equals(numerator, r.numerator)
                && Objects.equals(denominator, r.denominator);
    }

    @Override
    public int hashCode() {
        return isSmall()
                ? 31 * top + bottom
                : 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public String toString() {
        if (isSmall()) {
            return bottom == 1 ? Integer.toString(top) : top + "/" + bottom;
        }
        Deadline.checkIfCostly(numerator().bitLength() + denominator().bitLength() - 1000L);
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
