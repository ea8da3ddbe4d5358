package org.hypersolve.stage.review;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.stage.conditions.local.Behaviour;
import org.hypersolve.stage.conditions.local.Chart;
import org.hypersolve.stage.conditions.local.Nullity;
import org.hypersolve.stage.conditions.local.Regime;

/**
 * Values and limits of a formula, from its expansions where it cannot simply be evaluated. The methods throw
 * {@link Inexpressible} for what is not decided.
 */
final class EndValues {
    /** Whether the formula stays bounded, and its limit if it has a finite one. */
    private record Limit(boolean bounded, Optional<Scalar> value) {}

    private final Regime regime;

    /** Signs that depend on parameters are taken as they are in the regime, which notes them. */
    EndValues(Regime regime) {
        this.regime = regime;
    }

    /** Before a step at the point; at a singular point, the limit from the right. Empty if that is proved not to be finite. */
    Optional<Scalar> at(Expr formula, Scalar point) {
        return limit(formula, point).value();
    }

    boolean isBounded(Expr formula, Scalar point) {
        return limit(formula, point).bounded();
    }

    Optional<Scalar> atInfinity(Expr formula, int sign) {
        return limitAtInfinity(formula, sign).value();
    }

    boolean isBoundedAtInfinity(Expr formula, int sign) {
        return limitAtInfinity(formula, sign).bounded();
    }

    private Limit limit(Expr formula, Scalar point) {
        Expr smooth = Switching.beside(formula, point, -1);
        boolean regular = Trees.nodes(smooth).stream().allMatch(node -> isRegular(node, point));
        if (regular) {
            return new Limit(true, Optional.of(Transcendentals.of(Composition.of(smooth, Exprs.of(point)))));
        }
        return limit(smooth, Chart.beside(point, 1));
    }

    /** No base and no argument of a function is zero at the point, or without a value. */
    private static boolean isRegular(Expr node, Scalar point) {
        if (node instanceof Expr.Integral integral) {
            return integral.from().equals(Optional.of(point));
        }
        boolean mayFail =
                (node instanceof Expr.Power power && !(power.exponent() instanceof Rational e && e.signum() > 0))
                        || node instanceof Expr.Raised;
        if (mayFail) {
            return Probe.values()
                    .ball(Trees.children(node).get(0), Probe.values().ball(point))
                    .excludesZero();
        }
        return Families.applied(node).isEmpty()
                || Trees.contains(node, GivenFunction::is)
                || Probe.values().of(node, point).isPresent();
    }

    private Limit limitAtInfinity(Expr formula, int sign) {
        try {
            return limit(formula, Chart.atInfinity(sign, Optional.empty()));
        } catch (Inexpressible notInPowers) {
            return limit(formula, Chart.atInfinity(sign, Optional.of(Rational.ONE)));
        }
    }

    /** Terms of different kinds cannot cancel, so the leading one of each kind decides. */
    private Limit limit(Expr formula, Chart chart) {
        Optional<Scalar> value = Optional.of(Rational.ZERO);
        for (List<Behaviour.Term> kind : Behaviour.of(List.of(formula), chart, regime)) {
            Optional<Behaviour.Term> leading = kind.stream()
                    .filter(term -> !Nullity.isZero(term.coefficients().get(0)))
                    .findFirst();
            Behaviour.Trend trend =
                    leading.map(term -> term.trend(regime, Behaviour.Aim.LIMIT)).orElse(Behaviour.Trend.VANISHES);
            if (trend == Behaviour.Trend.GROWS) {
                return new Limit(false, Optional.empty());
            } else if (trend == Behaviour.Trend.OSCILLATES) {
                value = Optional.empty();
            } else if (trend == Behaviour.Trend.CONSTANT) {
                value = value.map(leading.orElseThrow().coefficients().get(0)::add);
            }
        }
        return new Limit(true, value);
    }
}
