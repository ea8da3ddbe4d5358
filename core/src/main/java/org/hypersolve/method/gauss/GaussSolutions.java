package org.hypersolve.method.gauss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.Gauge;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.Place;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Singularity;

/**
 * Writes the solutions that a pullback gives in the best of Kummer's forms: with z = 0 at x = 0 when that is a true
 * singularity, and otherwise as short as can be.
 */
public final class GaussSolutions {
    private final Pullback pullback;
    private final Covering covering;
    private final Hyperexponential common;
    private final Optional<Operator> inverseGauge;

    private GaussSolutions(SecondOrder equation, Pullback pullback, Optional<Gauge> gauge) {
        NormalForm form = gauge.map(Gauge::target).orElse(equation.normalForm());
        Set<Polynomial> places = new LinkedHashSet<>(equation.poles());
        places.addAll(form.finitePlaces());
        List<Polynomial> known = List.copyOf(places);
        List<Singularity> anchors = form.select(
                s -> s.isTrue() && s.place().degree() == 1 && !s.place().isInfinity());
        this.pullback = pullback;
        this.covering = pullback.algebraicDegree() == 1
                ? new RationalCovering(
                        pullback.f().coordinate(0), known, form.at(Place.ZERO).isTrue())
                : AlgebraicCovering.of(
                        pullback.f(),
                        known,
                        anchors.isEmpty()
                                ? Optional.empty()
                                : Optional.of(
                                        Extension.rootOf(anchors.get(0).place().polynomial())));
        // If f tells conjugate points apart, their place must be split everywhere, so that the powers merge.
        List<Polynomial> finest = new ArrayList<>(covering.known());
        finest.sort(Comparator.comparingInt(Polynomial::degree));
        this.common = Hyperexponential.expIntegral(equation.p().multiply(Rational.of(-1, 2)), finest)
                .multiply(
                        gauge.map(g -> PowerProduct.of(g.determinant(), finest).pow(Rational.of(-1, 2)))
                                .orElse(PowerProduct.ONE));
        this.inverseGauge = gauge.map(Gauge::inverse);
    }

    /** The answer for an equation whose normal form is the pullback. */
    public static Outcome.Found of(String method, SecondOrder equation, Pullback pullback, Radicals radicals) {
        return of(method, equation, pullback, Optional.empty(), radicals);
    }

    /** The answer for an equation whose normal form the gauge, if there is one, takes to the pullback. */
    public static Outcome.Found of(
            String method, SecondOrder equation, Pullback pullback, Optional<Gauge> gauge, Radicals radicals) {
        GaussSolutions writer = new GaussSolutions(equation, pullback, gauge);
        KummerSolution first = writer.first();
        KummerSolution second = writer.second(first);
        Expr z = Exprs.named("f", writer.covering.formula(first.order()));
        Expr secondArgument = first.order().equals(second.order()) ? z : writer.complement(first.order(), z);
        List<Expr> solutions = List.of(first.toExpr(z, radicals), second.toExpr(secondArgument, radicals));
        Pullback chosen = new Pullback(first.base(), writer.covering.argument(first.order()));
        return new Outcome.Found(method, solutions, assumptions(first, second), () -> {
            List<Step> steps = new ArrayList<>();
            gauge.ifPresent(g -> steps.addAll(GaugeSteps.of(equation, g)));
            steps.addAll(PullbackSteps.of(gauge.map(Gauge::target).orElse(equation.normalForm()), chosen, z));
            return steps;
        });
    }

    /** Returns 1 − z, factored unless that is longer than saying so. */
    private Expr complement(Covering.Order order, Expr z) {
        Expr plain = Exprs.sum(Exprs.ONE, Exprs.negate(z));
        boolean isShort = Trees.size(z) <= 30 && pullback.algebraicDegree() == 1;
        return isShort ? Trees.shortest(covering.formula(order.complement()), plain) : plain;
    }

    private KummerSolution first() {
        List<Covering.Order> orders = new ArrayList<>(covering.orders());
        if (pullback.base().isReducible() && pullback.algebraicDegree() == 1) {
            // At an integer difference the second solution is taken at 1, where a reducible equation may repeat the
            // first.
            List<Covering.Order> safe = new ArrayList<>(Covering.Order.ALL);
            safe.removeIf(order -> pullback.base().get(order.zero()).isInteger());
            orders.retainAll(safe);
            orders = !orders.isEmpty() ? orders : safe.isEmpty() ? covering.orders() : safe;
        }
        KummerSolution best = null;
        int least = Integer.MAX_VALUE;
        for (Covering.Order order : orders) {
            int argument = Trees.size(covering.formula(order)) * (inverseGauge.isPresent() ? 2 : 1);
            for (Scalar zero : signs(pullback.base().get(order.zero()), true)) {
                if (argument < least) {
                    KummerSolution candidate = shortest(order, zero);
                    int size = argument + candidate.size();
                    best = size < least ? candidate : best;
                    least = Math.min(least, size);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The other exponent at z = 0; or if they differ by an integer, a solution at z = 1. */
    private KummerSolution second(KummerSolution first) {
        ExponentDifferences base = first.base();
        if (!base.zero().isInteger()) {
            return shortest(first.order(), base.zero().negate());
        }
        Scalar one = base.one() instanceof Rational r && r.isInteger() ? r.abs().negate() : base.one();
        return solution(first.order().complement(), new ExponentDifferences(one, base.zero(), base.infinity()));
    }

    /** The shorter of a solution and its Euler transform. */
    private KummerSolution shortest(Covering.Order order, Scalar zero) {
        List<KummerSolution> both = new ArrayList<>();
        for (Scalar one : signs(pullback.base().get(order.one()), false)) {
            both.add(solution(
                    order, new ExponentDifferences(zero, one, pullback.base().get(order.infinity()))));
        }
        both.sort(Comparator.comparingInt(solution -> solution.isTrivial() ? 0 : solution.size()));
        return both.get(0);
    }

    private KummerSolution solution(Covering.Order order, ExponentDifferences base) {
        return new KummerSolution(covering, order, base, common, inverseGauge);
    }

    /** At z = 0 an integer difference must be taken negative, or c is no valid parameter. */
    private List<Scalar> signs(Scalar difference, boolean atZero) {
        if (difference instanceof Rational r && (r.isZero() || (atZero && r.isInteger()))) {
            return List.of(r.abs().negate());
        }
        // Each algebraic form costs powers in the function field, and the positive sign is nearly always the shorter.
        return pullback.algebraicDegree() > 1 ? List.of(difference) : List.of(difference, difference.negate());
    }

    private static List<Text> assumptions(KummerSolution first, KummerSolution second) {
        List<Text> assumptions = new ArrayList<>();
        ExponentDifferences base = first.base();
        if (!base.zero().isInteger()) {
            if (dependsOnParameters(base.c())) {
                assumptions.add(Text.of("$%s$ is not an integer", Exprs.of(base.c())));
            }
            return assumptions;
        }
        for (Scalar value : new LinkedHashSet<>(
                List.of(second.base().a(), second.base().b(), second.base().c()))) {
            if (dependsOnParameters(value)) {
                assumptions.add(Text.of("$%s$ is not $0, -1, -2, \\dots$", Exprs.of(value)));
            }
        }
        return assumptions;
    }

    private static boolean dependsOnParameters(Scalar value) {
        if (!(value instanceof Algebraic algebraic)) {
            return !(value instanceof Rational);
        }
        List<Scalar> parts = new ArrayList<>(algebraic.polynomial().coefficients());
        parts.addAll(algebraic.extension().minimalPolynomial().coefficients());
        parts.removeIf(part -> !dependsOnParameters(part));
        return !parts.isEmpty();
    }
}
