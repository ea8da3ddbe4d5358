package org.hypersolve.formula.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.elementary.Distribution;

/**
 * The intervals into which breakpoints cut the real line. Piece k lies between the points k − 1 and k. Where the order of
 * the points or the sign of a slope depends on parameters, one case is taken: they are positive, and rise with their names.
 *
 * @param points from left to right
 */
public record Pieces(List<Scalar> points) {
    /** Points in an open order are checked in every combination, so there may be only this many. */
    private static final int MAX_UNORDERED = 5;

    /** Throws {@link Inexpressible} if the points are not real, or cannot be told apart. */
    public static Pieces of(List<Expr> formulas) {
        return new Pieces(Breakpoint.in(formulas).stream()
                .map(Breakpoint::point)
                .distinct()
                .sorted((a, b) -> a.equals(b) ? 0 : sign(a.subtract(b)))
                .toList());
    }

    /** The sign of a real value that is not zero, in that case. Throws {@link Inexpressible} for any other. */
    public static int sign(Scalar value) {
        if (value instanceof Rational number && !number.isZero()) {
            return number.signum();
        }
        Ball ball = Enclosures.at(Ball.LEAST_PRECISION, sample(List.of(value))).ball(value);
        if (ball.sign() == 0 || ball.im().excludesZero()) {
            throw new Inexpressible("a step or an impulse whose place on the real line is not known");
        }
        return ball.sign();
    }

    /** Values, in that case, for the parameters in some constants. */
    public static Map<String, Scalar> sample(List<Scalar> constants) {
        Map<String, Scalar> sample = new TreeMap<>();
        constants.forEach(value -> Transcendentals.parametersIn(value).forEach(name -> sample.put(name, sample(name))));
        return sample;
    }

    /** The name, read as the digits of a number a little above 2. */
    private static Scalar sample(String name) {
        Scalar digits = Rational.ZERO;
        for (int i = name.length() - 1; i >= 0; i--) {
            digits = digits.add(name.charAt(i)).divide(257);
        }
        return digits.add(2);
    }

    /** Whether the points are taken in one order. A sum of a few switched terms on the right holds for every order. */
    public static boolean needOrder(LinearSystem system) {
        return cutCoefficients(system)
                || Breakpoint.in(system.formulas()).stream()
                                .map(Breakpoint::point)
                                .filter(Pieces::hasParameters)
                                .distinct()
                                .count()
                        > MAX_UNORDERED
                || system.rows().stream()
                        .anyMatch(row -> Switches.linear(row.rightSide()).isEmpty());
    }

    public static boolean cutCoefficients(LinearSystem system) {
        return system.homogeneous().formulas().stream().anyMatch(Breakpoint::occursIn);
    }

    /** The values with parameters that are taken to be positive: slopes, and the gaps between points that need an order. */
    public static List<Scalar> assumed(LinearSystem system) {
        List<Scalar> positive = new ArrayList<>();
        Breakpoint.in(system.formulas()).forEach(b -> positive.add(b.slope().multiply(b.direction())));
        if (!positive.isEmpty() && needOrder(system)) {
            positive.addAll(of(system.formulas()).gaps());
        }
        return positive.stream().filter(Pieces::hasParameters).distinct().toList();
    }

    private static boolean hasParameters(Scalar value) {
        return !Transcendentals.parametersIn(value).isEmpty();
    }

    private List<Scalar> gaps() {
        return IntStream.range(1, points.size())
                .mapToObj(k -> points.get(k).subtract(points.get(k - 1)))
                .toList();
    }

    /** Whether the order holds for all values of the parameters. */
    public boolean areFixed() {
        return gaps().stream().noneMatch(Pieces::hasParameters);
    }

    public int count() {
        return points.size() + 1;
    }

    /** The formula on a piece. */
    public Expr on(int piece, Expr formula) {
        return withoutImpulses(withImpulses(formula, points.subList(0, piece)));
    }

    public LinearEquation on(int piece, LinearEquation equation) {
        return new LinearEquation(
                equation.coefficients().stream()
                        .map(c -> Collected.expanded(on(piece, c)).toExpr())
                        .toList(),
                Collected.expanded(on(piece, equation.rightSide())).toExpr());
    }

    /** Each part times the steps that are 1 just on its piece. */
    public Expr assembled(List<Expr> parts) {
        List<Expr> terms = new ArrayList<>();
        for (int first = 0, last; first < parts.size(); first = last + 1) {
            last = first;
            while (last + 1 < parts.size() && parts.get(last + 1).equals(parts.get(first))) {
                last++;
            }
            terms.add(Exprs.product(window(first, last), parts.get(first)));
        }
        return Exprs.sum(terms);
    }

    private Expr window(int first, int last) {
        boolean toEnd = last == points.size();
        if (first == 0) {
            return toEnd
                    ? Exprs.ONE
                    : Distribution.STEP.of(
                            Exprs.of(Polynomial.withRoot(points.get(last)).negate()));
        }
        Expr on = Breakpoint.stepAt(points.get(first - 1)).node();
        return toEnd
                ? on
                : Facts.difference(on, Breakpoint.stepAt(points.get(last)).node());
    }

    /** The same formula, with one term for each piece. */
    public Expr regrouped(Expr formula) {
        return assembled(IntStream.range(0, count())
                .mapToObj(k -> on(k, formula))
                .map(part -> Trees.shortest(
                        Collected.tidy(part), Collected.expanded(part).toExpr()))
                .toList());
    }

    /** The formula with each step as it is when just these points lie to the left. Its impulses stay. */
    public static Expr withImpulses(Expr formula, List<Scalar> passed) {
        return replaced(
                formula,
                b -> !b.isStep()
                        ? b.node()
                        : passed.contains(b.point()) == (b.direction() > 0) ? Exprs.ONE : Exprs.ZERO);
    }

    public static Expr withoutImpulses(Expr formula) {
        return replaced(formula, b -> b.isStep() ? b.node() : Exprs.ZERO);
    }

    private static Expr replaced(Expr formula, Function<Breakpoint, Expr> value) {
        if (!Breakpoint.occursIn(formula)) {
            return formula;
        } else if (formula instanceof Expr.Integral) {
            throw new Inexpressible("a step under an integral");
        }
        return Breakpoint.of(formula).map(value).orElseGet(() -> {
            Expr plain = Trees.mapChildren(formula, child -> replaced(child, value));
            return Collected.polynomial(plain).map(Exprs::of).orElse(plain);
        });
    }

    /** Whether a point has a pole or a branch point of the monic equation on one of its sides, so that nothing joins there. */
    public boolean isSingular(int point, LinearEquation equation) {
        return IntStream.of(point, point + 1)
                .mapToObj(piece -> on(piece, equation.homogeneous()))
                .anyMatch(side -> side.coefficients().stream()
                        .map(side::overLeading)
                        .map(c ->
                                RationalParts.of(c).map(RationalParts::formula).orElse(c))
                        .anyMatch(c -> Trees.contains(c, node -> breaksAt(node, points.get(point)))));
    }

    private static boolean breaksAt(Expr node, Scalar point) {
        boolean branches = node instanceof Expr.Power power && !power.exponent().isInteger();
        try {
            return Transcendentals.of(Composition.of(
                                    branches ? Trees.children(node).get(0) : node, Exprs.of(point)))
                            .isZero()
                    && branches;
        } catch (ArithmeticException | Inexpressible noValue) {
            return true;
        }
    }
}
