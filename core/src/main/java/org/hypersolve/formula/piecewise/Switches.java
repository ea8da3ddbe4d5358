package org.hypersolve.formula.piecewise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.elementary.Distribution;

/**
 * A formula as a smooth part, plus functions that a step or an impulse switches on.
 *
 * @param switched the factor of each step and impulse
 */
public record Switches(Expr smooth, Map<Breakpoint, Expr> switched) {

    /**
     * Steps that multiply each other, or stand inside a function, are resolved by the order of their points. Throws
     * {@link Inexpressible} if an impulse meets another, or a step at its own point.
     */
    public static Switches of(Expr formula) {
        if (!Breakpoint.occursIn(formula)) {
            return new Switches(formula, Map.of());
        }
        Switches parts = linear(formula).orElseGet(() -> byPieces(formula));
        Map<Breakpoint, Expr> switched = new LinkedHashMap<>(parts.switched);
        switched.replaceAll((breakpoint, factor) -> Collected.expanded(factor).toExpr());
        switched.values().removeIf(Exprs.ZERO::equals);
        return new Switches(Collected.expanded(parts.smooth).toExpr(), switched);
    }

    /** Empty unless the formula is linear in its breakpoints. */
    static Optional<Switches> linear(Expr formula) {
        Optional<Breakpoint> single = Breakpoint.of(formula);
        if (single.isPresent()) {
            return Optional.of(new Switches(Exprs.ZERO, Map.of(single.get(), Exprs.ONE)));
        } else if (!Breakpoint.occursIn(formula)) {
            return Optional.of(new Switches(formula, Map.of()));
        } else if (formula instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .map(Switches::linear)
                    .reduce((first, second) -> first.flatMap(a -> second.map(a::plus)))
                    .orElseThrow();
        }
        List<Expr> others = new ArrayList<>(Exprs.factorsOf(formula));
        Expr first = others.stream().filter(Breakpoint::occursIn).findFirst().orElseThrow();
        others.remove(first);
        return others.isEmpty() || others.stream().anyMatch(Breakpoint::occursIn)
                ? Optional.empty()
                : linear(first).map(parts -> parts.times(Exprs.product(others)));
    }

    private static Switches byPieces(Expr formula) {
        Pieces pieces = Pieces.of(List.of(formula));
        Map<Breakpoint, Expr> switched = new LinkedHashMap<>();
        for (int k = 0; k < pieces.points().size(); k++) {
            Scalar point = pieces.points().get(k);
            switched.put(Breakpoint.stepAt(point), Facts.difference(pieces.on(k + 1, formula), pieces.on(k, formula)));
            switched.putAll(impulses(formula, pieces.points().subList(0, k), point));
        }
        return new Switches(pieces.on(0, formula), switched);
    }

    /** The impulses at a point, with their factors, given the points to its left. These must not jump there. */
    public static Map<Breakpoint, Expr> impulses(Expr formula, List<Scalar> passed, Scalar point) {
        List<Map<Breakpoint, Expr>> sides = new ArrayList<>();
        for (List<Scalar> left :
                List.of(passed, Stream.concat(passed.stream(), Stream.of(point)).toList())) {
            Map<Breakpoint, Expr> found = new LinkedHashMap<>(linear(Pieces.withImpulses(formula, left))
                    .orElseThrow(() -> new Inexpressible("a function of an impulse"))
                    .switched);
            found.keySet().removeIf(impulse -> !impulse.point().equals(point));
            sides.add(found);
        }
        if (!sides.get(0).equals(sides.get(1))) {
            throw new Inexpressible("an impulse times a step at its own point");
        }
        return sides.get(0);
    }

    /** The impulses that the jumps of a formula add to its derivative. Throws {@link Inexpressible} if those are not known. */
    public static Expr jumps(Expr formula) {
        if (Trees.contains(
                        formula,
                        node -> Breakpoint.isDistribution(node)
                                && Breakpoint.of(node).isEmpty())
                || (linear(formula).isEmpty() && !Pieces.of(List.of(formula)).areFixed())) {
            throw new Inexpressible("jumps at places that are not known");
        }
        List<Expr> terms = new ArrayList<>();
        of(formula).switched.forEach((step, factor) -> {
            if (step.isStep()) {
                Scalar height = Transcendentals.of(Composition.of(factor, Exprs.of(step.point())));
                terms.add(Exprs.scale(
                        height.multiply(step.slope()),
                        Distribution.IMPULSE.of(Trees.children(step.node()).get(0))));
            }
        });
        return Exprs.sum(terms);
    }

    private Switches plus(Switches other) {
        Map<Breakpoint, Expr> sum = new LinkedHashMap<>(switched);
        other.switched.forEach((breakpoint, factor) -> sum.merge(breakpoint, factor, Exprs::sum));
        return new Switches(Exprs.sum(smooth, other.smooth), sum);
    }

    private Switches times(Expr function) {
        Map<Breakpoint, Expr> product = new LinkedHashMap<>(switched);
        product.replaceAll((breakpoint, factor) -> Exprs.product(function, factor));
        return new Switches(Exprs.product(function, smooth), product);
    }
}
