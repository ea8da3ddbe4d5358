package org.hypersolve.formula.piecewise;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.Distribution;
import org.hypersolve.formula.family.elementary.ImpulseDerivative;

/**
 * A step, an impulse or a derivative of one, whose argument is slope·(x − point).
 *
 * @param order that of the derivative of the impulse; −1 for the step
 */
public record Breakpoint(Expr node, int order, Scalar slope, Scalar point) {

    /** Empty for a distribution whose argument is not linear, and for any other node. */
    public static Optional<Breakpoint> of(Expr node) {
        return Families.applied(node)
                .filter(function -> isDistribution(node))
                .flatMap(function -> RationalParts.of(function.argument())
                        .filter(argument -> argument.isPolynomial() && argument.degree() == 1)
                        .map(RationalFunction::numerator)
                        .map(line -> new Breakpoint(
                                node, orderOf(function.family()), line.leading(), Extension.rootOf(line))));
    }

    /** The step H(x − point). */
    public static Breakpoint stepAt(Scalar point) {
        return new Breakpoint(Distribution.STEP.of(Exprs.of(Polynomial.withRoot(point))), -1, Rational.ONE, point);
    }

    private static int orderOf(Family family) {
        return family instanceof ImpulseDerivative derivative
                ? derivative.order()
                : family == Distribution.STEP ? -1 : 0;
    }

    /** Whether the node is a step, an impulse or a derivative of one, at any argument that holds the variable. */
    public static boolean isDistribution(Expr node) {
        return Families.applied(node)
                .filter(f -> (f.family() instanceof Distribution || f.family() instanceof ImpulseDerivative)
                        && !Trees.isConstant(f.argument()))
                .isPresent();
    }

    /** The same without the steps. */
    public static boolean isImpulse(Expr node) {
        return isDistribution(node) && Families.applied(node).orElseThrow().family() != Distribution.STEP;
    }

    public static List<Breakpoint> in(List<Expr> formulas) {
        return formulas.stream()
                .flatMap(formula -> Trees.nodes(formula).stream())
                .flatMap(node -> of(node).stream())
                .distinct()
                .toList();
    }

    public static boolean occursIn(Expr formula) {
        return Trees.contains(formula, node -> of(node).isPresent());
    }

    public boolean isStep() {
        return order < 0;
    }

    /** The sign of the slope, in the case of the parameters that {@link Pieces} takes. */
    public int direction() {
        return Pieces.sign(slope);
    }

    /** What h·δ⁽ᵏ⁾(slope·(x − point)) gives when it is integrated: (−1)ᵏ·h⁽ᵏ⁾(point)/(|slope|·slopeᵏ). */
    public Expr integral(Expr h) {
        Expr derivative = Differentiation.jet(Collected.tidy(h), order).get(order);
        return Exprs.scale(
                slope.negate().pow(order).multiply(slope).multiply(direction()).inverse(),
                Composition.of(derivative, Exprs.of(point)));
    }

    /** The constant value on one side; the point itself counts as the left. */
    public Expr valueAt(Ball x, Enclosures values) {
        boolean right = x.subtract(values.ball(point)).sign() > 0;
        return isStep() && right == (values.ball(slope).sign() > 0) ? Exprs.ONE : Exprs.ZERO;
    }
}
