package org.hypersolve.formula.ring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/** A product of powers of atoms, times exp(exponential). */
public record Monomial(Map<Atom, Scalar> exponents, AlgebraicFunction exponential) {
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

    Monomial without(Atom atom) {
        return select(other -> other != atom, true);
    }

    /** The powers of some of the atoms, with or without the exponential. */
    Monomial select(Predicate<Atom> test, boolean withExponential) {
        Map<Atom, Scalar> kept = new LinkedHashMap<>();
        exponents.forEach((atom, exponent) -> {
            if (test.test(atom)) {
                kept.put(atom, exponent);
            }
        });
        return new Monomial(
                kept, withExponential ? exponential : exponential.field().element(Rational.ZERO));
    }

    Monomial multiply(Monomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        Map<Atom, Scalar> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((atom, exponent) -> product.merge(atom, exponent, Scalar::add));
        product.values().removeIf(Scalar::isZero);
        return new Monomial(product, other.exponential.isZero() ? exponential : exponential.add(other.exponential));
    }

    Monomial inverse() {
        Map<Atom, Scalar> negated = new LinkedHashMap<>(exponents);
        negated.replaceAll((atom, exponent) -> exponent.negate());
        return new Monomial(negated, exponential.negate());
    }

    /** What two monomials share if their ratio lies in the function field: all but the powers of its elements. */
    Monomial transcendentalPart() {
        return select(atom -> !(atom instanceof Atom.Base base && base.inField().isPresent()), true);
    }

    /** The quotient this/other, if it lies in the function field. */
    Optional<AlgebraicFunction> ratioTo(Monomial other) {
        if (!exponential.equals(other.exponential)) {
            return Optional.empty();
        }
        Map<Atom, Scalar> quotient = exponents.equals(other.exponents) ? Map.of() : multiply(other.inverse()).exponents;
        Optional<AlgebraicFunction> ratio = Optional.of(exponential.field().element(Rational.ONE));
        for (Map.Entry<Atom, Scalar> entry : quotient.entrySet()) {
            Optional<AlgebraicFunction> base = entry.getKey() instanceof Atom.Base b ? b.inField() : Optional.empty();
            ratio = ratio.flatMap(
                    r -> base.flatMap(b -> powerInField(b, entry.getValue())).map(r::multiply));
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
