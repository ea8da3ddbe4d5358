package org.hypersolve.operator;

import java.util.Optional;
import org.hypersolve.algebra.ChineseRemainder;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Primes;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Residue;
import org.hypersolve.algebra.Scalar;

/**
 * A point of the projective line together with its conjugates: the roots of a monic irreducible polynomial, or infinity,
 * which is the root of t in the coordinate t = 1/x.
 */
public record Place(Polynomial polynomial, boolean isInfinity) {
    public static final Place ZERO = of(Polynomial.X);
    public static final Place INFINITY = new Place(Polynomial.X, true);

    public static Place of(Polynomial irreducible) {
        return new Place(irreducible, false);
    }

    /** The number of conjugate points. */
    public int degree() {
        return polynomial.degree();
    }

    /** The invariant J of y'' + Jy = 0 in this place's coordinate. */
    public RationalFunction localInvariant(RationalFunction invariant) {
        return isInfinity ? invariant.atReciprocal().multiply(RationalFunction.X.pow(-4)) : invariant;
    }

    /** The order of the pole of a function of this place's coordinate; 0 if it has none. */
    public int poleOrder(RationalFunction local) {
        int order = 0;
        Optional<Polynomial> rest = local.denominator().divideExactly(polynomial);
        for (; rest.isPresent(); rest = rest.get().divideExactly(polynomial)) {
            order++;
        }
        return order;
    }

    /** The value of a/b at a root. It is found without any work in the residue field if all conjugates agree. */
    public Scalar value(Polynomial a, Polynomial b) {
        return constantValue(a, b).orElseGet(() -> {
            Extension field = Extension.of(polynomial);
            return field.element(a).divide(field.element(b));
        });
    }

    /** The value of a/b, if it is the same at every root. */
    public Optional<Scalar> constantValue(Polynomial a, Polynomial b) {
        Optional<Scalar> guess = degree() > 2 && a.isOverQ() && b.isOverQ() && polynomial.isOverQ()
                ? smallValue(a, b)
                : Optional.empty();
        return guess.isPresent() ? guess : ratioOfRemainders(a, b);
    }

    /** Exact remainders swell, so a small rational value is read off modulo a prime and confirmed by exact division. */
    private Optional<Scalar> smallValue(Polynomial a, Polynomial b) {
        long p = Primes.largest();
        try {
            Scalar image = a.modulo(p)
                    .remainder(polynomial)
                    .leading()
                    .divide(b.modulo(p).remainder(polynomial).leading());
            return ChineseRemainder.EMPTY
                    .with(new long[] {((Residue) image).value()}, p)
                    .rationals()
                    .<Scalar>map(values -> values.get(0))
                    .filter(value -> a.subtract(b.multiply(value))
                            .divideExactly(polynomial)
                            .isPresent());
        } catch (ArithmeticException badPrime) {
            return Optional.empty();
        }
    }

    private Optional<Scalar> ratioOfRemainders(Polynomial a, Polynomial b) {
        Polynomial top = a.remainder(polynomial);
        Polynomial bottom = b.remainder(polynomial);
        Scalar ratio = top.leading().divide(bottom.leading());
        return degree() == 1 || bottom.multiply(ratio).equals(top) ? Optional.of(ratio) : Optional.empty();
    }
}
