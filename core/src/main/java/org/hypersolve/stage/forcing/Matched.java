package org.hypersolve.stage.forcing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.calculus.Wronskians;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.roots.RootSums;

/**
 * Combines a basis so that it has given values and derivatives at a point.
 *
 * @param shifted whether the coefficients are constant, so that the basis may be taken in x − point
 * @param classical whether to take a known Wronskian for the determinant, which the check may fail to confirm
 */
public record Matched(List<Expr> basis, Scalar point, boolean shifted, boolean classical) {

    /** The first derivatives at a point, from order 0 on. Throws {@link Inexpressible} if one has no value. */
    public static List<Scalar> jet(Expr formula, Scalar x, int count) {
        try {
            return Differentiation.jet(formula, count - 1).stream()
                    .map(derivative -> Transcendentals.of(atOrigin(Composition.of(derivative, Exprs.of(x)))))
                    .toList();
        } catch (ArithmeticException pole) {
            throw new Inexpressible("a pole at the switch");
        }
    }

    /** Writes Ai(0) and its like by their values, so that they cancel. */
    private static Expr atOrigin(Expr constant) {
        return Families.applied(constant)
                .filter(f -> f.argument().equals(Exprs.ZERO)
                        && f.parameters().isEmpty()
                        && f.equation().isPresent())
                .flatMap(Applied::definition)
                .orElseGet(() -> Trees.mapChildren(constant, Matched::atOrigin));
    }

    /** Throws {@link Inexpressible} if the basis has no values at the point. */
    public Expr solution(List<Scalar> wanted) {
        List<List<Scalar>> jets = basis.stream()
                .map(y -> jet(y, shifted ? Rational.ZERO : point, basis.size()))
                .toList();
        List<Scalar> weights = wronskian(jets.get(0).get(0))
                .map(w -> List.of(
                        cross(wanted, jets.get(1)).divide(w),
                        cross(jets.get(0), wanted).divide(w)))
                .or(() -> RootSums.combination(jets, wanted))
                .orElseThrow(() -> new Inexpressible("a basis that is dependent at the switch"));
        Expr sum = Exprs.sum(IntStream.range(0, basis.size())
                .mapToObj(k ->
                        Exprs.scale(shifted ? weights.get(k) : Identities.simplified(weights.get(k)), basis.get(k)))
                .toList());
        return shifted ? Composition.of(sum, Exprs.of(Polynomial.withRoot(point))) : sum;
    }

    /** Its value for a classical pair of special functions, unless their own values are plainer, as at 0. */
    private Optional<Scalar> wronskian(Scalar value) {
        boolean pair = basis.size() == 2
                && Stream.of(basis.get(0), basis.get(1), Transcendentals.formula(value))
                        .allMatch(y -> Families.in(y).stream()
                                        .filter(f -> f.equation().isPresent())
                                        .count()
                                == 1);
        return (pair && classical && !shifted ? Wronskians.of(basis.get(0), basis.get(1)) : Optional.<Expr>empty())
                .map(w -> jet(w, point, 1).get(0));
    }

    private static Scalar cross(List<Scalar> first, List<Scalar> second) {
        return first.get(0).multiply(second.get(1)).subtract(first.get(1).multiply(second.get(0)));
    }
}
