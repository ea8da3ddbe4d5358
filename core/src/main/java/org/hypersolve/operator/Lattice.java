package org.hypersolve.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.ChineseRemainder;
import org.hypersolve.algebra.Deadline;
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
     * first is unique. Over Q this is computed modulo one prime, which can only make it larger.
     */
    public int gap() {
        for (long p = Primes.largest(); isOverQ(); p = Primes.before(p)) {
            Optional<Reduced> image = reduceModulo(p);
            if (image.isPresent()) {
                return image.get().gap();
            }
        }
        return reduce(p -> p).gap();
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
        List<Polynomial> row = isOverQ() ? reconstruct(pick) : pick.apply(reduce(p -> p));
        return new Element(row.get(0), row.get(1).multiply(places));
    }

    private List<Polynomial> reconstruct(Function<Reduced, List<Polynomial>> pick) {
        // An unlucky prime changes the degrees, so images are gathered by shape, and the true shape prevails.
        Map<List<Integer>, ChineseRemainder> byShape = new LinkedHashMap<>();
        int due = 1;
        for (long p = Primes.largest(), count = 1; ; p = Primes.before(p), count++) {
            Optional<List<Polynomial>> row = reduceModulo(p).map(pick);
            if (row.isEmpty()) {
                continue;
            }
            long[] a = row.get().get(0).residues(p);
            long[] s = row.get().get(1).residues(p);
            long[] joined = Arrays.copyOf(a, a.length + s.length);
            System.arraycopy(s, 0, joined, a.length, s.length);
            List<Integer> shape = List.of(a.length, s.length);
            ChineseRemainder images =
                    byShape.getOrDefault(shape, ChineseRemainder.EMPTY).with(joined, p);
            byShape.put(shape, images);
            if (count >= due) {
                due += 1 + due / 4;
                Optional<List<Polynomial>> found = images.rationals()
                        .map(c -> List.of(
                                Polynomial.of(c.subList(0, a.length)), Polynomial.of(c.subList(a.length, c.size()))));
                if (found.isPresent() && agrees(found.get(), pick, Primes.before(p))) {
                    return found.get();
                }
            }
        }
    }

    private boolean agrees(List<Polynomial> row, Function<Reduced, List<Polynomial>> pick, long p) {
        return reduceModulo(p)
                .map(pick)
                .filter(image -> image.get(0).subtract(row.get(0)).isZero()
                        && image.get(1).subtract(row.get(1)).isZero())
                .isPresent();
    }

    private Optional<Reduced> reduceModulo(long p) {
        Deadline.check();
        try {
            return Optional.of(reduce(polynomial -> polynomial.modulo(p)));
        } catch (ArithmeticException badPrime) {
            return Optional.empty();
        }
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
                Polynomial s = Riccati.expand(numerator, denominator, place, condition.difference(), condition.raise());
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
                infinity.difference(),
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
