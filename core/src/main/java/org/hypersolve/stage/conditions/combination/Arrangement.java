package org.hypersolve.stage.conditions.combination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.Circular;
import org.hypersolve.formula.family.elementary.ExpAndLog;

/** Arranges the terms of a finished formula as a textbook would, even where that is a little longer. */
final class Arrangement {
    private Arrangement() {}

    static Expr of(Expr formula) {
        return Signs.absorbed(underEnvelopes(byParameter(distributed(formula))));
    }

    /** A damped oscillation is its exponential times a sum of waves, with their weights beside them. */
    static Expr underEnvelopes(Expr formula) {
        Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
        for (Expr term : formula instanceof Expr.Sum sum ? sum.terms() : List.of(formula)) {
            groups.computeIfAbsent(envelope(term).orElse(term), key -> new ArrayList<>())
                    .add(term);
        }
        List<Expr> terms = new ArrayList<>();
        groups.forEach((envelope, group) -> terms.add(
                group.size() == 1 || envelope.equals(group.get(0))
                        ? Exprs.sum(
                                group.stream().map(Arrangement::withRootInside).toList())
                        : Exprs.product(
                                envelope,
                                Exprs.sum(group.stream()
                                        .map(term -> without(term, envelope))
                                        .toList()))));
        return Exprs.sum(terms);
    }

    /** The exponential of a term such as 3·exp(−t)·sin 2t. */
    private static Optional<Expr> envelope(Expr term) {
        List<Applied> functions = Exprs.factorsOf(Trees.variablePart(term)).stream()
                .flatMap(factor -> Families.applied(factor).stream())
                .toList();
        boolean damped = Exprs.factorsOf(Trees.variablePart(term)).size() == 2
                && functions.stream().anyMatch(f -> f.family() == Circular.COS || f.family() == Circular.SIN);
        return functions.stream()
                .filter(f -> damped && f.family() == ExpAndLog.EXP)
                .map(Applied::formula)
                .findFirst();
    }

    private static Expr without(Expr product, Expr factor) {
        return Exprs.product(Exprs.factorsOf(product).stream()
                .filter(other -> !other.equals(factor))
                .toList());
    }

    /** (√11·cos t + sin t)/√11 is cos t + (sin t)/√11. */
    private static Expr withRootInside(Expr term) {
        Scalar factor = Exprs.constantFactor(term);
        List<Expr> sums = Exprs.factorsOf(term).stream()
                .filter(Expr.Sum.class::isInstance)
                .toList();
        boolean cancels = factor instanceof Algebraic
                && sums.size() == 1
                && Trees.children(sums.get(0)).stream()
                        .anyMatch(part -> Exprs.constantFactor(part).multiply(factor) instanceof Rational);
        return cancels
                ? Exprs.product(
                        without(without(term, sums.get(0)), Exprs.of(factor)),
                        Exprs.sum(Trees.children(sums.get(0)).stream()
                                .map(part -> Exprs.scale(factor, part))
                                .toList()))
                : term;
    }

    /** A denominator that only some terms need goes back to them. */
    private static Expr distributed(Expr formula) {
        List<Expr> factors = Exprs.factorsOf(formula);
        if (factors.size() != 2
                || !(Exprs.constantFactor(formula) instanceof Rational fraction && !fraction.isInteger())
                || !(factors.get(1) instanceof Expr.Sum sum)) {
            return formula;
        }
        List<Expr> terms = sum.terms().stream()
                .map(term -> Collected.of(Exprs.scale(fraction, term)).toExpr())
                .toList();
        boolean cancels = sum.terms().stream()
                .anyMatch(term -> content(term) instanceof Rational c
                        && !c.multiply(fraction).denominator().equals(fraction.denominator()));
        return cancels ? Exprs.sum(terms) : formula;
    }

    private static Scalar content(Expr term) {
        return Exprs.factorsOf(term).stream()
                .flatMap(factor -> Collected.polynomial(factor).stream())
                .filter(polynomial -> Extension.in(polynomial).isEmpty())
                .map(polynomial -> Polynomials.content(List.of(polynomial)))
                .reduce(Rational.ONE, Scalar::multiply);
    }

    /** In a rational function, a parameter that is merely added stands apart: T₀ + q(R² − r²)/(4k). */
    private static Expr byParameter(Expr formula) {
        Optional<RationalFunction> rational = RationalParts.of(formula);
        for (String name : rational.isPresent() ? Transcendentals.parametersIn(formula) : Set.<String>of()) {
            RationalFunction rest = rational.get().add(Scalar.parameter(name).negate());
            if (!rest.numerator().isConstant()
                    && !Transcendentals.parametersIn(RationalParts.formula(rest))
                            .contains(name)) {
                return Exprs.sum(Exprs.of(Scalar.parameter(name)), Signs.absorbed(Factored.of(rest)));
            }
        }
        return formula;
    }
}
