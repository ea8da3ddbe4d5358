package org.hypersolve.algebra;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A quotient of coprime polynomials with a monic denominator. */
public final class RationalFunction implements FieldElement<RationalFunction> {
    public static final RationalFunction ZERO = of(Polynomial.ZERO);
    public static final RationalFunction ONE = of(Polynomial.ONE);
    public static final RationalFunction X = of(Polynomial.X);

    private final Polynomial numerator;
    private final Polynomial denominator;

    private RationalFunction(Polynomial numerator, Polynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static RationalFunction of(Polynomial polynomial) {
        return new RationalFunction(polynomial, Polynomial.ONE);
    }

    public static RationalFunction of(Scalar constant) {
        return of(Polynomial.constant(constant));
    }

    public static RationalFunction of(Polynomial numerator, Polynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator.isZero()) {
            return ZERO;
        }
        Polynomial.Gcd common = numerator.cofactors(denominator);
        return ofCoprime(common.left(), common.right());
    }

    /** Skips the gcd, for a caller who knows that it is 1. */
    public static RationalFunction ofCoprime(Polynomial numerator, Polynomial denominator) {
        Scalar unit = denominator.leading().inverse();
        return new RationalFunction(numerator.multiply(unit), denominator.multiply(unit));
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    /** The order of growth at infinity, for a non-zero function. */
    public int degree() {
        return numerator.degree() - denominator.degree();
    }

    /** The degree as a map of the projective line. */
    public int mapDegree() {
        return Math.max(numerator.degree(), denominator.degree());
    }

    @Override
    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isPolynomial() {
        return denominator.isConstant();
    }

    public boolean isConstant() {
        return isPolynomial() && numerator.isConstant();
    }

    public boolean isOverQ() {
        return numerator.isOverQ() && denominator.isOverQ();
    }

    /** Henrici's method: only the common part of the denominators can cancel. */
    @Override
    public RationalFunction add(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        Polynomial.Gcd common = denominator.cofactors(other.denominator);
        Polynomial sum = numerator.multiply(common.right()).add(other.numerator.multiply(common.left()));
        Polynomial.Gcd cancelled = sum.cofactors(common.gcd());
        return new RationalFunction(
                cancelled.left(), cancelled.right().multiply(common.left()).multiply(common.right()));
    }

    public RationalFunction add(Scalar constant) {
        return new RationalFunction(numerator.add(denominator.multiply(constant)), denominator);
    }

    @Override
    public RationalFunction multiply(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (isConstant() || other.isConstant()) {
            return new RationalFunction(
                    numerator.multiply(other.numerator), isConstant() ? other.denominator : denominator);
        }
        Polynomial.Gcd first = numerator.cofactors(other.denominator);
        Polynomial.Gcd second = other.numerator.cofactors(denominator);
        return new RationalFunction(
                first.left().multiply(second.left()), first.right().multiply(second.right()));
    }

    public RationalFunction multiply(Polynomial factor) {
        return multiply(of(factor));
    }

    public RationalFunction multiply(Scalar factor) {
        return factor.isZero() ? ZERO : new RationalFunction(numerator.multiply(factor), denominator);
    }

    public RationalFunction multiply(long factor) {
        return multiply(Rational.of(factor));
    }

    @Override
    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    @Override
    public RationalFunction inverse() {
        return ofCoprime(denominator, numerator);
    }

    public RationalFunction square() {
        return pow(2);
    }

    public RationalFunction pow(int exponent) {
        return exponent < 0
                ? inverse().pow(-exponent)
                : new RationalFunction(numerator.pow(exponent), denominator.pow(exponent));
    }

    public RationalFunction derivative() {
        if (isPolynomial()) {
            return of(numerator.derivative());
        }
        // Each pole deepens by exactly one, so nothing is left to cancel.
        Polynomial.Gcd common = denominator.cofactors(denominator.derivative());
        return new RationalFunction(
                numerator.derivative().multiply(common.left()).subtract(numerator.multiply(common.right())),
                denominator.multiply(common.left()));
    }

    /** Returns f'/f. */
    public RationalFunction logarithmicDerivative() {
        return of(numerator.derivative(), numerator).subtract(of(denominator.derivative(), denominator));
    }

    /** Throws {@link ArithmeticException} at a pole. */
    public Scalar evaluate(Scalar x) {
        return numerator.evaluate(x).divide(denominator.evaluate(x));
    }

    public RationalFunction compose(RationalFunction inner) {
        int n = mapDegree();
        return inner.isConstant()
                ? of(evaluate(inner.numerator.coefficient(0)))
                : ofCoprime(homogenised(numerator, n, inner), homogenised(denominator, n, inner));
    }

    /** Returns B^n·p(A/B) for inner = A/B. */
    private static Polynomial homogenised(Polynomial p, int n, RationalFunction inner) {
        Polynomial value = Polynomial.constant(p.coefficient(n));
        Polynomial power = Polynomial.ONE;
        for (int i = n - 1; i >= 0; i--) {
            power = power.multiply(inner.denominator);
            value = value.multiply(inner.numerator).add(power.multiply(p.coefficient(i)));
        }
        return value;
    }

    /** Returns f(1/x). */
    public RationalFunction atReciprocal() {
        return isZero() ? this : ofCoprime(numerator.reverse(mapDegree()), denominator.reverse(mapDegree()));
    }

    /** Applies a field homomorphism to the coefficients. */
    public RationalFunction map(UnaryOperator<Scalar> function) {
        return of(numerator.map(function), denominator.map(function));
    }

    /** The monic lcm of the denominators. */
    public static Polynomial commonDenominator(List<RationalFunction> functions) {
        Polynomial lcm = Polynomial.ONE;
        for (RationalFunction function : functions) {
            lcm = lcm.lcm(function.denominator);
        }
        return lcm;
    }

    /** The numerator over a multiple of the denominator. */
    public Polynomial numeratorOver(Polynomial commonDenominator) {
        return numerator.multiply(commonDenominator.divide(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction f
                && numerator.equals(f.numerator)
                && denominator.equals(f.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
