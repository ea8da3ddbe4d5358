package org.hypersolve.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.FiniteImage;
import org.hypersolve.algebra.Multimodular;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Primes;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/**
 * A K[x]-module of operators G = a + b∂ on the solutions of a normal form: those that lower no exponent, and at chosen
 * places raise one of the two by a given amount. Integral bases, the positive gauge and the removal of apparent
 * singularities are all such lattices.
 *
 * <p>With R the product of the finite places, b = R·s, and each condition is a congruence a ≡ T·s. The condition at infinity
 * is one more, and normalising there is then Euclid's algorithm stopped half way. Over Q the congruences have far longer
 * numbers than the result, so all is done modulo primes and the result reconstructed.
 */
public final class Lattice {
    /** At the place, G must raise the exponent (1 − difference)/2 by this much. The difference may have either sign. */
    public record Condition(Place place, Scalar difference, int raise) {}

    /** The operator a + b∂. */
    public record Element(Polynomial a, Polynomial b) {}

    /** The reduced remainder sequence's two rows (r, s), the one of lower degree at infinity first. */
    private record Reduced(List<Polynomial> best, List<Polynomial> other, int gap) {}

    private final RationalFunction invariant;
    private final RationalFunction invariantAtInfinity;
    private final Polynomial places;
    private final List<Condition> finite = new ArrayList<>();
    private final Condition infinity;

    /** Regular points need no condition. */
    public Lattice(NormalForm form, List<Condition> conditions) {
        Singularity atInfinity = form.at(Place.INFINITY);
        Condition last = new Condition(Place.INFINITY, Rational.ONE, atInfinity.poleOrder() == 0 ? 1 : 0);
        List<Polynomial> singular = form.finitePlaces();
        Polynomial product = Polynomials.product(singular);
        for (Condition condition : conditions) {
            Polynomial place = condition.place().polynomial();
            if (condition.place().isInfinity()) {
                last = condition;
            } else {
                product = singular.contains(place) ? product : product.lcm(place);
                finite.add(condition);
            }
        }
        this.invariant = form.invariant();
        this.invariantAtInfinity = atInfinity.localInvariant();
        this.places = product;
        this.infinity = last;
    }

    /**
     * How much more the second element of the normalised basis grows at infinity than the first. If it is positive, the
     * first is unique. It is computed modulo one prime, which can only make it larger.
     */
    public int gap() {
        SortedSet<Extension> generators = Extension.in(places);
        generators.addAll(Extension.in(invariant.numerator()));
        generators.addAll(Extension.in(infinity.difference()));
        for (Condition condition : finite) {
            generators.addAll(Extension.in(condition.difference()));
            generators.addAll(Extension.in(condition.place().polynomial()));
        }
        for (long bound = Primes.largest(); ; ) {
            FiniteImage image = FiniteImage.below(bound, generators);
            try {
                return reduce(image::apply).gap();
            } catch (ArithmeticException badPrime) {
                bound = image.prime();
            }
        }
    }

    /** The element that grows least at infinity. */
    public Element best() {
        return normalised(Reduced::best);
    }

    /** The element that completes {@link #best()} to a basis that is normalised at infinity. */
    public Element complement() {
        return normalised(Reduced::other);
    }

    /** A triangular basis, before normalisation. */
    public List<Element> triangularBasis() {
        List<Polynomial> congruence = congruence(p -> p);
        return List.of(new Element(congruence.get(0), Polynomial.ZERO), new Element(congruence.get(1), places));
    }

    private boolean isOverQ() {
        boolean rational = invariant.isOverQ() && infinity.difference() instanceof Rational;
        for (Condition condition : finite) {
            rational &= condition.difference() instanceof Rational
                    && condition.place().polynomial().isOverQ();
        }
        return rational;
    }

    private Element normalised(Function<Reduced, List<Polynomial>> pick) {
        List<Polynomial> row = isOverQ()
                ? Multimodular.reconstruct(prime -> pick.apply(reduce(p -> p.modulo(prime))))
                : pick.apply(reduce(p -> p));
        return new Element(row.get(0), row.get(1).multiply(places));
    }

    private static Scalar difference(Condition condition, UnaryOperator<Polynomial> image) {
        return image.apply(Polynomial.constant(condition.difference())).coefficient(0);
    }

    /** Returns (M, T) such that the finite conditions say a ≡ T·s modulo M. */
    private List<Polynomial> congruence(UnaryOperator<Polynomial> image) {
        Polynomial numerator = image.apply(invariant.numerator());
        Polynomial denominator = image.apply(invariant.denominator());
        Polynomial all = image.apply(places);
        Polynomial modulus = image.apply(Polynomial.ONE);
        Polynomial residue = image.apply(Polynomial.ZERO);
        for (Condition condition : finite) {
            if (condition.raise() > 0) {
                Polynomial place = image.apply(condition.place().polynomial());
                Polynomial power = place.pow(condition.raise());
                Polynomial s =
                        Riccati.expand(numerator, denominator, place, difference(condition, image), condition.raise());
                Polynomial missing = all.divide(place).multiply(s).add(residue).remainder(power);
                residue = residue.subtract(modulus.multiply(
                        missing.multiply(modulus.inverseModulo(power)).remainder(power)));
                modulus = modulus.multiply(power);
            }
        }
        return List.of(modulus, residue);
    }

    /** The growth of G at infinity is the larger of deg r and deg Rs, where r = x^(k+1)·(a + b·Y'/Y) to k terms. */
    private Reduced reduce(UnaryOperator<Polynomial> image) {
        int k = infinity.raise();
        Polynomial local = Riccati.expand(
                image.apply(invariantAtInfinity.numerator()),
                image.apply(invariantAtInfinity.denominator()),
                image.apply(Polynomial.X),
                difference(infinity, image),
                k);
        Polynomial tail = image.apply(places)
                .multiply(Polynomial.ONE.subtract(local).truncate(k).reverse(k));
        List<Polynomial> congruence = congruence(image);
        Polynomial r0 = congruence.get(0).shiftLeft(k + 1);
        Polynomial s0 = image.apply(Polynomial.ZERO);
        Polynomial r1 = congruence.get(1).shiftLeft(k + 1).add(tail).remainder(r0);
        Polynomial s1 = image.apply(Polynomial.ONE);
        while (r1.degree() >= s1.degree() + places.degree()) {
            Scalar unit = r1.leading().inverse();
            Polynomial r = r1.multiply(unit);
            Polynomial s = s1.multiply(unit);
            Polynomial.Division division = r0.divideWithRemainder(r);
            r1 = division.remainder();
            s1 = s0.subtract(division.quotient().multiply(s));
            r0 = r;
            s0 = s;
        }
        Scalar unit = s1.leading().inverse();
        List<Polynomial> first = List.of(r0.subtract(tail.multiply(s0)).shiftLeft(-k - 1), s0);
        List<Polynomial> second =
                List.of(r1.subtract(tail.multiply(s1)).shiftLeft(-k - 1).multiply(unit), s1.multiply(unit));
        int excess = r0.degree() - s1.degree() - places.degree();
        return excess < 0 ? new Reduced(first, second, -excess) : new Reduced(second, first, excess);
    }
}
