package org.hypersolve.method.confluent;

import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.NormalForm;

/**
 * The equation θ²w = Qw, with θ = g·d/dg and 4Q = z² − 2κz + μ², in the variable x. Its solutions are Whittaker's
 * functions of 2z divided by √z; for κ = 0, the modified Bessel functions of z and of order μ.
 */
record Whittaker(Argument z, Scalar kappa, Scalar mu) {
    /** The equation of which the given one is an exp-product, if there is one with this argument. */
    static Optional<Whittaker> along(Argument z, NormalForm equation) {
        // With s = g'/g, the functions w/√s have the invariant (s'/s)'/2 − (s'/s)²/4 − s²Q.
        RationalFunction s = z.slope();
        Polynomial singular = s.numerator().multiply(s.denominator());
        if (equation.finitePlaces().stream()
                .anyMatch(p -> singular.divideExactly(p).isEmpty())) {
            return Optional.empty();
        }
        RationalFunction rest = NormalForm.invariantOf(
                        s.logarithmicDerivative().negate(), equation.invariant().negate())
                .multiply(4)
                .divide(s.square())
                .subtract(z.g());
        RationalFunction linear = rest.isConstant() || !z.isRational()
                ? RationalFunction.ZERO
                : rest.derivative().divide(z.rational().derivative());
        RationalFunction square = rest.subtract(linear.multiply(z.rational()));
        if (!linear.isConstant() || !square.isConstant()) {
            return Optional.empty();
        }
        Scalar kappa = linear.isZero()
                ? Rational.ZERO
                : linear.numerator().leading().divide(z.scale().multiply(-2));
        return Optional.of(
                new Whittaker(z, kappa, z.radicals().sqrt(square.numerator().coefficient(0))));
    }

    boolean isBessel() {
        return kappa.isZero();
    }

    /** Whether the solutions have a logarithm at z = 0, unless they are elementary. */
    boolean hasLogarithm() {
        return (isBessel() ? mu : mu.multiply(2)).isInteger();
    }

    /** Whether both are irreducible and contiguous, so that a gauge leads from one to the other. */
    boolean isEquivalentTo(Whittaker other) {
        Scalar shift = kappa.subtract(other.kappa);
        return Stream.of(mu, mu.negate())
                        .noneMatch(m -> m.add(kappa).add(Rational.HALF).isInteger())
                && Stream.of(mu.subtract(other.mu), mu.add(other.mu))
                        .anyMatch(d -> d.multiply(2).isInteger() && d.add(shift).isInteger());
    }

    /** Returns Q. */
    RationalFunction potential() {
        RationalFunction even = z.g().add(mu.square());
        return (isBessel()
                        ? even
                        : even.add(
                                z.rational().multiply(kappa.multiply(z.scale()).multiply(-2))))
                .multiply(Rational.of(1, 4));
    }
}
