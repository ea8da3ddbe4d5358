package org.hypersolve.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/** A product of powers of atoms, times exp(exponential). */
record Monomial(Map<Atom, Scalar> exponents, AlgebraicFunction exponential) {
    static Monomial one(FunctionField field) {
        return new Monomial(Map.of(), field.element(Rational.ZERO));
    }

    boolean isOne() {
        return exponents.isEmpty() && exponential.isZero();
    }

    Scalar exponent(Atom atom) {
        return exponents.getOrDefault(atom, Rational.ZERO);
    }

    Monomial times(Atom atom, Scalar exponent) {
        return multiply(new Monomial(Map.of(atom, exponent), exponential.field().element(Rational.ZERO)));
    }

    Monomial multiply(Monomial other) {
        Map<Atom, Scalar> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((atom, exponent) -> product.merge(atom, exponent, Scalar::add));
        product.values().removeIf(Scalar::isZero);
        return new Monomial(product, exponential.add(other.exponential));
    }

    Monomial inverse() {
        Map<Atom, Scalar> negated = new LinkedHashMap<>();
        exponents.forEach((atom, exponent) -> negated.put(atom, exponent.negate()));
        return new Monomial(negated, exponential.negate());
    }

    /** The quotient this/other, if it lies in the function field. */
    Optional<AlgebraicFunction> ratioTo(Monomial other) {
        FunctionField field = exponential.field();
        if (!exponential.equals(other.exponential)) {
            return Optional.empty();
        }
        Map<Atom, Scalar> quotient = exponents.equals(other.exponents) ? Map.of() : multiply(other.inverse()).exponents;
        for (Atom atom : quotient.keySet()) {
            if (!(atom instanceof Atom.Base)) {
                return Optional.empty();
            }
        }
        Optional<AlgebraicFunction> ratio = Optional.of(field.element(Rational.ONE));
        for (Map.Entry<Atom, Scalar> entry : quotient.entrySet()) {
            ratio = ratio.flatMap(r -> ((Atom.Base) entry.getKey())
                    .value()
                    .inField()
                    .flatMap(base -> powerInField(base, entry.getValue()))
                    .map(r::multiply));
        }
        return ratio;
    }

    /** An integer power, or a half-integer power of a rational number or of the field's radicand. */
    private static Optional<AlgebraicFunction> powerInField(AlgebraicFunction base, Scalar exponent) {
        if (!(exponent.multiply(2) instanceof Rational twice) || !twice.isInteger()) {
            return Optional.empty();
        }
        if (exponent.isInteger()) {
            return Optional.of(base.pow(twice.intValueExact() / 2));
        }
        FunctionField field = base.field();
        if (base.isRational()
                && base.coordinate(0).isConstant()
                && base.coordinate(0).numerator().leading() instanceof Rational c) {
            return Optional.of(field.element(new Radicals().sqrt(c).pow(twice.intValueExact())));
        }
        return field.radicand()
                .filter(d -> base.equals(field.element(RationalFunction.of(d))))
                .map(d -> field.generator().pow(twice.intValueExact()));
    }
}
