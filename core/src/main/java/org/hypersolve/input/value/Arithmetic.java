package org.hypersolve.input.value;

import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Reasons;
import org.hypersolve.input.value.Linear.Kind;

/** Arithmetic on the parts of an equation that refuses whatever is not linear or is beyond the limits. */
public final class Arithmetic {
    private Arithmetic() {}

    static InputException nonlinear(Located where, String reason) {
        return where.unsupported("The equation is nonlinear: " + reason + ". Only linear equations are solved.");
    }

    static Linear add(Linear left, Linear right, Located where) {
        if (left.kind() != right.kind() && !left.is(Kind.COEFFICIENT) && !right.is(Kind.COEFFICIENT)) {
            throw where.invalid(
                    "Some terms hold the unknown function, and others an operator that is applied to nothing.");
        }
        Linear sum = left.add(right);
        return sum.isPolynomial() ? sum : checked(sum, where);
    }

    /** An operator acts on all that is to its right; a form is only scaled by it. */
    static Linear multiply(Linear left, Linear right, Located where) {
        if (left.is(Kind.FORM) && right.is(Kind.FORM)) {
            throw nonlinear(where, "the unknown function is multiplied by itself or by a derivative");
        }
        if (left.is(Kind.FORM) && right.is(Kind.OPERATOR)) {
            throw where.invalid("An operator must stand to the left of the function that it acts on.");
        }
        if (left.isPolynomial() && right.isPolynomial()) {
            Size.of(left).times(Size.of(right)).check(where);
        } else if (!left.isRational() && !right.isRational()) {
            Limits.checkFunctionTerms((double) mostTerms(left) * mostTerms(right), where);
        }
        if (left.is(Kind.OPERATOR)) {
            return compose(left, right.asOperator(), where);
        }
        return checked(left.is(Kind.FORM) ? left.scale(right.free()) : right.scale(left.free()), where);
    }

    private static Linear compose(Linear left, Linear right, Located where) {
        Limits.checkOrder(left.order() + right.order(), where);
        Linear sum = right.scale(left.coefficient(new Linear.Slot(0, 0)));
        Linear derivative = right;
        for (int i = 1; i <= left.order(); i++) {
            derivative = derivative(derivative, where);
            sum = sum.add(derivative.scale(left.coefficient(new Linear.Slot(0, i))));
        }
        return checked(sum, where);
    }

    static Linear derivative(Linear value, Located where) {
        try {
            return checked(value.derivative(), where);
        } catch (Inexpressible | ArithmeticException e) {
            throw where.unsupported("The derivative of this function cannot be written.");
        }
    }

    /** An operator over a coefficient is divided term by term, as Maple prints it. */
    static Linear divide(Linear left, Linear right, Located where) {
        if (right.is(Kind.FORM)) {
            throw nonlinear(where, "the unknown function is in a denominator");
        }
        if (right.is(Kind.OPERATOR)) {
            throw where.invalid("An operator cannot be in a denominator.");
        }
        if (right.free().vanishes()) {
            throw where.invalid("Division by zero.");
        }
        return multiply(Linear.of(right.free().pow(-1)), left, where);
    }

    static Linear power(Linear base, Coefficient exponent, NamedFunctions functions, Located where) {
        Optional<Rational> integer = exponent.number().filter(Rational::isInteger);
        if (integer.isPresent()) {
            return power(base, integer.get(), where);
        }
        if (base.is(Kind.FORM)) {
            throw nonlinear(where, "the unknown function is raised to a power");
        }
        if (base.is(Kind.OPERATOR)) {
            throw where.unsupported(Reasons.ORDER_IS_NO_NUMBER);
        }
        return checked(Linear.of(functions.power(base.free(), exponent, where)), where);
    }

    private static Linear power(Linear base, Rational integer, Located where) {
        if (base.is(Kind.FORM) && !integer.isOne()) {
            throw nonlinear(where, "the unknown function is raised to a power");
        }
        Linear one = Linear.of(Coefficient.ONE);
        if (integer.signum() < 0) {
            return power(divide(one, base, where), integer.negate(), where);
        }
        int exponent = integer.numerator().bitLength() > 30
                ? Integer.MAX_VALUE
                : integer.numerator().intValue();
        if (base.is(Kind.COEFFICIENT)) {
            Size.of(base).pow(exponent).check(where);
            Limits.checkExponent(integer, where);
            return checked(Linear.of(base.free().pow(exponent)), where);
        }
        Limits.checkOrder(exponent, where);
        Linear power = exponent == 0 ? one : base;
        for (int i = 1; i < exponent; i++) {
            power = multiply(base, power, where);
        }
        return power;
    }

    public static Linear checked(Linear value, Located where) {
        Deadline.check();
        Limits.checkOrder(value.order(), where);
        Size.of(value).check(where);
        if (!value.isRational()) {
            Limits.checkFunctionTerms(mostTerms(value), where);
            value.terms().values().forEach(coefficient -> Size.checkFunctions(coefficient, where));
            Size.checkFunctions(value.free(), where);
        }
        return value;
    }

    private static int mostTerms(Linear value) {
        return value.terms().values().stream()
                .mapToInt(Coefficient::terms)
                .reduce(value.free().terms(), Math::max);
    }
}
