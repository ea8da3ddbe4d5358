package org.hypersolve.operator;

import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.jspecify.annotations.Nullable;

/** What the invariant J says about one place: the data that exp-products leave alone. */
public final class Singularity {
    /** The classes of the paper's remark 2.1. Logarithmic points are true singularities too. */
    public enum Kind {
        /** An exp-product makes the point regular. */
        FALSE,
        /** An integer exponent difference and no logarithm. */
        REMOVABLE,
        /** An exponent difference that is not an integer. */
        TRUE,
        LOGARITHMIC,
        IRREGULAR
    }

    private final Place place;
    private final RationalFunction local;
    private final int poleOrder;
    private final @Nullable Scalar constantSquare;
    private final @Nullable Rational difference;
    private final Kind kind;

    Singularity(Place place, RationalFunction local, int poleOrder) {
        this.place = place;
        this.local = local;
        this.poleOrder = poleOrder;
        this.constantSquare = poleOrder > 2 ? null : constantSquare(place, local, poleOrder);
        this.difference =
                constantSquare instanceof Rational square ? square.root(2).orElse(null) : null;
        this.kind = classify(place, local, poleOrder, difference);
    }

    /** The data of y'' + Jy = 0 at any place, regular ones included. */
    public static Singularity of(RationalFunction invariant, Place place) {
        RationalFunction local = place.localInvariant(invariant);
        return new Singularity(place, local, place.poleOrder(local));
    }

    /** With J = c/t² + ..., the exponents (1 ± Δ)/2 have Δ² = 1 − 4c; and c = 2N/D'' for J = N/D. */
    private static @Nullable Scalar constantSquare(Place place, RationalFunction local, int poleOrder) {
        if (poleOrder < 2) {
            return Rational.ONE;
        }
        return place.constantValue(
                        local.numerator(), local.denominator().derivative().derivative())
                .map(half -> half.multiply(-8).add(1))
                .orElse(null);
    }

    private static Kind classify(Place place, RationalFunction local, int poleOrder, @Nullable Rational difference) {
        if (poleOrder == 0 || poleOrder > 2) {
            return poleOrder == 0 ? Kind.FALSE : Kind.IRREGULAR;
        }
        if (difference == null || !difference.isInteger()) {
            return Kind.TRUE;
        }
        return poleOrder == 1 || LogarithmTest.hasLogarithm(local, place.polynomial(), difference.intValueExact())
                ? Kind.LOGARITHMIC
                : Kind.REMOVABLE;
    }

    public Place place() {
        return place;
    }

    public Kind kind() {
        return kind;
    }

    /** J in the coordinate of the place. */
    public RationalFunction localInvariant() {
        return local;
    }

    /** The order of J's pole; above 2 at an irregular point. */
    public int poleOrder() {
        return poleOrder;
    }

    /** Whether the point has monodromy that no exp-product removes. */
    public boolean isTrue() {
        return kind == Kind.TRUE || kind == Kind.LOGARITHMIC;
    }

    /** The exponent difference Δ ≥ 0 of a regular singular point, if it is rational. */
    public Optional<Rational> rationalDifference() {
        return Optional.ofNullable(difference);
    }

    /** The exponent difference, for a caller who knows that it is rational. */
    public Rational difference() {
        return rationalDifference().orElseThrow();
    }

    /** Δ² at a regular singular point, if it is the same at all conjugates. */
    public Optional<Scalar> constantDifferenceSquared() {
        return Optional.ofNullable(constantSquare);
    }

    /** Δ² at a regular singular point, given as a root of the place's polynomial in any field. */
    public Scalar differenceSquaredAt(Scalar root) {
        return constantDifferenceSquared()
                .orElseGet(() -> local.numerator()
                        .evaluate(root)
                        .divide(local.denominator().derivative().derivative().evaluate(root))
                        .multiply(-8)
                        .add(1));
    }
}
