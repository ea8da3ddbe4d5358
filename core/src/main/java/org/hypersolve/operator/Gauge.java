package org.hypersolve.operator;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;

/**
 * A gauge transformation between normal forms. It sends a solution Y of the source to the solution (aY + bY')/√W of the
 * target, where W is its determinant.
 */
public record Gauge(Lattice.Element element, RationalFunction determinant, NormalForm target) {
    /** Empty if the operator annihilates a solution. */
    public static Optional<Gauge> of(NormalForm source, Lattice.Element element) {
        List<Polynomial> reduced = Polynomials.primitive(List.of(element.a(), element.b()));
        RationalFunction j = source.invariant();
        RationalFunction a = RationalFunction.of(reduced.get(0));
        RationalFunction b = RationalFunction.of(reduced.get(1));
        // The first and second derivatives of aY + bY' are a1·Y + b1·Y' and a2·Y + b2·Y'.
        RationalFunction a1 = a.derivative().subtract(b.multiply(j));
        RationalFunction b1 = a.add(b.derivative());
        RationalFunction w = a.multiply(b1).subtract(b.multiply(a1));
        if (w.isZero()) {
            return Optional.empty();
        }
        RationalFunction p = w.logarithmicDerivative().negate();
        RationalFunction q = b.isZero()
                ? j
                : a1.add(b1.derivative()).add(p.multiply(b1)).divide(b).negate();
        NormalForm target = NormalForm.of(NormalForm.invariantOf(p, q), source.finitePlaces());
        return Optional.of(new Gauge(new Lattice.Element(reduced.get(0), reduced.get(1)), w, target));
    }

    /** The operator that, with the factor 1/√W, takes the solutions of the target back to those of the source. */
    public Operator inverse() {
        RationalFunction b = RationalFunction.of(element.b());
        RationalFunction half = determinant.logarithmicDerivative().multiply(Rational.HALF);
        return Operator.of(RationalFunction.of(element.a()).add(b.derivative()).subtract(b.multiply(half)), b.negate());
    }

    /** An operator on the solutions of an equation's normal form, rewritten for those of the equation itself. */
    public static Operator onSolutionsOf(SecondOrder equation, Lattice.Element element) {
        RationalFunction shift = equation.p().multiply(element.b()).multiply(Rational.HALF);
        return Operator.of(RationalFunction.of(element.a()).add(shift), RationalFunction.of(element.b()));
    }
}
