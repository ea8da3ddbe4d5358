package org.hypersolve.stage.forcing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.family.elementary.ImpulseDerivative;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.piecewise.Switches;

/**
 * What impulses h·δ⁽ᵏ⁾ do to a solution at its point.
 *
 * @param jumps those of y and its derivatives, below the order of the equation
 * @param impulses what y itself holds, where k reaches that order
 */
public record Kick(List<Scalar> jumps, Expr impulses) {

    /**
     * For all impulses at a point, on the right and in the coefficients. Throws {@link Inexpressible} if one meets a jump.
     *
     * @param y the solution on one side
     * @param passed the breakpoints to the left
     */
    public static Kick at(Scalar point, LinearEquation equation, Expr y, List<Scalar> passed) {
        int order = equation.order();
        List<Expr> jet = Differentiation.jet(y, order);
        Map<Breakpoint, Expr> sources = new LinkedHashMap<>(Switches.impulses(equation.rightSide(), passed, point));
        for (int k = 0; k < order; k++) {
            Expr weight = Exprs.negate(jet.get(k));
            Switches.impulses(equation.coefficients().get(k), passed, point)
                    .forEach((impulse, h) -> sources.merge(impulse, Exprs.product(h, weight), Exprs::sum));
        }
        List<Expr> left = smooth(equation, passed);
        List<Expr> right = smooth(
                equation, Stream.concat(passed.stream(), Stream.of(point)).toList());
        List<Scalar> jumps = new ArrayList<>(Collections.nCopies(order, Rational.ZERO));
        List<Expr> impulses = new ArrayList<>();
        sources.forEach((impulse, h) -> {
            int lowest = Math.max(0, order - impulse.order());
            if (!left.subList(lowest, order + 1).equals(right.subList(lowest, order + 1))) {
                throw new Inexpressible("an impulse times a jump");
            }
            Kick kick = of(new LinearEquation(left, Exprs.ZERO), impulse, h);
            IntStream.range(0, order).forEach(k -> jumps.set(k, jumps.get(k).add(kick.jumps.get(k))));
            impulses.add(kick.impulses);
        });
        return new Kick(jumps, Exprs.sum(impulses));
    }

    private static List<Expr> smooth(LinearEquation equation, List<Scalar> passed) {
        return equation.coefficients().stream()
                .map(c -> Pieces.withoutImpulses(Pieces.withImpulses(c, passed)))
                .toList();
    }

    /**
     * Write y = Σ cᵢ·δ⁽ⁱ⁾ at the point, where the terms with i < 0 are the jumps. Against the test function (x − a)^m only
     * those with i + order ≥ m count, so the cᵢ follow one by one, from the highest down.
     */
    static Kick of(LinearEquation equation, Breakpoint impulse, Expr h) {
        int order = equation.order();
        Scalar a = impulse.point();
        List<Scalar> jumps = new ArrayList<>(Collections.nCopies(order, Rational.ZERO));
        List<Expr> impulses = new ArrayList<>();
        Map<Integer, Scalar> weights = new TreeMap<>();
        for (int m = impulse.order(); m >= 0; m--) {
            Expr test = Exprs.of(Polynomial.withRoot(a).pow(m));
            Scalar rest = Transcendentals.of(impulse.integral(Exprs.product(h, test)));
            for (Map.Entry<Integer, Scalar> known : weights.entrySet()) {
                rest = rest.subtract(known.getValue().multiply(tested(equation, known.getKey(), test, a)));
            }
            int i = m - order;
            Scalar weight = rest.divide(tested(equation, i, test, a));
            weights.put(i, weight);
            if (i < 0) {
                jumps.set(-1 - i, weight);
            } else {
                impulses.add(Exprs.scale(weight, ImpulseDerivative.of(i, Exprs.of(Polynomial.withRoot(a)))));
            }
        }
        return new Kick(jumps, Exprs.sum(impulses));
    }

    /** The integral of test·L(δ⁽ⁱ⁾) over the point. */
    private static Scalar tested(LinearEquation equation, int i, Expr test, Scalar a) {
        Scalar sum = Rational.ZERO;
        for (int l = Math.max(0, -i); l <= equation.order(); l++) {
            Scalar value = Matched.jet(Exprs.product(equation.coefficients().get(l), test), a, l + i + 1)
                    .get(l + i);
            sum = sum.add((l + i) % 2 == 0 ? value : value.negate());
        }
        return sum;
    }
}
