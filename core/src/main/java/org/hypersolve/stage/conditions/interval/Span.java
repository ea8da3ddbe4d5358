package org.hypersolve.stage.conditions.interval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.family.elementary.Hyperbolic;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.local.Chart;
import org.hypersolve.stage.conditions.local.Expansion;
import org.hypersolve.stage.conditions.local.Inequalities;
import org.hypersolve.stage.conditions.local.LocalSeries;
import org.hypersolve.stage.conditions.local.Regime;

/** The stations of a problem from left to right, for one sample of the parameters. */
public final class Span {
    private final LinearSystem system;
    private final Regime regime;
    private final List<Station> stations = new ArrayList<>();

    public Span(LinearSystem system, List<Condition> conditions, Regime regime) {
        this.system = system;
        this.regime = regime;
        List<Scalar> points = conditions.stream()
                .flatMap(Span::points)
                .distinct()
                .sorted(Comparator.comparingDouble(
                        point -> regime.at(point).re().doubleValue()))
                .toList();
        Set<Integer> infinities = new TreeSet<>();
        conditions.forEach(condition -> infinity(condition).ifPresent(infinities::add));
        if (infinities.contains(-1)) {
            stations.add(new Station(Optional.empty(), -1));
        }
        for (Scalar point : points) {
            boolean last =
                    stations.size() == points.size() - 1 + (infinities.contains(-1) ? 1 : 0) && !infinities.contains(1);
            // A lone singular point is approached from where the origin lies.
            boolean fromLeft = last && (!stations.isEmpty() || regime.side(point) > 0);
            stations.add(new Station(Optional.of(point), isRegular(point) ? 0 : fromLeft ? -1 : 1));
        }
        if (infinities.contains(1)) {
            stations.add(new Station(Optional.empty(), 1));
        }
    }

    public static Stream<Scalar> points(Condition condition) {
        if (condition instanceof Condition.Equality equality) {
            return equality.terms().stream().map(Condition.Term::point);
        }
        return condition instanceof Condition.Bounded bounded ? Stream.of(bounded.point()) : Stream.empty();
    }

    private static OptionalInt infinity(Condition condition) {
        if (condition instanceof Condition.AtInfinity limit) {
            return OptionalInt.of(limit.sign());
        }
        return condition instanceof Condition.BoundedAtInfinity bounded
                ? OptionalInt.of(bounded.sign())
                : OptionalInt.empty();
    }

    public List<Station> stations() {
        return List.copyOf(stations);
    }

    public Regime regime() {
        return regime;
    }

    public Station at(Scalar point) {
        return stations.stream()
                .filter(station -> station.point().equals(Optional.of(point)))
                .findFirst()
                .orElseThrow();
    }

    /** The regular stations, or else a point between the ends: where solutions can be anchored. */
    public List<Scalar> anchors() {
        List<Scalar> regular = stations.stream()
                .filter(Station::isRegular)
                .flatMap(station -> station.point().stream())
                .toList();
        if (!regular.isEmpty()) {
            return regular;
        }
        Station first = stations.get(0);
        Station last = stations.get(stations.size() - 1);
        Scalar inner = first.point()
                .map(left -> last.point()
                        .filter(right -> !right.equals(left))
                        .map(right -> left.add(right).divide(2))
                        .orElseGet(() -> left.add(first.side())))
                .or(() -> last.point().map(right -> right.add(-1)))
                .orElse(Rational.ZERO);
        return stations.size() > 1 && isRegular(inner) ? List.of(inner) : List.of();
    }

    /** The charts to try at a station. At infinity each exponential in the equation offers one. */
    public List<Supplier<Chart>> charts(Station station) {
        if (station.point().isPresent()) {
            Scalar point = station.point().get();
            return List.of(() -> station.isRegular() ? Chart.around(point) : Chart.beside(point, station.side()));
        }
        Stream<Supplier<Chart>> exponential = system.formulas().stream()
                .flatMap(formula -> Families.in(formula).stream())
                .filter(function -> function.family() == ExpAndLog.EXP || function.family() instanceof Hyperbolic)
                .flatMap(function -> RationalParts.of(function.argument()).stream())
                .filter(argument -> argument.isPolynomial() && argument.degree() == 1)
                .map(argument -> argument.numerator().leading())
                .filter(rate -> regime.side(rate) != 0)
                .distinct()
                .map(rate ->
                        () -> Chart.atInfinity(station.side(), Optional.of(rate.multiply(regime.sign(rate, true)))));
        return Stream.concat(Stream.of(() -> Chart.atInfinity(station.side(), Optional.empty())), exponential)
                .toList();
    }

    /** Whether the equations are shown to have no singular point between the first station and the last. */
    public boolean isRegularInside() {
        Cover cover = new Cover(stations, regime.sample());
        return Pieces.assumed(system).stream().allMatch(value -> regime.side(value) > 0)
                && stations.subList(Math.min(1, stations.size() - 1), stations.size() - 1).stream()
                        .allMatch(Station::isRegular)
                && (stations.size() == 1 || !new SingularPoints(stations, regime).anyInside(normalised()))
                && normalised().stream().allMatch(cover::isFinite);
    }

    /** The case of the parameters that was examined, with what keeps singular points from between the stations. */
    public List<Text> assumptions() {
        boolean placed = stations.size() == 1 || new SingularPoints(stations, regime).areKeptOut(normalised());
        return Stream.concat(
                        Inequalities.of(regime).stream(),
                        placed
                                ? Stream.empty()
                                : Stream.of(Text.of("no singular point lies between the points of the conditions")))
                .toList();
    }

    /** Whether an end is singular or infinite. */
    public boolean hasEnds() {
        return !stations.stream().allMatch(Station::isRegular);
    }

    /** Whether each step or impulse whose place holds a parameter lies after the first station, and before any last. */
    public boolean holdsTheJumps() {
        return Breakpoint.in(system.formulas()).stream()
                .map(Breakpoint::point)
                .allMatch(jump -> isInOrder(stations.get(0), jump, 1)
                        && (stations.size() == 1 || isInOrder(stations.get(stations.size() - 1), jump, -1)));
    }

    private boolean isInOrder(Station station, Scalar jump, int sign) {
        return station.point()
                .map(jump::subtract)
                .filter(gap -> !Transcendentals.parametersIn(gap).isEmpty())
                .map(gap -> regime.side(gap) == sign)
                .orElse(true);
    }

    /** Whether the formula is shown to meet no cut at a regular station, an anchor aside, or between the stations. */
    public boolean isAnalytic(Expr formula, Optional<Scalar> anchor) {
        Cover cover = new Cover(stations, regime.sample());
        List<Scalar> points = stations.stream()
                .filter(station -> station.isRegular() && !station.point().equals(anchor))
                .flatMap(station -> station.point().stream())
                .toList();
        return Trees.nodes(formula).stream()
                .distinct()
                .filter(node -> !Trees.isConstant(node) && !cuts(node).isEmpty())
                .allMatch(node -> cover.avoids(Trees.children(node).get(0), cuts(node), points)
                        || (mayRunAlongItsCut(node)
                                && cover.avoids(
                                        Exprs.negate(Trees.children(node).get(0)), cuts(node), points)));
    }

    /** Every system takes Ei to be real on the negative axis, which will do between real points. */
    public boolean mayRunAlongItsCut(Expr node) {
        return stations.size() > 1
                && node instanceof Expr.Call call
                && call.function() == Expr.Fn.EI
                && RationalParts.of(call.argument()).isPresent()
                && Stream.concat(
                                Trees.scalars(call).stream(),
                                stations.stream().flatMap(station -> station.point().stream()))
                        .allMatch(value -> value.isZero() || regime.side(value) != 0);
    }

    private static List<Cut> cuts(Expr node) {
        boolean power = node instanceof Expr.Power p
                ? !p.exponent().isInteger()
                : node instanceof Expr.Raised raised && !Trees.isConstant(raised.base());
        return power
                ? Cut.NEGATIVE_AXIS
                : Families.applied(node).map(Applied::cuts).orElse(List.of());
    }

    private boolean isRegular(Scalar point) {
        try {
            return Expansion.upTo(Rational.ONE, normalised(), Chart.around(point), regime).stream()
                            .allMatch(LocalSeries::isAnalytic)
                    && normalised().stream().allMatch(formula -> isUnbranched(formula, point));
        } catch (Inexpressible noSeries) {
            return false;
        }
    }

    private boolean isUnbranched(Expr formula, Scalar point) {
        Cover cover = new Cover(List.of(), regime.sample());
        return Trees.nodes(formula).stream()
                .filter(node -> !Trees.isConstant(node) && !cuts(node).isEmpty())
                .allMatch(node -> cover.avoids(Trees.children(node).get(0), cuts(node), List.of(point)));
    }

    /** The coefficients and right-hand sides over the leading coefficient of their row, with 1 for steps and f(x). */
    private List<Expr> normalised() {
        List<Expr> all = new ArrayList<>();
        for (LinearSystem.Row row : rows()) {
            List<Expr> highest = row.coefficients().stream()
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            Expr leading = highest.isEmpty() ? Exprs.ONE : highest.get(highest.size() - 1);
            Stream.concat(row.coefficients().stream().flatMap(List::stream), Stream.of(row.rightSide()))
                    .map(formula -> smooth(Exprs.quotient(formula, leading)))
                    .map(formula -> RationalParts.of(formula)
                            .map(RationalParts::formula)
                            .orElse(formula))
                    .filter(formula -> !Trees.isConstant(formula))
                    .forEach(all::add);
        }
        return all;
    }

    /** With steps in the coefficients, each piece counts as a row. */
    private List<LinearSystem.Row> rows() {
        if (!Pieces.cutCoefficients(system)) {
            return system.rows();
        }
        Pieces pieces = Pieces.of(system.formulas());
        return IntStream.range(0, pieces.count())
                .mapToObj(k -> LinearSystem.of(pieces.on(k, system.scalar().orElseThrow()))
                        .rows()
                        .get(0))
                .toList();
    }

    private static Expr smooth(Expr formula) {
        boolean given = GivenFunction.is(formula) || Breakpoint.isDistribution(formula);
        return given ? Exprs.ONE : Trees.mapChildren(formula, Span::smooth);
    }
}
