package org.hypersolve.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.Magnitude;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Generators;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.family.hypergeometric.Pfq;
import org.hypersolve.formula.piecewise.Breakpoint;

/**
 * Checks a formula for the solution with given conditions. It must solve the equations exactly, and enclosures of its own
 * derivatives must show that it is finite and meets each condition. They owe nothing to the series that built it. Where a
 * condition is a limit, values on the way there can only refute it.
 */
public final class ConditionCheck {
    /** In bits. Large terms may cancel. */
    private static final List<Integer> PRECISIONS = List.of(128, 512, 2048);

    /** A value counts as known when it is enclosed to this many bits. */
    private static final int TIGHT = 48;

    /** Powers of 2: the distances from a singular point, and from 0 on the way to infinity. */
    private static final List<Integer> TOWARDS_POINT = List.of(-3, -8, -26, -84);

    private static final List<Integer> TOWARDS_INFINITY = List.of(0, 1, 2, 3, 4, 5, 7, 9, 13, 20);

    /** In 16ths of a distance. The greatest of several values sees through oscillation. */
    private static final List<Integer> SPREAD = List.of(16, 17, 19, 23);

    /** In bits: a fall or a rise in one stage after which no further stage is looked at. */
    private static final int DIED = 10;

    private static final int BLOWN = 100;

    /** The most that is left of a value after one stage, if it is to vanish; or if the stages had to end early. */
    private static final double FALL = 0.7;

    private static final double SLIGHT_FALL = 0.95;

    /** A logarithm rises by more between the stages towards a point. */
    private static final double RISE = 2.5;

    /** From this stage on, a value that behaves well is followed no further. */
    private static final int FAR = 7;

    /** In bits: an entire series takes too many terms at a greater argument. */
    private static final int MAX_ARGUMENT = 12;

    private final Expr formula;
    private final Map<Integer, List<Expr>> jets = new TreeMap<>();
    private final Map<String, Scalar> sample;
    private final List<Object> symbols = new ArrayList<>();

    private ConditionCheck(Expr formula, Map<String, Scalar> sample) {
        this.formula = formula;
        this.sample = sample;
    }

    /** The sample gives each parameter a value at which the formula is claimed to hold. */
    public static boolean holds(
            LinearSystem system, List<Condition> conditions, Expr formula, Map<String, Scalar> sample) {
        return meets(conditions, formula, sample) && solves(system, formula);
    }

    /** The same without the conditions. */
    public static boolean solves(LinearSystem system, Expr formula) {
        List<Extension> roots = Stream.concat(Stream.of(formula), system.formulas().stream())
                .flatMap(part -> Trees.scalars(part).stream())
                .flatMap(scalar -> Extension.in(scalar).stream())
                .filter(root -> root.degree() == 2
                        && !Parametric.namesIn(root.generator()).isEmpty())
                .toList();
        return ExactCheck.isSolution(system, byGenerators(formula, roots));
    }

    /** A constant √r that is written as a power must be known for the generator √r in an exponent. Both are principal. */
    private static Expr byGenerators(Expr formula, List<Extension> roots) {
        if (formula instanceof Expr.Power power
                && Trees.isConstant(power)
                && power.exponent().multiply(2) instanceof Rational twice
                && twice.isInteger()) {
            for (Extension root : roots) {
                if (Generators.radicand(root).equals(Optional.of(Transcendentals.of(power.base())))) {
                    return Exprs.of(root.generator().pow(twice.intValueExact()));
                }
            }
        }
        return roots.isEmpty() ? formula : Trees.mapChildren(formula, child -> byGenerators(child, roots));
    }

    /** The same without the equations. */
    public static boolean meets(List<Condition> conditions, Expr formula, Map<String, Scalar> sample) {
        ConditionCheck check = new ConditionCheck(formula, sample);
        return ExactCheck.attempt(() -> conditions.stream().allMatch(check::meets));
    }

    private boolean meets(Condition condition) {
        if (condition instanceof Condition.Equality equality) {
            return meets(equality);
        } else if (condition instanceof Condition.Bounded bounded) {
            Expr y = derivative(bounded.unknown(), 0);
            return tight(values -> at(y, bounded.point(), values)).isPresent()
                    || IntStream.of(1, -1)
                            .anyMatch(side -> isSteady(
                                    TOWARDS_POINT,
                                    (values, step) -> near(y, bounded.point(), step.multiply(side), values),
                                    false));
        } else if (condition instanceof Condition.BoundedAtInfinity bounded) {
            Expr y = derivative(bounded.unknown(), 0);
            return isSteady(TOWARDS_INFINITY, (values, x) -> affordable(y, x.multiply(bounded.sign()), values), false);
        }
        Condition.AtInfinity limit = (Condition.AtInfinity) condition;
        Expr gap = Exprs.sum(
                derivative(limit.unknown(), limit.derivative()),
                Exprs.of(limit.value().negate()));
        return isSteady(TOWARDS_INFINITY, (values, x) -> affordable(gap, x.multiply(limit.sign()), values), true);
    }

    private boolean meets(Condition.Equality equality) {
        Map<Condition.Term, Expr> terms = new LinkedHashMap<>();
        equality.terms()
                .forEach(term -> terms.merge(
                        term, Exprs.scale(term.weight(), derivative(term.unknown(), term.derivative())), Exprs::sum));
        BiFunction<Enclosures, BiFunction<Expr, Scalar, Ball>, Ball> gap = (values, value) -> terms.entrySet().stream()
                .map(term -> value.apply(term.getValue(), term.getKey().point()))
                .reduce(values.ball(equality.value()).negate(), Ball::add);
        return tight(values -> gap.apply(values, (y, point) -> at(y, point, values)))
                .map(residual -> !residual.excludesZero())
                .orElseGet(() -> IntStream.of(1, -1)
                        .anyMatch(side -> isSteady(
                                TOWARDS_POINT,
                                (values, step) ->
                                        gap.apply(values, (y, point) -> near(y, point, step.multiply(side), values)),
                                true)));
    }

    private Expr derivative(int unknown, int order) {
        List<Expr> jet = jets.computeIfAbsent(
                unknown,
                key -> new ArrayList<>(List.of(Exprs.componentsOf(formula).get(unknown))));
        while (jet.size() <= order) {
            jet.add(Differentiation.jet(jet.get(jet.size() - 1), 1).get(1));
        }
        return jet.get(order);
    }

    /**
     * Follows the value stage by stage, until it has plainly died away, settled or blown up, or can no longer be enclosed.
     * Between the last two stages it must fall, or at least not rise much.
     */
    private boolean isSteady(List<Integer> stages, BiFunction<Enclosures, Ball, Ball> value, boolean falling) {
        List<Magnitude> sizes = new ArrayList<>();
        for (int k = 0; k < stages.size() && !isDecided(sizes, falling); k++) {
            Optional<Magnitude> size = size(stages.get(k), value);
            if (size.isEmpty() && sizes.size() > 1) {
                return behaves(sizes, falling ? SLIGHT_FALL : RISE);
            }
            size.ifPresent(known -> sizes.add(0, known));
            if (stages.get(k) >= FAR && behaves(sizes, falling ? FALL : RISE)) {
                break;
            }
        }
        return behaves(sizes, falling ? FALL : RISE);
    }

    private static boolean behaves(List<Magnitude> sizes, double ratio) {
        return sizes.size() > 1
                && (sizes.get(0).isBelow(Magnitude.twoTo(-TIGHT + 2))
                        || sizes.get(0).isBelow(sizes.get(1).multiply(ratio)));
    }

    /** The latest size comes first. */
    private static boolean isDecided(List<Magnitude> sizes, boolean falling) {
        if (sizes.size() < (falling ? 4 : 3)) {
            return false;
        }
        Magnitude last = sizes.get(0);
        Magnitude before = sizes.get(1);
        return last.isBelow(before.timesTwoTo(-DIED))
                || before.max(Magnitude.ONE).timesTwoTo(BLOWN).isBelow(last)
                || (!falling && last.isBelow(before.multiply(1.05)) && before.isBelow(last.multiply(1.05)));
    }

    private Optional<Magnitude> size(int stage, BiFunction<Enclosures, Ball, Ball> value) {
        for (int bits : PRECISIONS.subList(0, 2)) {
            Enclosures values = Enclosures.at(bits, sample);
            List<Ball> balls = new ArrayList<>();
            for (int spread : SPREAD) {
                if (balls.stream().allMatch(ConditionCheck::isTight)) {
                    balls.add(value.apply(
                            values, Ball.of(spread).timesTwoTo(stage - 4).withPrecision(bits)));
                }
            }
            if (balls.stream().allMatch(ConditionCheck::isTight)) {
                return balls.stream().map(Ball::upper).reduce(Magnitude::max);
            }
        }
        return Optional.empty();
    }

    private Optional<Ball> tight(Function<Enclosures, Ball> value) {
        for (int bits : PRECISIONS) {
            Ball ball = value.apply(Enclosures.at(bits, sample));
            if (isTight(ball) || (!ball.isFinite() && bits > PRECISIONS.get(0))) {
                return Optional.of(ball).filter(Ball::isFinite);
            }
        }
        return Optional.empty();
    }

    private static boolean isTight(Ball ball) {
        return ball.isFinite()
                && ball.radius().isBelow(ball.lower().max(Magnitude.ONE).timesTwoTo(-TIGHT));
    }

    private Ball near(Expr y, Scalar point, Ball step, Enclosures values) {
        return affordable(plain(y, point, values, false), values.ball(point).add(step), values);
    }

    private static Ball affordable(Expr y, Ball x, Enclosures values) {
        boolean tooFar = Families.in(y).stream()
                .filter(f -> f.family() instanceof Pfq && f.cuts().isEmpty())
                .filter(f -> f.family().elementary(f.parameters(), Exprs.X).isEmpty())
                .anyMatch(f -> !values.ball(f.argument(), x).upper().isBelow(Magnitude.twoTo(MAX_ARGUMENT)));
        return tooFar ? Ball.UNKNOWN : values.ball(y, x);
    }

    private Ball at(Expr y, Scalar point, Enclosures values) {
        return values.ball(plain(y, point, values, true), values.ball(point));
    }

    /**
     * With each step as it is just before the point. A condition must hold whatever an arbitrary function or an
     * antiderivative is worth at each point, so each such value becomes some number of its own.
     */
    private Expr plain(Expr y, Scalar point, Enclosures values, boolean exactlyThere) {
        if (y instanceof Expr.Integral integral
                && integral.from().isPresent()
                && (exactlyThere || integral.from().get().equals(point))) {
            return Exprs.of(some(integral.integrand(), point)
                    .subtract(some(integral.integrand(), integral.from().get())));
        } else if (GivenFunction.is(y)) {
            return Exprs.of(some(y, point));
        } else if (Breakpoint.isImpulse(y)) {
            return Exprs.ZERO;
        } else if (y instanceof Expr.Call step && step.function() == Expr.Fn.STEP) {
            Ball before = values.ball(point).subtract(Ball.ONE.timesTwoTo(-TIGHT));
            return values.ball(step.argument(), before).sign() > 0 ? Exprs.ONE : Exprs.ZERO;
        }
        return Trees.mapChildren(y, child -> plain(child, point, values, exactlyThere));
    }

    private Rational some(Expr function, Scalar point) {
        List<Object> key = List.of(function, point);
        if (!symbols.contains(key)) {
            symbols.add(key);
        }
        return Rational.of(1009, 311L + 97L * symbols.indexOf(key));
    }
}
