package org.hypersolve.formula.continuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.ball.Logarithms;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Breakpoint;

/** A system in first-order form, which is smooth between the breakpoints of its right-hand sides. */
public final class PiecewiseSystem {
    private final FirstOrderForm form;
    private final List<Breakpoint> breakpoints;
    private final Map<Map<Expr, Expr>, SmoothSystem> pieces = new LinkedHashMap<>();

    public PiecewiseSystem(LinearSystem system) {
        this.form = FirstOrderForm.of(system);
        this.breakpoints = Breakpoint.in(system.formulas());
        for (Expr node : Trees.nodes(Exprs.sum(system.formulas()))) {
            if (Breakpoint.isDistribution(node) && Breakpoint.of(node).isEmpty()) {
                throw NoValue.beyondReach("The argument of a step or an impulse must be linear.");
            }
        }
    }

    public FirstOrderForm form() {
        return form;
    }

    public List<Breakpoint> breakpoints() {
        return breakpoints;
    }

    /** The piece that holds at a point, or just left of it. */
    public SmoothSystem at(Ball x, Enclosures values) {
        return pieces.computeIfAbsent(constantsAt(x, values), constants -> new SmoothSystem(form.with(constants)));
    }

    /** The poles of the rational entries, on any piece. */
    List<Ball> singular(Enclosures values) {
        List<Ball> places = new ArrayList<>(List.of(Ball.ZERO));
        for (Breakpoint breakpoint : breakpoints) {
            Ball place = values.ball(breakpoint.point());
            places.add(place);
            places.add(place.add(Ball.ONE.timesTwoTo(-Ball.LEAST_PRECISION)));
        }
        return places.stream()
                .map(place -> at(place, values).singular())
                .distinct()
                .flatMap(poles -> values.roots(poles).orElse(List.of()).stream())
                .toList();
    }

    private Map<Expr, Expr> constantsAt(Ball x, Enclosures values) {
        Map<Expr, Expr> constants = new LinkedHashMap<>();
        breakpoints.forEach(breakpoint -> constants.put(breakpoint.node(), breakpoint.valueAt(x, values)));
        return constants;
    }

    /** Those from one real point on and before another, rising. */
    List<Breakpoint> breakpointsFrom(Ball from, Ball to, Enclosures values) {
        Function<Breakpoint, Ball> place = breakpoint -> values.ball(breakpoint.point());
        return breakpoints.stream()
                .filter(b -> place.apply(b).subtract(from).sign() >= 0
                        && place.apply(b).subtract(to).sign() < 0)
                .sorted((a, b) ->
                        place.apply(a).subtract(place.apply(b)).midpoint().sign())
                .toList();
    }

    /** The matrix by which an impulse changes the state: 1 plus the impulse's weight in A, over |slope|. */
    BallMatrix jump(Breakpoint breakpoint, Enclosures values) {
        Ball point = values.ball(breakpoint.point());
        Map<Expr, Expr> constants = constantsAt(point, values);
        List<List<Expr>> without = form.with(constants).matrix();
        constants.put(breakpoint.node(), Exprs.ONE);
        List<List<Expr>> with =
                breakpoint.isStep() ? without : form.with(constants).matrix();
        List<List<Expr>> weight =
                tabulate((i, j) -> with.get(i).get(j).equals(without.get(i).get(j))
                        ? Exprs.ZERO
                        : Facts.difference(with.get(i).get(j), without.get(i).get(j)));
        Ball scale = Logarithms.abs(values.ball(breakpoint.slope()));
        for (int k = 0; k < breakpoint.order(); k++) {
            weight = lowered(weight, without);
            scale = scale.multiply(values.ball(breakpoint.slope()));
        }
        List<List<Expr>> plain = weight;
        Ball divisor = scale;
        return BallMatrix.tabulate(
                form.size(),
                form.size(),
                (i, j) ->
                        values.ball(plain.get(i).get(j), point).divide(divisor).add(i.equals(j) ? 1 : 0));
    }

    /** Away from its point, a source B·δ⁽ᵏ⁾ in Y' = A·Y acts as (AB − BA − B')·δ⁽ᵏ⁻¹⁾ does. */
    private List<List<Expr>> lowered(List<List<Expr>> b, List<List<Expr>> a) {
        return tabulate((i, j) -> Collected.tidy(Facts.difference(
                Exprs.sum(IntStream.range(0, form.size())
                        .mapToObj(k -> Facts.difference(
                                Exprs.product(a.get(i).get(k), b.get(k).get(j)),
                                Exprs.product(b.get(i).get(k), a.get(k).get(j))))
                        .toList()),
                Differentiation.of(b.get(i).get(j)))));
    }

    private List<List<Expr>> tabulate(BiFunction<Integer, Integer, Expr> entry) {
        return IntStream.range(0, form.size())
                .mapToObj(i -> IntStream.range(0, form.size())
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }
}
