package org.hypersolve.stage.forcing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.elementary.ImpulseDerivative;
import org.hypersolve.formula.piecewise.Breakpoint;

/**
 * What an impulse h·δ⁽ᵏ⁾ on the right does to a solution at its point.
 *
 * @param jumps those of y and its derivatives, below the order of the equation
 * @param impulses what y itself holds, where k reaches that order
 */
public record Kick(List<Scalar> jumps, Expr impulses) {

    /**
     * Write y = Σ cᵢ·δ⁽ⁱ⁾ at the point, where the terms with i < 0 are the jumps. Against the test function (x − a)^m only
     * those with i + order ≥ m count, so the cᵢ follow one by one, from the highest down.
     */
    public static Kick of(LinearEquation equation, Breakpoint impulse, Expr h) {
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
