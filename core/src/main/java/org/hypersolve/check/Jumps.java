package org.hypersolve.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.calculus.Wronskians;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.piecewise.Switches;

/**
 * Checks a formula with steps as a distribution. Between the steps it must solve the equations, and at each step its
 * jumps and impulses must make exactly the impulses of the equations. No impulse may meet a jump: that product has no meaning.
 */
final class Jumps {

    private final LinearSystem system;
    private final Expr solution;
    private final List<Scalar> points;

    /** Whether the points are in the order that {@link Pieces#assumed} states, and no other is checked. */
    private final boolean ordered;

    private Jumps(LinearSystem system, Expr solution) {
        this.system = system;
        this.solution = solution;
        List<Expr> formulas =
                Stream.concat(Stream.of(solution), system.formulas().stream()).toList();
        this.ordered = Pieces.needOrder(system);
        this.points = ordered
                ? Pieces.of(formulas).points()
                : Breakpoint.in(formulas).stream()
                        .map(Breakpoint::point)
                        .distinct()
                        .toList();
    }

    /**
     * Whether the check is this one. A step that the solutions hold only under integrals is a function like any other,
     * and so is one whose argument is not linear.
     */
    static boolean apply(LinearSystem system, List<Expr> solutions) {
        return solutions.stream().anyMatch(Jumps::showsDistribution)
                || system.formulas().stream().anyMatch(formula -> Trees.contains(formula, Breakpoint::isImpulse))
                || (system.formulas().stream().anyMatch(Breakpoint::occursIn)
                        && solutions.stream().noneMatch(Breakpoint::occursIn));
    }

    private static boolean showsDistribution(Expr formula) {
        return formula instanceof Expr.Integral
                ? Trees.contains(formula, Breakpoint::isImpulse)
                : Breakpoint.isDistribution(formula)
                        || Trees.children(formula).stream().anyMatch(Jumps::showsDistribution);
    }

    static boolean isSolution(LinearSystem system, Expr solution) {
        return ExactCheck.attempt(() -> {
            Jumps jumps = new Jumps(system, solution);
            return jumps.regions().stream()
                            .allMatch(passed -> ExactCheck.isSolution(in(system, passed), smooth(solution, passed)))
                    && jumps.fit();
        });
    }

    /** Whether the formulas are a basis on each piece of a homogeneous system, and join. */
    static boolean isBasis(LinearSystem system, List<Expr> basis) {
        return ExactCheck.attempt(() -> new Jumps(
                                system,
                                Exprs.sum(basis.stream()
                                        .flatMap(y -> Exprs.componentsOf(y).stream())
                                        .toList()))
                        .regions().stream()
                                .allMatch(passed -> ExactCheck.isBasis(
                                        in(system, passed),
                                        basis.stream()
                                                .map(y -> smooth(y, passed))
                                                .toList()))
                && basis.stream().allMatch(y -> new Jumps(system, y).fit()));
    }

    private boolean fit() {
        List<List<Scalar>> regions = regions();
        return regions.stream()
                .allMatch(left -> points.stream()
                        .filter(point -> !left.contains(point) && regions.contains(with(left, point)))
                        .allMatch(point -> isSingular(point) || jumpFits(point, left, with(left, point))));
    }

    /** Solutions end at a singular point, so there is nothing to join. */
    private boolean isSingular(Scalar point) {
        return Pieces.cutCoefficients(system)
                && Breakpoint.in(system.formulas()).stream()
                        .allMatch(b -> b.isStep() || !b.point().equals(point))
                && system.scalar()
                        .filter(equation -> new Pieces(points).isSingular(points.indexOf(point), equation))
                        .isPresent();
    }

    private List<Scalar> with(List<Scalar> passed, Scalar next) {
        return points.stream()
                .filter(point -> point.equals(next) || passed.contains(point))
                .toList();
    }

    /** Each region, as the points to its left: all sets that no known order of two points contradicts. */
    private List<List<Scalar>> regions() {
        List<List<Scalar>> regions = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < regions.size(); i++) {
            Deadline.check();
            for (Scalar next : points) {
                List<Scalar> beyond = with(regions.get(i), next);
                if (!regions.contains(beyond)
                        && points.stream().allMatch(p -> beyond.contains(p) || !isBefore(p, next))) {
                    regions.add(beyond);
                }
            }
        }
        return regions;
    }

    private boolean isBefore(Scalar first, Scalar second) {
        Scalar gap = second.subtract(first);
        return ordered
                ? points.indexOf(first) < points.indexOf(second)
                : Transcendentals.parametersIn(gap).isEmpty()
                        && Enclosures.at(Ball.LEAST_PRECISION).ball(gap).sign() > 0;
    }

    private static Expr in(Expr formula, List<Scalar> passed) {
        Expr plain = Pieces.withoutImpulses(Pieces.withImpulses(formula, passed));
        if (Trees.contains(plain, Breakpoint::isImpulse)) {
            throw new Inexpressible("an impulse whose argument is not linear");
        }
        return plain;
    }

    private static Expr smooth(Expr solution, List<Scalar> passed) {
        Expr plain = in(solution, passed);
        if (showsDistribution(plain)) {
            throw new Inexpressible("a step whose argument is not linear");
        }
        return plain;
    }

    private static LinearSystem in(LinearSystem system, List<Scalar> passed) {
        return new LinearSystem(system.rows().stream()
                .map(row -> new LinearSystem.Row(
                        row.coefficients().stream()
                                .map(column ->
                                        column.stream().map(c -> in(c, passed)).toList())
                                .toList(),
                        in(row.rightSide(), passed)))
                .toList());
    }

    /** One unknown at a point: its formula on the left, the jumps of its derivatives, and its own impulses. */
    private record Break(Scalar point, Expr before, List<Expr> jumps, Map<Breakpoint, Expr> impulses) {

        /** Whether its derivatives below an order are continuous. */
        boolean isSmoothBelow(int order) {
            return impulses.isEmpty()
                    && order <= jumps.size()
                    && jumps.stream().limit(order).allMatch(g -> Transcendentals.isZero(Transcendentals.of(g)));
        }

        /**
         * The integral of p·y⁽ᵏ⁾ over the point. A jump g puts Σ g⁽ᵏ⁻¹⁻ʲ⁾·δ⁽ʲ⁾ into y⁽ᵏ⁾, and each derivative
         * moves over to p with a minus sign.
         */
        Expr integral(Expr p, int k) {
            List<Expr> jet = Differentiation.jet(Collected.tidy(p), impulses.isEmpty() ? k - 1 : k);
            List<Expr> terms = new ArrayList<>();
            for (int j = 0; j < k; j++) {
                terms.add(Exprs.product(
                        Exprs.of(j % 2 == 0 ? 1 : -1),
                        Composition.of(jet.get(j), Exprs.of(point)),
                        jumps.get(k - 1 - j)));
            }
            impulses.forEach((impulse, h) ->
                    terms.add(impulse.integral(Exprs.product(Exprs.of(k % 2 == 0 ? 1 : -1), h, jet.get(k)))));
            return Exprs.sum(terms);
        }
    }

    /** Both sides are integrated over the point against each test function (x − a)^m that can tell them apart. */
    private boolean jumpFits(Scalar a, List<Scalar> left, List<Scalar> right) {
        List<Break> breaks = new ArrayList<>();
        for (Expr y : Exprs.componentsOf(solution)) {
            Expr before = in(y, left);
            List<Expr> jumps = jetAt(a, difference(in(y, right), before), system.order(breaks.size()) - 1);
            breaks.add(new Break(a, before, jumps, Switches.impulses(y, left, a)));
        }
        int tests = breaks.stream().mapToInt(y -> y.jumps().size()).max().orElseThrow()
                + 1
                + Breakpoint.in(List.of(solution)).stream()
                        .mapToInt(Breakpoint::order)
                        .max()
                        .orElse(-1);
        for (LinearSystem.Row row : system.rows()) {
            Map<Breakpoint, Expr> wanted = Switches.impulses(row.rightSide(), left, a);
            int count = wanted.keySet().stream()
                    .mapToInt(impulse -> impulse.order() + 1)
                    .reduce(tests, Math::max);
            for (int m = 0; m < count; m++) {
                Expr test = Exprs.of(Polynomial.withRoot(a).pow(m));
                List<Expr> terms = new ArrayList<>();
                wanted.forEach((impulse, h) -> terms.add(Exprs.negate(impulse.integral(Exprs.product(h, test)))));
                for (int u = 0; u < breaks.size(); u++) {
                    List<Expr> column = row.coefficients().get(u);
                    for (int k = 0; k < column.size(); k++) {
                        terms.add(integral(column.get(k), test, breaks.get(u), k, left, right));
                    }
                }
                Expr excess = Exprs.sum(terms);
                if (!ExactCheck.isZero(excess) && !vanishes(Transcendentals.of(excess), a)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The integral of p·test·y⁽ᵏ⁾ over the point, where p may jump or hold impulses too. */
    private static Expr integral(Expr p, Expr test, Break y, int k, List<Scalar> left, List<Scalar> right) {
        Map<Breakpoint, Expr> impulses = Switches.impulses(p, left, y.point());
        boolean jumps = !in(p, left).equals(in(p, right));
        if ((jumps && !y.isSmoothBelow(k))
                || impulses.keySet().stream().anyMatch(impulse -> !y.isSmoothBelow(k + impulse.order() + 1))) {
            throw new Inexpressible("an impulse times a jump");
        }
        List<Expr> terms =
                new ArrayList<>(List.of(jumps ? Exprs.ZERO : y.integral(Exprs.product(in(p, left), test), k)));
        impulses.forEach((impulse, h) -> terms.add(impulse.integral(
                Exprs.product(h, test, Differentiation.jet(y.before(), k).get(k)))));
        return Exprs.sum(terms);
    }

    /** Whether a constant is 0 by an identity, or is a multiple of fg' − f'g − W at the point, for two functions in the solution whose Wronskian W is known. */
    private boolean vanishes(Scalar value, Scalar a) {
        List<Expr> functions = Families.in(solution).stream()
                .filter(f -> !Trees.isConstant(f.argument()) && !Breakpoint.isDistribution(f.formula()))
                .map(Applied::formula)
                .distinct()
                .toList();

        for (Expr f : functions) {
            for (Expr g : functions.subList(0, functions.indexOf(f))) {
                Expr determinant =
                        difference(Exprs.product(f, Differentiation.of(g)), Exprs.product(Differentiation.of(f), g));
                Optional<Scalar> relation = Wronskians.of(f, g)
                        .map(w -> Transcendentals.of(Composition.of(difference(determinant, w), Exprs.of(a))));
                if (value instanceof Parametric p
                        && relation.orElse(Rational.ZERO) instanceof Parametric zero
                        && Parametric.denominatorOf(
                                        Parametric.of(p.numerator()).divide(Parametric.of(zero.numerator())))
                                .isConstant()) {
                    return true;
                }
            }
        }
        return Transcendentals.isZero(value);
    }

    private static List<Expr> jetAt(Scalar a, Expr formula, int order) {
        return Differentiation.jet(Collected.tidy(formula), order).stream()
                .map(derivative -> Composition.of(derivative, Exprs.of(a)))
                .toList();
    }

    private static Expr difference(Expr first, Expr second) {
        return Exprs.sum(first, Exprs.negate(second));
    }
}
