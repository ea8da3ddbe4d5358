package org.hypersolve.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.modular.Modular;
import org.hypersolve.algebra.modular.ModularGcd;
import org.jspecify.annotations.Nullable;

/** A polynomial over Q, as integers over one positive denominator that has no factor in common with all of them. */
public abstract sealed class RationalPolynomial extends Polynomial permits WordPolynomial, RationalPolynomial.Large {
    RationalPolynomial() {}

    abstract BigInteger[] integers();

    abstract BigInteger denominator();

    /** Each polynomial has one form: in words whenever it fits them. */
    static RationalPolynomial reduced(BigInteger[] integers, BigInteger denominator) {
        return denominator.bitLength() <= WordPolynomial.MAX_BITS && WordPolynomial.fit(integers)
                ? WordPolynomial.narrowed(integers, denominator)
                : new Large(integers, denominator);
    }

    public static RationalPolynomial of(BigInteger[] integers, BigInteger denominator) {
        BigInteger common = IntegerPolynomials.content(integers, denominator.abs());
        common = denominator.signum() < 0 ? common.negate() : common;
        return common.equals(BigInteger.ONE)
                ? reduced(IntegerPolynomials.trim(integers), denominator)
                : reduced(IntegerPolynomials.divide(integers, common), denominator.divide(common));
    }

    static RationalPolynomial of(Scalar[] rationals) {
        WordPolynomial small = WordPolynomial.of(rationals);
        if (small != null) {
            return small;
        }
        BigInteger denominator = BigInteger.ONE;
        for (Scalar c : rationals) {
            denominator = c.isInteger() ? denominator : Integers.lcm(denominator, ((Rational) c).denominator());
        }
        BigInteger[] integers = new BigInteger[rationals.length];
        for (int i = 0; i < integers.length; i++) {
            Rational c = (Rational) rationals[i];
            integers[i] = c.denominator().equals(denominator)
                    ? c.numerator()
                    : c.numerator().multiply(denominator.divide(c.denominator()));
        }
        return reduced(integers, denominator);
    }

    public BigInteger[] primitiveIntegers() {
        return IntegerPolynomials.primitive(integers());
    }

    @Override
    public long[] residues(long p) {
        long[] residues = Modular.reduce(integers(), p);
        long scale = Integers.mod(denominator(), p);
        return scale == 1 ? residues : Modular.scale(residues, Modular.inverse(scale, p), p);
    }

    @Override
    public Polynomial add(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (!(other instanceof RationalPolynomial b)) {
            return other.add(this);
        }
        if (denominator().equals(b.denominator())) {
            return of(IntegerPolynomials.add(integers(), b.integers()), denominator());
        }
        BigInteger common = Integers.gcd(denominator(), b.denominator());
        BigInteger left = b.denominator().divide(common);
        BigInteger[] sum = IntegerPolynomials.add(
                IntegerPolynomials.scale(integers(), left),
                IntegerPolynomials.scale(b.integers(), denominator().divide(common)));
        return of(sum, denominator().multiply(left));
    }

    @Override
    public Polynomial negate() {
        return reduced(IntegerPolynomials.map(integers(), BigInteger::negate), denominator());
    }

    @Override
    public Polynomial multiply(Scalar factor) {
        return factor instanceof Rational r && !r.isOne() && !r.isZero()
                ? product(integers(), denominator(), new BigInteger[] {r.numerator()}, r.denominator())
                : super.multiply(factor);
    }

    /** By Gauss's lemma, only one factor's content can cancel against the other's denominator, and so before the product. */
    private static RationalPolynomial product(BigInteger[] a, BigInteger c, BigInteger[] b, BigInteger d) {
        BigInteger left = IntegerPolynomials.content(a, d);
        BigInteger right = IntegerPolynomials.content(b, c);
        BigInteger[] product =
                IntegerPolynomials.multiply(IntegerPolynomials.divide(a, left), IntegerPolynomials.divide(b, right));
        return reduced(product, c.divide(right).multiply(d.divide(left)));
    }

    @Override
    public Polynomial multiply(Polynomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        return other instanceof RationalPolynomial b
                ? product(integers(), denominator(), b.integers(), b.denominator())
                : other.multiply(this);
    }

    @Override
    public Polynomial shiftLeft(int n) {
        BigInteger[] integers = integers();
        BigInteger[] shifted = IntegerPolynomials.zeros(Math.max(0, integers.length + n));
        for (int i = Math.max(0, n); i < shifted.length; i++) {
            shifted[i] = integers[i - n];
        }
        return of(shifted, denominator());
    }

    @Override
    public Polynomial truncate(int n) {
        return n > degree() ? this : of(Arrays.copyOf(integers(), Math.max(0, n)), denominator());
    }

    @Override
    public Polynomial derivative() {
        BigInteger[] result = new BigInteger[Math.max(0, degree())];
        BigInteger[] integers = integers();
        for (int i = 1; i < integers.length; i++) {
            result[i - 1] = integers[i].multiply(BigInteger.valueOf(i));
        }
        return of(result, denominator());
    }

    @Override
    public Polynomial monic() {
        return isZero() || leading().isOne() ? this : of(integers(), IntegerPolynomials.leading(integers()));
    }

    @Override
    public Polynomial primitive() {
        return reduced(primitiveIntegers(), BigInteger.ONE);
    }

    /** Pseudo-division that scales by only as much of the leading coefficient as each step needs. */
    @Override
    public Division divideWithRemainder(Polynomial divisor) {
        if (divisor instanceof ModularPolynomial) {
            return ((ModularPolynomial) divisor.multiply(0).add(this)).divideWithRemainder(divisor);
        }
        if (!(divisor instanceof RationalPolynomial b) || b.isZero()) {
            return super.divideWithRemainder(divisor);
        }
        int m = b.degree();
        if (degree() < m) {
            return new Division(ZERO, this);
        }
        BigInteger[] by = b.integers();
        BigInteger[] rest = integers().clone();
        BigInteger scale = denominator();
        for (int k = degree() - m; k >= 0; k--) {
            BigInteger common = Integers.gcd(rest[k + m], by[m]);
            common = by[m].signum() < 0 ? common.negate() : common;
            BigInteger q = rest[k + m].divide(common);
            BigInteger missing = by[m].divide(common);
            if (!missing.equals(BigInteger.ONE)) {
                scale = scale.multiply(missing);
                for (int i = 0; i < rest.length; i++) {
                    rest[i] = rest[i].multiply(missing);
                }
            }
            rest[k + m] = q;
            IntegerPolynomials.subtractShifted(rest, q, by, k);
        }
        BigInteger[] quotient = IntegerPolynomials.scale(Arrays.copyOfRange(rest, m, rest.length), b.denominator());
        return new Division(of(quotient, scale), of(Arrays.copyOf(rest, m), scale));
    }

    @Override
    public Optional<Polynomial> divideExactly(Polynomial divisor) {
        if (!(divisor instanceof RationalPolynomial b) || b.isZero()) {
            return super.divideExactly(divisor);
        }
        BigInteger content = IntegerPolynomials.content(b.integers(), BigInteger.ZERO);
        return IntegerPolynomials.exactQuotient(integers(), IntegerPolynomials.divide(b.integers(), content))
                .map(q -> of(
                        IntegerPolynomials.scale(q, b.denominator()),
                        denominator().multiply(content)));
    }

    @Override
    public Gcd cofactors(Polynomial other) {
        if (isConstant() || other.isConstant()) {
            return new Gcd(ONE, this, other);
        }
        if (!(other instanceof RationalPolynomial b)) {
            Gcd swapped = other.cofactors(this);
            return new Gcd(swapped.gcd(), /* left= */ swapped.right(), /* right= */ swapped.left());
        }
        BigInteger[][] parts = ModularGcd.withCofactors(integers(), b.integers());
        if (parts[0].length == 1) {
            return new Gcd(ONE, this, other);
        }
        BigInteger[] leading = {IntegerPolynomials.leading(parts[0])};
        return new Gcd(
                reduced(parts[0], leading[0]),
                product(parts[1], denominator(), leading, BigInteger.ONE),
                product(parts[2], b.denominator(), leading, BigInteger.ONE));
    }

    /** One that does not fit a {@link WordPolynomial}. */
    static final class Large extends RationalPolynomial {
        private final BigInteger[] integers;
        private final BigInteger denominator;

        Large(BigInteger[] integers, BigInteger denominator) {
            this.integers = integers;
            this.denominator = denominator;
        }

        @Override
        BigInteger[] integers() {
            return integers;
        }

        @Override
        BigInteger denominator() {
            return denominator;
        }

        @Override
        public int degree() {
            return integers.length - 1;
        }

        @Override
        public Scalar coefficient(int i) {
            return i < 0 || i >= integers.length ? Rational.ZERO : Rational.of(integers[i], denominator);
        }

        @Override
        public boolean isOne() {
            return false;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Large p && denominator.equals(p.denominator) && Arrays.equals(integers, p.integers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(integers);
        }
    }
}
