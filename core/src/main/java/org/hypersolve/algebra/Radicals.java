package org.hypersolve.algebra;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hypersolve.algebra.factor.Trager;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.modular.FiniteImage;
import org.hypersolve.algebra.modular.Modular;
import org.hypersolve.algebra.modular.Primes;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;

/**
 * A field of constants that grows by square roots. A root that the field already holds is never adjoined again, so √6
 * after √2 and √3 is their product. All square roots that meet in one computation must come from one instance.
 */
public final class Radicals {
    /** Each test modulo a prime exposes half of the non-squares. */
    private static final int RESIDUE_TESTS = 8;

    private final SortedSet<Extension> generators = new TreeSet<>();

    /** A square root, extending the field if need be; for a positive rational number, the positive one. */
    public Scalar sqrt(Scalar value) {
        if (value instanceof Rational r && r.signum() < 0) {
            Optional<Scalar> known = sqrtInField(r);
            return known.isPresent() ? known.get() : adjoin(Rational.of(-1)).multiply(sqrt(r.negate()));
        }
        return sqrtInField(value).orElseGet(() -> {
            Scalar outside = squarePart(value);
            Scalar inside = value.divide(outside.square());
            if (inside instanceof Parametric p && looksNegative(p)) {
                return adjoin(Rational.of(-1)).multiply(sqrt(value.negate()));
            }
            boolean becameRational = inside instanceof Rational && !(value instanceof Rational);
            return outside.multiply(becameRational ? sqrt(inside) : adjoin(inside));
        });
    }

    /** A sum such as −k² − V or −(a − p)² − m²: it has a negative square, and no positive term in one parameter or none. */
    private static boolean looksNegative(Parametric value) {
        List<MultivariatePolynomial.Term> plain = value.numerator().terms().stream()
                .filter(term -> term.exponents().size() < 2)
                .toList();
        return value.denominator().size() == 1
                && plain.size() > 1
                && plain.stream().allMatch(term -> term.coefficient().signum() < 0)
                && plain.stream().anyMatch(term -> term.exponents().containsValue(2));
    }

    /** The two roots of a quadratic polynomial, or the root of a linear one. */
    public List<Scalar> roots(Polynomial polynomial) {
        if (polynomial.degree() == 1) {
            return List.of(Extension.rootOf(polynomial));
        }
        Polynomial monic = polynomial.monic();
        Scalar centre = monic.coefficient(1).divide(-2);
        Scalar radius = sqrt(centre.square().subtract(monic.coefficient(0)));
        return List.of(centre.add(radius), centre.subtract(radius));
    }

    /** A root of an irreducible cubic, unless the field has another generator beyond square roots: answers name one. */
    public Optional<Scalar> rootOfCubic(Polynomial cubic) {
        Extension extension = Extension.of(cubic);
        if (generators.stream().anyMatch(other -> other.degree() > 2 && !other.equals(extension))) {
            return Optional.empty();
        }
        generators.addAll(Extension.in(extension.generator()));
        return Optional.of(extension.generator());
    }

    /** Enlarges the field to hold the coefficients. */
    public void include(Polynomial polynomial) {
        generators.addAll(Extension.in(polynomial));
    }

    /** A square root, if the field already holds one. */
    public Optional<Scalar> sqrtInField(Scalar value) {
        generators.addAll(Extension.in(value));
        return sqrtOver(value, List.copyOf(generators));
    }

    private Scalar adjoin(Scalar radicand) {
        return sqrtInField(radicand).orElseGet(() -> {
            Extension extension = Extension.of(Polynomial.of(List.of(radicand.negate(), Rational.ZERO, Rational.ONE)));
            generators.add(extension);
            return extension.generator();
        });
    }

    /** A square root in the field of a sorted list of generators, if there is one. */
    public static Optional<Scalar> sqrtOver(Scalar value, List<Extension> tower) {
        boolean isCheap = tower.isEmpty()
                || value instanceof Rational && tower.get(tower.size() - 1).degree() == 2;
        return isCheap || mayBeSquare(value, tower) ? sqrtIn(value, tower) : Optional.empty();
    }

    private static boolean mayBeSquare(Scalar value, List<Extension> tower) {
        long p = Primes.largest();
        for (int trial = 0; trial < RESIDUE_TESTS && !value.isZero(); trial++) {
            FiniteImage image = FiniteImage.below(p, new TreeSet<>(tower));
            p = image.prime();
            long residue = image.of(Polynomial.constant(value)).map(c -> c[0]).orElse(1L);
            if (Modular.pow(residue, p / 2, p) != 1) {
                return false;
            }
        }
        return true;
    }

    /** Solves (u + v√d)² = a + b√d, where u² = (a ± √(a² − b²d))/2. */
    private static Optional<Scalar> sqrtIn(Scalar value, List<Extension> tower) {
        if (tower.isEmpty() || value.isZero()) {
            Scalar root = value.isZero() ? value : squarePart(value);
            return Optional.of(root).filter(r -> r.square().equals(value));
        }
        Deadline.check();
        Extension top = tower.get(tower.size() - 1);
        List<Extension> below = tower.subList(0, tower.size() - 1);
        Scalar a = top.coordinates(value).coefficient(0);
        Optional<Scalar> radicand = top.radicand();
        if (radicand.isEmpty() && (top.degree() % 2 == 0 || !a.equals(value))) {
            return mayBeSquare(value, tower) ? sqrtByFactoring(value, tower) : Optional.empty();
        }
        if (a.equals(value)) {
            return sqrtIn(a, below)
                    .or(() -> radicand.flatMap(d -> sqrtIn(a.divide(d), below)).map(top.generator()::multiply));
        }
        Scalar b = top.coordinates(value).coefficient(1);
        return radicand.flatMap(d -> sqrtIn(a.square().subtract(b.square().multiply(d)), below))
                .flatMap(n -> sqrtIn(a.add(n).divide(2), below)
                        .or(() -> sqrtIn(a.subtract(n).divide(2), below)))
                .map(u -> u.add(top.generator().multiply(b).divide(u.multiply(2))));
    }

    private static Optional<Scalar> sqrtByFactoring(Scalar value, List<Extension> tower) {
        Polynomial equation = Polynomial.of(List.of(value.negate(), Rational.ZERO, Rational.ONE));
        Polynomial factor = Trager.factor(equation, tower).get(0);
        return factor.degree() == 1 ? Optional.of(factor.coefficient(0)) : Optional.empty();
    }

    /** An s for which value/s² is as plain as we can make it, and 1 if the value is a square. */
    public static Scalar squarePart(Scalar value) {
        if (value instanceof Rational r) {
            return Rational.of(Integers.powerPart(r.numerator().abs().multiply(r.denominator()), 2), r.denominator());
        }
        return value instanceof Parametric p ? p.squarePart() : squarePartOfOneTerm((Algebraic) value);
    }

    /** A denominator stays under the root, unless the generator leaves it. */
    private static Scalar squarePartOfOneTerm(Algebraic value) {
        Polynomial coordinates = value.polynomial();
        int power = coordinates.degree();
        if (coordinates.valuation() < power || (power % 2 == 1 && !isIntegral(coordinates.leading()))) {
            return Rational.ONE;
        }
        return squarePart(coordinates.leading())
                .multiply(value.extension().generator().pow(power / 2));
    }

    private static boolean isIntegral(Scalar value) {
        return value instanceof Algebraic a
                ? isIntegral(a.polynomial().leading())
                : Parametric.denominatorOf(value).isOne();
    }
}
