package org.hypersolve.stage.conditions.local;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Powers;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.family.elementary.Distribution;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.piecewise.Breakpoint;

/**
 * Expands a formula in a chart, exactly and on principal branches. It throws {@link Inexpressible} if the formula has no
 * such expansion; in a chart for both sides, also at an essential singularity, and for a function on its branch cut.
 */
public final class Expansion {
    /** Cancellation may cost this many terms before the expansion is given up. */
    private static final int MAX_LOSS = 160;

    private static final Chart ORIGIN = Chart.around(Rational.ZERO);

    private final Chart chart;
    private final Regime regime;
    private final int length;
    private final FunctionSeries functions;
    private final Map<Expr, Transseries> known = new LinkedHashMap<>();

    private Expansion(List<Expr> formulas, Chart chart, Regime regime, int length) {
        this.chart = chart;
        this.regime = regime;
        this.length = length;
        this.functions = new FunctionSeries(formulas, this);
    }

    /** The terms below x^order, around 0. */
    public static LocalSeries upTo(Rational order, Expr formula) {
        return upTo(order, List.of(formula), ORIGIN, Regime.NONE).get(0);
    }

    /** The terms below t^order. */
    public static List<LocalSeries> upTo(Rational order, List<Expr> formulas, Chart chart, Regime regime) {
        return until(
                        all -> all.stream()
                                .allMatch(each -> each.plain().order().compareTo(order) >= 0),
                        order.ceiling().intValueExact(),
                        formulas,
                        chart,
                        regime)
                .stream()
                .map(each -> each.plain().truncate(order))
                .toList();
    }

    /** At least the leading term and the constant term, around 0. */
    public static LocalSeries head(Expr formula) {
        Predicate<LocalSeries> enough =
                series -> !series.terms().isEmpty() && series.order().signum() > 0;
        return until(all -> enough.test(all.get(0).plain().pruned()), 2, List.of(formula), ORIGIN, Regime.NONE)
                .get(0)
                .plain()
                .pruned();
    }

    static List<Transseries> until(
            Predicate<List<Transseries>> enough, int wanted, List<Expr> formulas, Chart chart, Regime regime) {
        for (int loss = 0; loss <= MAX_LOSS; loss = 2 * loss + 2) {
            try {
                Expansion expansion = new Expansion(formulas, chart, regime, Math.max(wanted, 1) + loss);
                List<Transseries> all = formulas.stream().map(expansion::of).toList();
                if (enough.test(all)) {
                    return all;
                }
            } catch (LocalSeries.TooShort e) {
                Deadline.check();
            }
        }
        throw new Inexpressible("too many terms cancel");
    }

    boolean isForBothSides() {
        return chart.bothSides();
    }

    Regime regime() {
        return regime;
    }

    Transseries of(Expr expr) {
        Transseries series = known.get(expr);
        if (series == null) {
            series = expand(expr);
            known.put(expr, series);
        }
        return series;
    }

    private Transseries expand(Expr expr) {
        if (Trees.isConstant(expr)) {
            return Transseries.of(chart.of(Polynomial.constant(Transcendentals.of(expr)), length));
        } else if (expr instanceof Expr.Poly poly) {
            return Transseries.of(chart.of(poly.polynomial(), length));
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Named) {
            return Trees.children(expr).stream()
                    .map(this::of)
                    .reduce(Transseries::add)
                    .orElseThrow();
        } else if (expr instanceof Expr.Product product) {
            return product(product.factors());
        } else if (expr instanceof Expr.Power power) {
            return power(of(power.base()), Identities.canonical(power.exponent()));
        } else if (expr instanceof Expr.Raised raised) {
            return exp(of(Exprs.product(raised.exponent(), Facts.log(raised.base())))
                    .plain());
        } else if (expr instanceof Expr.Integral integral) {
            return Transseries.of(integral(integral));
        } else if (GivenFunction.is(expr)) {
            return Transseries.of(arbitrary(expr));
        }
        Applied function =
                Families.applied(expr).orElseThrow(() -> new Inexpressible("the branch of a root symbol is not fixed"));
        if (Breakpoint.isDistribution(expr)) {
            return of(isOn(function) ? Exprs.ONE : Exprs.ZERO);
        } else if (function.family() instanceof ExpAndLog) {
            Transseries u = of(function.argument());
            return function.family() == ExpAndLog.EXP ? exp(u.plain()) : Transseries.of(log(u.plain()));
        }
        return functions.of(function);
    }

    /** What stands beside a step that is off need have no expansion. */
    private Transseries product(List<Expr> factors) {
        boolean off = factors.stream()
                .flatMap(factor -> Families.applied(factor).stream())
                .anyMatch(function -> Breakpoint.isDistribution(function.formula()) && !isOn(function));
        return off
                ? of(Exprs.ZERO)
                : factors.stream().map(this::of).reduce(Transseries::multiply).orElseThrow();
    }

    /** Around its jump a step has the value from the left, so that an impulse at the initial point acts. */
    private boolean isOn(Applied step) {
        if (step.family() != Distribution.STEP) {
            return false;
        }
        LocalSeries u = of(step.argument()).plain().pruned();
        boolean fromLeft = chart.bothSides() && u.valuation().isOne();
        return regime.sign(u.leading(), true) * (fromLeft ? -1 : 1) > 0;
    }

    /** An antiderivative that starts nowhere is the one without a constant term. */
    private LocalSeries integral(Expr.Integral integral) {
        LocalSeries slope =
                of(integral.integrand()).plain().multiply(of(Exprs.X).plain().derivative());
        LocalSeries.require(
                integral.from().isEmpty()
                        || (integral.from().equals(chart.point())
                                && slope.polarPart().pruned().terms().isEmpty()),
                "the integral does not start at the point");
        return slope.integral();
    }

    private LocalSeries arbitrary(Expr f) {
        Scalar point = chart.point().orElseThrow(() -> new Inexpressible("an arbitrary function at infinity"));
        List<Expr> jet = Differentiation.jet(f, length - 1);
        return LocalSeries.of(
                Polynomial.of(IntStream.range(0, length)
                        .mapToObj(k -> Nullity.unknown(Transcendentals.of(Composition.of(jet.get(k), Exprs.of(point)))
                                        .toString())
                                .multiply(Rational.of(chart.side()).pow(k).divide(Rational.factorial(k))))
                        .toList()),
                length);
    }

    private Transseries power(Transseries base, Scalar exponent) {
        if (exponent instanceof Rational e && e.isInteger() && e.signum() > 0) {
            return Powers.of(base, e.intValueExact(), base, Transseries::multiply);
        }
        SortedMap<Rational, Scalar> growth = new TreeMap<>(base.single().growth());
        LocalSeries.require(
                exponent.isInteger() || growth.values().stream().allMatch(c -> regime.side(c) != 0),
                "a power that winds round 0");
        growth.replaceAll((power, c) -> c.multiply(exponent));
        return new Transseries(
                List.of(new Transseries.Part(growth, power(base.single().series(), exponent))));
    }

    LocalSeries power(LocalSeries base, Scalar exponent) {
        LocalSeries series = base.pruned();
        Scalar leading = series.leading();
        LocalSeries.require(
                !chart.bothSides() || exponent.isInteger() || RealAxis.sign(leading) >= 0, "a power on its cut");
        return series.pow(
                exponent,
                chart.bothSides() ? Transcendentals.power(leading, exponent) : regime.power(leading, exponent));
    }

    Transseries exp(LocalSeries u) {
        LocalSeries.require(u.twist().isZero(), "an exponent is not rational");
        SortedMap<Rational, Scalar> growth = new TreeMap<>();
        LocalSeries series = u.vanishingPart().sum(n -> Rational.of(1, n + 1L));
        for (Map.Entry<LocalSeries.Power, Scalar> term : u.principalPart().entrySet()) {
            LocalSeries.Power power = term.getKey();
            LocalSeries.require(power.logs() <= (power.exponent().isZero() ? 1 : 0), "the growth is of another kind");
            if (power.exponent().isZero()) {
                series = power.logs() == 0
                        ? series.multiply(Transcendentals.call(Expr.Fn.EXP, term.getValue()))
                        : series.shift(term.getValue());
            } else if (!Nullity.isZero(term.getValue())) {
                growth.put(power.exponent(), term.getValue());
            }
        }
        return new Transseries(List.of(new Transseries.Part(growth, series)));
    }

    LocalSeries log(LocalSeries argument) {
        LocalSeries u = argument.pruned();
        LocalSeries.require(!chart.bothSides() || RealAxis.sign(u.leading()) >= 0, "a logarithm on its cut");
        LocalSeries tail = u.tail();
        LocalSeries series = tail.multiply(tail.sum(n -> Rational.of(-n - 1L, n + 2L)));
        return series.add(LocalSeries.term(
                        u.twist().add(u.valuation()), new LocalSeries.Power(Rational.ZERO, 1), series.order()))
                .add(Transcendentals.call(Expr.Fn.LOG, u.leading()));
    }
}
