package org.hypersolve.operator;

import java.util.Optional;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.RationalFunction;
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
        return Polynomials.ratioModulo(a, b, polynomial);
    }
}
