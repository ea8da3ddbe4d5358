package org.hypersolve.stage.forcing;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.method.Equations;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.method.integration.Integration;
import org.hypersolve.method.integration.VariationOfConstants;

/**
 * Solves for a step or an impulse at a point a, by a step times a function g. For a step, g solves for the factor of the
 * step and rests at a. For an impulse, g solves the homogeneous equation, and starts as {@link Kick} says.
 */
final class SwitchedResponse {
    private final SmoothResponse smooth;
    private final Breakpoint trigger;
    private final Scalar point;

    SwitchedResponse(SmoothResponse smooth, Breakpoint trigger) {
        this.smooth = smooth;
        this.trigger = trigger;
        this.point = trigger.point();
    }

    Optional<Forcing.Response> to(Expr factor) {
        return attempt(() -> byShifting(factor))
                .or(() -> attempt(() -> trigger.order() > 0 ? byMatching(factor) : Optional.empty()))
                .or(() ->
                        attempt(() -> byVariation(factor)).filter(g -> smooth.hasElementaryBasis() || holds(factor, g)))
                .or(() -> attempt(() -> withoutWronskian(factor)))
                .map(g -> response(factor, g));
    }

    private static Optional<Expr> attempt(Supplier<Optional<Expr>> method) {
        try {
            return method.get();
        } catch (Inexpressible | ArithmeticException undefinedAtPoint) {
            return Optional.empty();
        }
    }

    private boolean holds(Expr factor, Expr g) {
        return smooth.solves(
                Exprs.product(factor, trigger.node()), response(factor, g).formula());
    }

    private Forcing.Response response(Expr factor, Expr g) {
        Expr y = trigger.isStep()
                ? Exprs.product(trigger.node(), g)
                : Exprs.sum(
                        kick(factor).impulses(),
                        Exprs.product(Breakpoint.stepAt(point).node(), g));
        return new Forcing.Response(y, () -> List.of(step(factor, g, y)));
    }

    private Step step(Expr factor, Expr g, Expr response) {
        boolean isStep = trigger.isStep();
        Expr a = Exprs.of(point);
        int order = smooth.equation().order();
        Text start = Text.of("");
        for (int k = 0; k < order; k++) {
            start = start.append(Text.of(
                    ", \\quad " + Equations.derivative("%g", k) + "\\left(%s\\right) = %s",
                    a,
                    isStep ? Exprs.ZERO : Exprs.of(kick(factor).jumps().get(k))));
        }
        Expr term = Exprs.product(factor, trigger.node());
        return Step.of(
                isStep ? "A step" : "An impulse",
                isStep
                        ? Step.prose(
                                "The term $%s$ switches at $%x = %s$. Where it is off, take the response to be $0$. Where it is on, the response is a function $%g$ that starts from rest at that point, so that the two pieces join:",
                                term, a)
                        : trigger.order() > 0
                                ? Step.prose(
                                        "The term $%s$ acts only at $%x = %s$. Each derivative of a jump is an impulse of one order more, so comparing the impulses of each order on both sides gives the jumps of $%y$ and its derivatives there, and any impulses in $%y$ itself. Beyond the point, the response is a function $%g$ that starts with those jumps:",
                                        term, a)
                                : Step.prose(
                                        "The term $%s$ acts only at $%x = %s$. Integrating the equation across that point shows that $"
                                                + Equations.derivative("%y", order - 1)
                                                + "$ jumps there by $%s$. Beyond it, the response is a function $%g$ that starts with that value:",
                                        term,
                                        a,
                                        jump(factor)),
                new Step.Display(
                        Equations.combination(smooth.equation().coefficients(), k -> Equations.derivative("%g", k))
                                .append(Text.of(" = %s", isStep ? factor : Exprs.ZERO))
                                .append(start)),
                Step.prose(
                        isStep
                                ? "Solve for this right-hand side, and add the multiples of the basis that meet the initial values."
                                : "Take the combination of the basis that has these initial values."),
                Step.math("%g = %s", g),
                Step.prose(
                        trigger.order() >= order
                                ? "The response is $%g$ times the step, and those impulses."
                                : hasConstantCoefficients() && !point.isZero()
                                        ? "The response is $%g$ times the step. The Laplace transform gives the same, by the second shifting theorem."
                                        : "The response is $%g$ times the step."),
                Step.math("%s", response));
    }

    private boolean hasConstantCoefficients() {
        return smooth.equation().coefficients().stream().allMatch(Trees::isConstant);
    }

    private Kick kick(Expr factor) {
        return Kick.of(smooth.equation(), trigger, factor);
    }

    /** That of the highest initial value, for a plain impulse. */
    private Expr jump(Expr factor) {
        return Simplifier.of(trigger.integral(smooth.equation().overLeading(factor)));
    }

    /** The combination of the basis that has the jumps as its initial values. */
    private Optional<Expr> byMatching(Expr factor) {
        List<Scalar> jumps = kick(factor).jumps();
        return Optional.of(new Matched(smooth.basis(), point, false, true).solution(jumps))
                .filter(g -> holds(factor, g))
                .or(() -> Optional.of(new Matched(smooth.basis(), point, false, false).solution(jumps)));
    }

    /** With constant coefficients, the basis may be taken in x − a. */
    private Optional<Expr> byShifting(Expr factor) {
        if (!hasConstantCoefficients()) {
            return Optional.empty();
        }
        Optional<Expr> start = trigger.isStep()
                ? smooth.to(factor).map(Forcing.Response::formula).filter(Integration::isClosed)
                : Optional.of(Exprs.ZERO);
        return start.map(particular -> {
            List<Scalar> wanted = trigger.isStep()
                    ? jet(Exprs.negate(particular), point)
                    : kick(factor).jumps();
            return Delays.written(
                    Exprs.sum(particular, new Matched(smooth.basis(), point, true, false).solution(wanted)), point);
        });
    }

    private List<Scalar> jet(Expr formula, Scalar x) {
        return Matched.jet(formula, x, smooth.basis().size());
    }

    /** The varied constants are integrals from the point. */
    private Optional<Expr> byVariation(Expr factor) {
        return VariationOfConstants.of(smooth.basis())
                .filter(variation -> trigger.order() <= 0)
                .map(variation -> trigger.isStep()
                        ? fromPoint(variation, factor)
                        : variation.combination(variation.weights().stream()
                                .map(weight -> constant(Exprs.product(jump(factor), weight)))
                                .toList()))
                .map(g -> Signs.absorbed(Simplifier.of(g)));
    }

    private Expr fromPoint(VariationOfConstants variation, Expr factor) {
        List<Expr> integrals = variation.integrands(smooth.equation().overLeading(factor)).stream()
                .map(this::integral)
                .toList();
        return Exprs.sum(
                Simplifier.of(variation.combination(integrals)),
                variation.combination(integrals.stream()
                        .map(integral -> constant(Exprs.negate(integral)))
                        .toList()));
    }

    /** At order two, the Wronskian may stand as a determinant at the point, or come from Abel's formula. */
    private Optional<Expr> withoutWronskian(Expr factor) {
        if (smooth.basis().size() != 2 || trigger.order() > 0) {
            return Optional.empty();
        }
        Expr y1 = smooth.basis().get(0);
        Expr y2 = smooth.basis().get(1);
        if (!trigger.isStep() && Integration.isClosed(Exprs.sum(y1, y2))) {
            return byMatching(factor);
        }
        Expr abel = smooth.abel();
        Expr weight = Exprs.quotient(y1, abel);
        Expr inner = trigger.isStep()
                ? definite(Exprs.product(weight, smooth.equation().overLeading(factor)))
                : constant(Exprs.product(jump(factor), weight));
        return Optional.of(Exprs.product(y1, definite(Exprs.product(abel, Exprs.power(y1, Rational.of(-2)), inner))));
    }

    /** An antiderivative in closed form, or else the integral from the point. */
    private Expr integral(Expr integrand) {
        return Optional.of(Integration.of(integrand))
                .filter(Integration::isClosed)
                .orElseGet(() -> Simplifier.integral(integrand, Optional.of(point)));
    }

    private Expr definite(Expr integrand) {
        Expr integral = integral(Simplifier.of(integrand));
        return Exprs.sum(integral, constant(Exprs.negate(integral)));
    }

    private Expr constant(Expr formula) {
        return Exprs.of(Transcendentals.of(Composition.of(formula, Exprs.of(point))));
    }
}
