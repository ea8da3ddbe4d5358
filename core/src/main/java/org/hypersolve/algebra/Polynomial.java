package org.hypersolve.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.modular.Modular;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in one variable. The algorithms here serve every coefficient field; Q, F_p and Q(a, b, ...) have
 * subclasses with faster forms of the basic operations.
 */
public abstract sealed class Polynomial
        permits RationalPolynomial, ModularPolynomial, ParametricPolynomial, DensePolynomial {
    public static final Polynomial ZERO = of(new long[0]);
    public static final Polynomial ONE = of(1);
    public static final Polynomial X = of(0, 1);

    Polynomial() {}

    /** A quotient with its remainder. */
    public record Division(Polynomial quotient, Polynomial remainder) {}

    /** A monic gcd, and what is left of each argument. */
    public record Gcd(Polynomial gcd, Polynomial left, Polynomial right) {}

    /** From integer coefficients, lowest first. */
    public static Polynomial of(long... coefficients) {
        return RationalPolynomial.of(IntegerPolynomials.of(coefficients), BigInteger.ONE);
    }

    /** From coefficients, lowest first. */
    public static Polynomial of(List<? extends Scalar> coefficients) {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).isZero()) {
            length--;
        }
        Scalar[] trimmed = new Scalar[length];
        boolean rational = true;
        boolean algebraic = false;
        for (int i = 0; i < length; i++) {
            trimmed[i] = coefficients.get(i);
            rational &= trimmed[i] instanceof Rational;
            algebraic |= trimmed[i] instanceof Algebraic;
            if (trimmed[i] instanceof Residue residue) {
                return ModularPolynomial.of(coefficients, residue.prime());
            }
        }
        if (rational) {
            return RationalPolynomial.of(trimmed);
        }
        return algebraic ? new DensePolynomial(trimmed) : new ParametricPolynomial(trimmed);
    }

    public static Polynomial constant(Scalar value) {
        return value instanceof Rational r && !r.isZero()
                ? RationalPolynomial.of(new Scalar[] {r})
                : of(List.of(value));
    }

    /** Returns x − root. */
    public static Polynomial withRoot(Scalar root) {
        return of(List.of(root.negate(), Rational.ONE));
    }

    public static Polynomial monomial(Scalar coefficient, int degree) {
        return constant(coefficient).shiftLeft(degree);
    }

    /** The degree; −1 for zero. */
    public abstract int degree();

    /** The coefficient of x^i; zero for any i out of range. */
    public abstract Scalar coefficient(int i);

    public List<Scalar> coefficients() {
        return coefficients(0, degree() + 1);
    }

    /** The coefficients of x^from up to x^(to − 1). */
    public List<Scalar> coefficients(int from, int to) {
        List<Scalar> list = new ArrayList<>();
        for (int i = from; i < to; i++) {
            list.add(coefficient(i));
        }
        return list;
    }

    public Scalar leading() {
        return coefficient(degree());
    }

    /** The order of vanishing at 0; 0 for the zero polynomial. */
    public int valuation() {
        int i = 0;
        while (i < degree() && coefficient(i).isZero()) {
            i++;
        }
        return i;
    }

    public boolean isZero() {
        return degree() < 0;
    }

    public boolean isConstant() {
        return degree() <= 0;
    }

    public boolean isOne() {
        return degree() == 0 && leading().isOne();
    }

    /** Whether all coefficients lie in Q. */
    public boolean isOverQ() {
        return this instanceof RationalPolynomial;
    }

    public Polynomial map(UnaryOperator<Scalar> function) {
        List<Scalar> list = coefficients();
        list.replaceAll(function);
        return of(list);
    }

    /** The image over F_p of a polynomial over Q; throws {@link ArithmeticException} if p divides a denominator. */
    public Polynomial modulo(long p) {
        return new ModularPolynomial(residues(p), p);
    }

    /** The coefficients modulo p, for the kernels in {@link Modular}. */
    public long[] residues(long p) {
        throw new IllegalStateException("not a polynomial over Q");
    }

    public Polynomial add(Polynomial other) {
        List<Scalar> sum = coefficients(0, Math.max(degree(), other.degree()) + 1);
        for (int i = 0; i <= other.degree(); i++) {
            sum.set(i, sum.get(i).add(other.coefficient(i)));
        }
        return of(sum);
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return map(Scalar::negate);
    }

    public Polynomial multiply(Scalar factor) {
        return factor.isOne() ? this : map(factor::multiply);
    }

    public Polynomial multiply(long factor) {
        return multiply(Rational.of(factor));
    }

    public Polynomial multiply(Polynomial other) {
        List<Scalar> right = other.coefficients();
        List<Scalar> product = ZERO.coefficients(0, degree() + right.size());
        for (int i = 0; i <= degree(); i++) {
            Deadline.check();
            Scalar left = coefficient(i);
            for (int j = 0; j < right.size() && !left.isZero(); j++) {
                product.set(i + j, product.get(i + j).add(left.multiply(right.get(j))));
            }
        }
        return of(product);
    }

    public Polynomial pow(int exponent) {
        return Powers.of(this, exponent, ONE, Polynomial::multiply);
    }

    /** Multiplies by x^n; a negative n drops the lowest terms. */
    public Polynomial shiftLeft(int n) {
        return n == 0 ? this : of(coefficients(-n, degree() + 1));
    }

    /** The terms below x^n. */
    public Polynomial truncate(int n) {
        return n > degree() ? this : of(coefficients(0, n));
    }

    /** Returns x^n·p(1/x), for n at least the degree. */
    public Polynomial reverse(int n) {
        List<Scalar> list = coefficients(0, n + 1);
        Collections.reverse(list);
        return of(list);
    }

    public Polynomial derivative() {
        List<Scalar> list = new ArrayList<>();
        for (int i = 1; i <= degree(); i++) {
            list.add(coefficient(i).multiply(i));
        }
        return of(list);
    }

    /** The antiderivative that vanishes at 0. */
    public Polynomial integral() {
        List<Scalar> list = coefficients(-1, degree() + 1);
        for (int i = 1; i < list.size(); i++) {
            list.set(i, list.get(i).divide(i));
        }
        return of(list);
    }

    public Scalar evaluate(Scalar x) {
        Scalar value = Rational.ZERO;
        for (int i = x.isZero() ? 0 : degree(); i >= 0; i--) {
            Deadline.checkIfCostly(100L * i);
            value = value.multiply(x).add(coefficient(i));
        }
        return value;
    }

    public Polynomial compose(Polynomial inner) {
        if (inner.equals(X)) {
            return this;
        }
        Polynomial value = ZERO;
        for (int i = degree(); i >= 0; i--) {
            value = value.multiply(inner).add(constant(coefficient(i)));
        }
        return value;
    }

    /** Returns p(x + point). */
    public Polynomial translate(Scalar point) {
        return compose(withRoot(point.negate()));
    }

    public Polynomial monic() {
        return isZero() ? this : multiply(leading().inverse());
    }

    /** The multiple that is easiest to read: over Q, coprime integers with a positive leading one. */
    public Polynomial primitive() {
        return monic();
    }

    public Division divideWithRemainder(Polynomial divisor) {
        int m = divisor.degree();
        Scalar unit = divisor.leading().inverse();
        List<Scalar> lower = divisor.coefficients(0, m);
        List<Scalar> rest = coefficients();
        for (int k = degree() - m; k >= 0; k--) {
            Deadline.check();
            Scalar q = rest.get(k + m).multiply(unit);
            rest.set(k + m, q);
            for (int j = 0; j < m && !q.isZero(); j++) {
                rest.set(k + j, rest.get(k + j).subtract(q.multiply(lower.get(j))));
            }
        }
        int split = Math.min(m, rest.size());
        return new Division(of(rest.subList(split, rest.size())), of(rest.subList(0, split)));
    }

    /** The quotient, dropping any remainder. */
    public Polynomial divide(Polynomial divisor) {
        return divideWithRemainder(divisor).quotient();
    }

    public Polynomial remainder(Polynomial divisor) {
        return degree() < divisor.degree() ? this : divideWithRemainder(divisor).remainder();
    }

    /** The quotient, if there is no remainder. */
    public Optional<Polynomial> divideExactly(Polynomial divisor) {
        Division division = divideWithRemainder(divisor);
        return division.remainder().isZero() ? Optional.of(division.quotient()) : Optional.empty();
    }

    /** The monic gcd. */
    public Polynomial gcd(Polynomial other) {
        return isZero() || other.isZero()
                ? add(other).monic()
                : cofactors(other).gcd();
    }

    /** The gcd of two non-zero polynomials, with both cofactors. */
    public Gcd cofactors(Polynomial other) {
        return euclid(other);
    }

    final Gcd euclid(Polynomial other) {
        Polynomial a = this;
        Polynomial b = other;
        while (!b.isConstant() && !a.isConstant()) {
            Polynomial divisor = b.monic();
            b = a.remainder(divisor);
            a = divisor;
        }
        return b.isZero() ? new Gcd(a, divide(a), other.divide(a)) : new Gcd(ONE, this, other);
    }

    public Polynomial lcm(Polynomial other) {
        return multiply(cofactors(other).right()).monic();
    }

    /** The inverse modulo a coprime polynomial; throws {@link ArithmeticException} if they share a factor. */
    public Polynomial inverseModulo(Polynomial modulus) {
        Polynomial r0 = modulus;
        Polynomial r1 = remainder(modulus);
        Polynomial s0 = ZERO;
        Polynomial s1 = ONE;
        while (!r1.isConstant()) {
            Scalar unit = r1.leading().inverse();
            Polynomial divisor = r1.multiply(unit);
            Polynomial cofactor = s1.multiply(unit);
            Division division = r0.divideWithRemainder(divisor);
            s1 = s0.subtract(division.quotient().multiply(cofactor));
            r1 = division.remainder();
            r0 = divisor;
            s0 = cofactor;
        }
        return s1.multiply(r1.leading().inverse());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial p
                && degree() == p.degree()
                && coefficients().equals(p.coefficients());
    }

    @Override
    public int hashCode() {
        return 31 * degree() + leading().hashCode();
    }

    /** The coefficients, lowest first; for logs and tests. */
    @Override
    public String toString() {
        return coefficients().toString();
    }
}
