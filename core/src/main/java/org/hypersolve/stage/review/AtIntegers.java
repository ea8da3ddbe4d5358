package org.hypersolve.stage.review;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.constant.Summand;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.discrete.Accumulation;
import org.hypersolve.formula.family.discrete.DiscreteFamily;
import org.hypersolve.formula.family.discrete.IntegerFunction;
import org.hypersolve.formula.family.elementary.Circular;

/** Identities between formulas in an integer, which the exact check does not know: it takes the variable as complex. */
final class AtIntegers {
    private static final int LONGEST_PERIOD = 24;
    private static final int LONGEST_SHIFT = 200;

    private AtIntegers() {}

    /** Whether the formula is proved to be zero for all large indices. Each residue class is taken by itself. */
    static boolean vanishes(Expr formula) {
        int period = period(formula);
        return (period > 1 && ExactCheck.isZero(reduced(formula)))
                || (period <= LONGEST_PERIOD
                        && IntStream.range(0, period)
                                .allMatch(r -> ExactCheck.isZero(
                                        reduced(Composition.of(formula, Exprs.of(Polynomial.of(r, period)))))));
    }

    /** The exact value. Throws {@link Inexpressible} if there is none; 1/Γ is 0 at the poles of Γ. */
    static Scalar at(Expr formula, Scalar index) {
        return Transcendentals.of(withoutPoles(Composition.of(formula, Exprs.of(index))));
    }

    private static Expr withoutPoles(Expr constant) {
        if (constant instanceof Expr.Product) {
            // A zero must not hide a pole beside it.
            return Exprs.product(Trees.children(constant).stream()
                    .map(factor -> Exprs.of(Transcendentals.of(withoutPoles(factor))))
                    .toList());
        }
        boolean zero = constant instanceof Expr.Power power
                && power.exponent() instanceof Rational e
                && e.signum() < 0
                && power.base() instanceof Expr.Call call
                && call.function() == Expr.Fn.GAMMA
                && Facts.isNonPositiveInteger(Transcendentals.of(call.argument()));
        return zero ? Exprs.ZERO : Trees.mapChildren(constant, AtIntegers::withoutPoles);
    }

    /** An index from which on no sum or product is empty, even one step back. */
    static int settled(Expr formula) {
        int settled = 0;
        for (Applied function : Families.in(formula)) {
            if (function.family() instanceof Accumulation sum) {
                Polynomial bound = polynomial(Families.applied(function.argument())
                                .filter(inner -> inner.family() == IntegerFunction.FLOOR)
                                .map(Applied::argument)
                                .orElse(function.argument()))
                        .filter(z -> z.degree() == 1 && z.isOverQ() && ((Rational) z.leading()).signum() > 0)
                        .orElseThrow(() -> new Inexpressible("an upper bound that is not linear and rising"));
                Rational start = (Rational) Extension.rootOf(bound.add(Polynomial.of(-sum.from() - 1L)));
                settled = Math.max(settled, Math.max(DiscreteFamily.steps(start.ceiling()), 0) + settled(sum.term()));
            }
        }
        return settled;
    }

    static boolean isDiscrete(Expr formula) {
        return Families.in(formula).stream().anyMatch(function -> function.family() instanceof DiscreteFamily);
    }

    /** After so many steps each floor, double factorial, sign and wave has the same form again. */
    private static int period(Expr formula) {
        long period = 1;
        for (Expr node : Trees.nodes(formula)) {
            long own = turns(node)
                    .map(r -> r.denominator()
                            .min(BigInteger.valueOf(LONGEST_PERIOD + 1))
                            .longValue())
                    .orElse(1L);
            long step = period;
            while (period % own != 0 && period <= LONGEST_PERIOD) {
                period += step;
            }
        }
        return (int) period;
    }

    /** The share of its cycle that the node goes through in one step. */
    private static Optional<Rational> turns(Expr node) {
        if (node instanceof Expr.Raised raised && isNegative(raised.base())) {
            return slope(raised.exponent(), Rational.of(2));
        }
        return Families.applied(node).flatMap(function -> {
            Family family = function.family();
            return family == IntegerFunction.FLOOR
                    ? slope(function.argument(), Rational.ONE)
                    : family == IntegerFunction.DOUBLE_FACTORIAL
                            ? slope(function.argument(), Rational.of(2))
                            : family == Circular.COS || family == Circular.SIN
                                    ? slope(function.argument(), Transcendentals.PI.multiply(2))
                                    : Optional.empty();
        });
    }

    static Optional<Polynomial> polynomial(Expr formula) {
        return Collected.of(formula)
                .rational()
                .filter(RationalFunction::isPolynomial)
                .map(RationalFunction::numerator);
    }

    private static boolean isNegative(Expr base) {
        return base instanceof Expr.Constant c && c.value() instanceof Rational r && r.signum() < 0;
    }

    private static Optional<Rational> slope(Expr argument, Scalar cycle) {
        return polynomial(argument)
                .filter(z -> z.degree() == 1)
                .map(z -> z.leading().divide(cycle))
                .filter(Rational.class::isInstance)
                .map(Rational.class::cast);
    }

    /** With what is constant in a residue class written so, and each factorial and sum at one argument. */
    private static Expr reduced(Expr formula) {
        Expr node = Trees.mapChildren(formula, AtIntegers::reduced);
        if (node instanceof Expr.Raised raised
                && isNegative(raised.base())
                && !raised.base().equals(Exprs.of(-1))) {
            return Exprs.product(
                    reduced(Exprs.raised(Exprs.of(-1), raised.exponent())),
                    Exprs.raised(Exprs.negate(raised.base()), raised.exponent()));
        }
        Optional<Applied> function = Families.applied(node);
        if (turns(node).filter(Rational::isInteger).isPresent()) {
            return function.isPresent() && function.get().family() instanceof IntegerFunction
                    ? ofIntegerFunction(function.get())
                    : Composition.of(node, Exprs.ZERO);
        }
        return function.flatMap(f ->
                        polynomial(f.argument()).filter(z -> z.degree() > 0).flatMap(z -> unshifted(f, z)))
                .orElse(node);
    }

    private static Expr ofIntegerFunction(Applied function) {
        Polynomial z = polynomial(function.argument()).orElseThrow();
        if (!(z.coefficient(0) instanceof Rational start)
                || (function.family() != IntegerFunction.FLOOR && !start.isInteger())) {
            return function.formula();
        } else if (function.family() == IntegerFunction.FLOOR) {
            return Exprs.of(z.add(Polynomial.constant(start.floor().subtract(start))));
        }
        // z!! is 2^(z/2)·Γ(z/2 + 1), up to a constant that depends on the parity of z.
        Polynomial half = z.multiply(Rational.HALF);
        boolean odd = start.mod(2) == 1;
        return Exprs.product(
                Exprs.raised(Exprs.of(2), Exprs.of(half.add(Polynomial.constant(odd ? Rational.HALF : Rational.ZERO)))),
                reduced(Exprs.call(Expr.Fn.GAMMA, Exprs.of(half.add(Polynomial.ONE)))),
                odd ? Exprs.of(Transcendentals.power(Transcendentals.PI, Rational.of(-1, 2))) : Exprs.ONE);
    }

    /** Γ(z + 1) = z·Γ(z), and one more term of a sum or a product, bring the number in an argument into [0, 1). */
    private static Optional<Expr> unshifted(Applied function, Polynomial argument) {
        Rational shift = Summand.weightOf(Rational.ONE, argument.coefficient(0)).floor();
        boolean gamma = function.family() == Families.of(Expr.Fn.GAMMA);
        if (!(gamma || function.family() instanceof Accumulation)
                || shift.abs().compareTo(Rational.of(LONGEST_SHIFT)) > 0) {
            return Optional.empty();
        }
        int steps = shift.intValueExact();
        Polynomial z = argument.add(Polynomial.of(-steps));
        Optional<Accumulation> sum = gamma ? Optional.empty() : Optional.of((Accumulation) function.family());
        boolean product = sum.map(Accumulation::isProduct).orElse(true);
        List<Expr> parts = new ArrayList<>(List.of(function.at(Exprs.of(z)).formula()));
        for (int k = Math.min(steps, 0); k < Math.max(steps, 0); k++) {
            Polynomial index = z.add(Polynomial.of(k + 1L));
            Expr part = sum.map(s -> reduced(Composition.of(s.term(), Exprs.of(index))))
                    .orElse(Exprs.of(z.add(Polynomial.of(k))));
            parts.add(steps > 0 ? part : product ? Facts.inverse(part) : Exprs.negate(part));
        }
        return Optional.of(product ? Exprs.product(parts) : Exprs.sum(parts));
    }
}
