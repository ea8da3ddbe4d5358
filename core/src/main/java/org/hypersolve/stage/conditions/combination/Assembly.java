package org.hypersolve.stage.conditions.combination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Wronskians;
import org.hypersolve.formula.constant.ConstantSymbols;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.stage.conditions.anchor.Waves;
import org.hypersolve.stage.conditions.local.Chart;
import org.hypersolve.stage.conditions.local.Expansion;
import org.hypersolve.stage.conditions.local.FunctionSeries;
import org.hypersolve.stage.conditions.local.LocalSeries;
import org.hypersolve.stage.conditions.local.Nullity;
import org.hypersolve.stage.conditions.local.Regime;

/** Writes offset + Σ weight·basis as a textbook would: like terms collected, and the constants written out. */
public record Assembly(Expr offset, List<Expr> basis) {

    /** Equal formulas, the shortest first. The weights may also be taken times the ratio, whose value is 1. */
    public List<Expr> forms(List<Scalar> weights, Scalar ratio) {
        return Stream.of(ratio, Rational.ONE)
                .distinct()
                .flatMap(factor -> forms(weights.stream()
                        .map(factor::multiply)
                        .map(Assembly::simplified)
                        .toList()))
                .distinct()
                .sorted(Comparator.comparingInt(Trees::size))
                .toList();
    }

    /** A multiple of the combination without denominators or a constant in front, for an offset that is zero. */
    public List<Expr> formsUpToFactor(List<Scalar> weights) {
        List<Scalar> simple = weights.stream().map(Assembly::simplified).toList();
        Scalar content = Polynomials.content(List.of(Polynomial.of(simple)));
        return forms(simple.stream().map(weight -> weight.divide(content)).toList(), Rational.ONE).stream()
                .map(form -> Trees.isConstant(form) && !(form instanceof Expr.Tuple) ? Exprs.ONE : form)
                .map(form -> form instanceof Expr.Product ? Trees.variablePart(form) : form)
                .toList();
    }

    /**
     * The Wronskian of two solutions at a regular point in their special values, over its classical value. It is 1, and
     * takes that determinant out of the denominators of the weights.
     */
    public Scalar wronskianRatio(Scalar point, List<Scalar> weights) {
        if (basis.size() != 2
                || basis.get(0) instanceof Expr.Tuple
                || FunctionSeries.callsIn(Exprs.sum(basis)).isEmpty()
                || weights.stream().allMatch(w -> Parametric.denominatorOf(w).size() == 1)) {
            return Rational.ONE;
        }
        Optional<Expr> classical = Wronskians.of(basis.get(0), basis.get(1));
        if (classical.isEmpty()) {
            return Rational.ONE;
        }
        List<LocalSeries> series = Expansion.upTo(
                Rational.of(2), List.of(basis.get(0), basis.get(1), classical.get()), Chart.around(point), Regime.NONE);
        BiFunction<Integer, Integer, Scalar> term =
                (j, k) -> ConstantSymbols.frozen(series.get(j).coefficient(LocalSeries.Power.of(k)));
        Scalar determinant = term.apply(0, 0)
                .multiply(term.apply(1, 1))
                .subtract(term.apply(0, 1).multiply(term.apply(1, 0)));
        return Nullity.isZero(term.apply(2, 0)) ? Rational.ONE : determinant.divide(term.apply(2, 0));
    }

    private static Scalar simplified(Scalar weight) {
        return ConstantSymbols.occurIn(weight) && Nullity.of(weight) == Nullity.ZERO
                ? Rational.ZERO
                : Identities.simplified(weight);
    }

    private Stream<Expr> forms(List<Scalar> weights) {
        List<List<Expr>> byUnknown = IntStream.range(
                        0, Exprs.componentsOf(offset).size())
                .mapToObj(unknown -> forms(unknown, weights))
                .toList();
        Expr shortest = Exprs.tuple(byUnknown.stream()
                .map(forms ->
                        Arrangement.of(forms.stream().reduce(Trees::shortest).orElseThrow()))
                .toList());
        Expr plain = Exprs.tuple(byUnknown.stream()
                .map(forms -> Arrangement.underEnvelopes(forms.get(forms.size() - 1)))
                .toList());
        return Stream.of(shortest, plain);
    }

    /** Collected, over a common denominator,  in exponentials, in waves, and last as it comes. */
    private List<Expr> forms(int unknown, List<Scalar> weights) {
        Expr start = Exprs.componentsOf(offset).get(unknown);
        Expr plain = Exprs.sum(combination(unknown, weights), start);
        List<Expr> forms = new ArrayList<>(List.of(Polish.of(Collected.of(plain).toExpr())));
        Scalar denominator = weights.stream()
                .map(weight -> Parametric.of(Parametric.denominatorOf(weight)))
                .max(Comparator.comparingInt(Trees::size))
                .orElse(Rational.ONE);
        if (ConstantSymbols.occurIn(denominator)) {
            Expr numerator = combination(
                    unknown, weights.stream().map(denominator::multiply).toList());
            forms.add(Exprs.sum(
                    Exprs.quotient(
                            Trees.shortest(Polish.of(Collected.of(numerator).toExpr()), Polish.of(numerator)),
                            Transcendentals.formula(denominator)),
                    start));
        }
        Expr exponential = Waves.byExponentials(plain);
        // Indexed roots are shorter alone than in their pairs, but would hide that the answer is real.
        if (!exponential.equals(plain) && !Extension.holdsSiblings(Polynomial.of(Trees.scalars(plain)))) {
            forms.add(Polish.of(Collected.expanded(exponential).toExpr()));
        }
        if (!Waves.byEuler(plain).equals(plain)) {
            Expr thawed = combination(
                    unknown, weights.stream().map(Assembly::withImaginaryUnit).toList());
            forms.add(Polish.of(
                    Collected.of(Waves.byEuler(Exprs.sum(thawed, start))).toExpr()));
        }
        forms.add(Polish.of(plain));
        return forms;
    }

    private static Scalar withImaginaryUnit(Scalar frozen) {
        Scalar symbol = ConstantSymbols.frozen(Facts.I);
        return frozen instanceof Parametric weight
                ? weight.evaluate(name -> symbol.equals(Scalar.parameter(name)) ? Facts.I : Scalar.parameter(name))
                : frozen;
    }

    /** Roots in a numerator are thawed, so that they meet those in the formulas. */
    private Expr combination(int unknown, List<Scalar> weights) {
        List<Scalar> constants = Trees.scalars(Exprs.tuple(basis));
        return Exprs.sum(IntStream.range(0, basis.size())
                .mapToObj(j -> Exprs.scaledSum(
                        Identities.isFrozenNumber(weights.get(j))
                                ? Identities.inRootsOf(constants, Identities.thawed(weights.get(j)))
                                : weights.get(j),
                        List.of(Exprs.componentsOf(basis.get(j)).get(unknown))))
                .toList());
    }
}
