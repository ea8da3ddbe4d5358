package org.hypersolve.formula.family;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.operator.Operator;

/** Short ways to write the formulas in which families state their facts. */
public final class Facts {
    public static final Scalar I = Extension.I.generator();
    public static final Expr PI = new Expr.Pi();

    /** Up to here, Γ at half an integer is written with √π. */
    private static final Rational MAX_HALF_INTEGER = Rational.of(50);

    private Facts() {}

    /** The monic form of a2·F'' + a1·F' + a0·F. */
    public static Optional<Operator> secondOrder(Polynomial a2, Polynomial a1, Polynomial a0) {
        return Optional.of(Operator.of(RationalFunction.of(a0, a2), RationalFunction.of(a1, a2), RationalFunction.ONE));
    }

    /** From its coefficients, the constant first. */
    public static Polynomial polynomial(Scalar... coefficients) {
        return Polynomial.of(List.of(coefficients));
    }

    public static Expr exp(Expr z) {
        return Exprs.call(Expr.Fn.EXP, z);
    }

    public static Expr log(Expr z) {
        return Exprs.call(Expr.Fn.LOG, z);
    }

    public static Expr square(Expr z) {
        return Exprs.power(z, Rational.of(2));
    }

    public static Expr inverse(Expr z) {
        return Exprs.power(z, Rational.of(-1));
    }

    public static Expr difference(Expr left, Expr right) {
        return Exprs.sum(left, times(Rational.of(-1), right));
    }

    /** A multiple, with the factor taken into a polynomial. */
    public static Expr times(Scalar factor, Expr z) {
        return z instanceof Expr.Poly p ? Exprs.of(p.polynomial().multiply(factor)) : Exprs.scale(factor, z);
    }

    /** Returns 1 + z, as a polynomial if it is one. */
    public static Expr onePlus(Expr z) {
        Expr sum = Exprs.sum(Exprs.ONE, z);
        return RationalParts.of(sum)
                .filter(RationalFunction::isPolynomial)
                .map(value -> Exprs.of(value.numerator()))
                .orElse(sum);
    }

    public static Expr oneMinus(Expr z) {
        return onePlus(Exprs.negate(z));
    }

    /** Γ, evaluated at the positive integers and at 1/2. */
    public static Expr gamma(Scalar value) {
        if (value instanceof Rational r && r.isInteger() && r.signum() > 0) {
            return Exprs.of(Rational.factorial(r.intValueExact() - 1));
        }
        if (value instanceof Rational r
                && !r.isInteger()
                && r.multiply(2).isInteger()
                && r.abs().compareTo(MAX_HALF_INTEGER) <= 0) {
            return r.equals(Rational.HALF)
                    ? Exprs.sqrt(PI)
                    : r.signum() > 0
                            ? Exprs.scale(r.add(-1), gamma(r.add(-1)))
                            : Exprs.scale(r.inverse(), gamma(r.add(1)));
        }
        return Exprs.call(Expr.Fn.GAMMA, Exprs.of(value));
    }

    /** 1/Γ, which is 0 at the poles of Γ. */
    public static Expr overGamma(Scalar value) {
        return isNonPositiveInteger(value) ? Exprs.ZERO : inverse(gamma(value));
    }

    /** Returns sin πa, evaluated at the multiples of 1/2. */
    public static Expr sinPi(Scalar a) {
        if (a.multiply(2) instanceof Rational twice && twice.isInteger()) {
            return Exprs.of(a.isInteger() ? 0 : 2 - twice.mod(4));
        }
        return Exprs.call(Expr.Fn.SIN, Exprs.scale(a, PI));
    }

    public static Expr cosPi(Scalar a) {
        return a.multiply(2).isInteger() ? sinPi(a.add(Rational.HALF)) : Exprs.call(Expr.Fn.COS, Exprs.scale(a, PI));
    }

    public static boolean isNonPositiveInteger(Scalar value) {
        return value instanceof Rational r && r.isInteger() && r.signum() <= 0;
    }

    public static List<Scalar> shifted(List<Scalar> parameters, long shift) {
        return parameters.stream().map(parameter -> parameter.add(shift)).toList();
    }
}
