package org.hypersolve.formula.elementary;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;

/** Turns products of sines and cosines into sums, by way of exp(iθ). */
public final class ProductToSum {
    /** A product of more sines than this stays a product. */
    private static final Rational MAX_POWER = Rational.of(64);

    private ProductToSum() {}

    /** Whether a sine or its like has a power that no identity or substitution should multiply out. */
    public static boolean hasHighPower(Expr formula) {
        return Trees.contains(
                formula,
                node -> node instanceof Expr.Power power
                        && power.exponent() instanceof Rational n
                        && n.abs().compareTo(MAX_POWER) > 0
                        && Ratios.of(power.base()).isPresent());
    }

    /** A formula multiplied out, with exponentials for hyperbolic functions and for 2^x, and at most one sine in a term. */
    public static Collected of(Expr formula) {
        return of(Collected.expanded(withExponentials(formula)));
    }

    public static Collected of(Collected sum) {
        return linearised(exponential(sum), false);
    }

    /** The formula of such a sum, with 2^x again. */
    public static Expr formula(Collected sum) {
        return withPowers(sum.toExpr());
    }

    private static Expr withPowers(Expr formula) {
        if (formula instanceof Expr.Call call && call.function() == Expr.Fn.EXP) {
            Expr power = Arguments.exp(call.argument());
            return power instanceof Expr.Call ? formula : power;
        }
        return formula instanceof Expr.Sum || formula instanceof Expr.Product
                ? Trees.mapChildren(formula, ProductToSum::withPowers)
                : formula;
    }

    private static Expr withExponentials(Expr formula) {
        if (formula instanceof Expr.Raised raised && raised.base() instanceof Expr.Constant) {
            return Exprs.call(Expr.Fn.EXP, Exprs.product(Arguments.logarithm(raised.base()), raised.exponent()));
        }
        boolean arithmetic = formula instanceof Expr.Sum
                || formula instanceof Expr.Product
                || formula instanceof Expr.Power power && power.exponent().isInteger();
        return arithmetic ? Trees.mapChildren(formula, ProductToSum::withExponentials) : formula;
    }

    /** With at most one circular, or one hyperbolic, sine or cosine in each term that is a polynomial in them. */
    static Collected linearised(Collected sum, boolean hyperbolic) {
        Scalar unit = hyperbolic ? Rational.ONE : Extension.I.generator();
        return spread(sum, hyperbolic, angle -> {
            if (angle.terms().isEmpty()) {
                return Collected.of(RationalFunction.ONE);
            }
            Expr written = Arguments.written(angle);
            int sign =
                    Signs.startsWithMinus(written) == Signs.startsWithMinus(Arguments.times(Rational.of(-1), written))
                                    || !Signs.startsWithMinus(written)
                            ? 1
                            : -1;
            Expr positive = Arguments.times(Rational.of(sign), written);
            return value(Ratios.call(hyperbolic, 0, 1, positive))
                    .add(value(Ratios.call(hyperbolic, 1, 0, positive)).multiply(constant(unit.multiply(sign))));
        });
    }

    /** With exponentials in the place of the hyperbolic sines and cosines. */
    static Collected exponential(Collected sum) {
        return spread(sum, true, angle -> Collected.of(Exprs.call(Expr.Fn.EXP, Arguments.written(angle))));
    }

    /** Joins the terms with exp(θ) and exp(−θ) to a hyperbolic cosine or sine, where their factors agree up to sign. */
    public static Collected paired(Collected sum) {
        Collected result = sum;
        for (Map<Expr, Scalar> monomial : sum.terms().keySet()) {
            for (Expr base : monomial.keySet()) {
                if (base instanceof Expr.Call exp
                        && exp.function() == Expr.Fn.EXP
                        && !Signs.startsWithMinus(exp.argument())) {
                    Collected own = Collected.term(result.coefficient(monomial), monomial);
                    Collected inverse = Collected.of(Exprs.power(exp, Rational.of(-1)));
                    Collected mirror = own.multiply(inverse).multiply(inverse);
                    for (int sign = -1; sign <= 1 && !own.terms().isEmpty(); sign += 2) {
                        Collected partner = mirror.multiply(constant(Rational.of(sign)));
                        if (result.terms()
                                .entrySet()
                                .containsAll(partner.terms().entrySet())) {
                            Expr wave = Exprs.call(
                                    sign > 0 ? Expr.Fn.COSH : Expr.Fn.SINH,
                                    Arguments.times(Rational.ONE, exp.argument()));
                            result = result.subtract(own)
                                    .subtract(partner)
                                    .add(own.multiply(inverse)
                                            .multiply(Collected.of(Exprs.scale(Rational.of(2), wave))));
                        }
                    }
                }
            }
        }
        return result;
    }

    private static Collected value(Expr wave) {
        return wave instanceof Expr.Call call && call.argument() instanceof Expr.Constant angle
                ? constant(Transcendentals.call(call.function(), angle.value()))
                : Collected.of(wave);
    }

    private static Collected constant(Scalar value) {
        return Collected.of(RationalFunction.of(value));
    }

    /** Writes each term as a sum of phases, and each phase as the caller spells it. */
    private static Collected spread(Collected sum, boolean hyperbolic, Function<Collected, Collected> phase) {
        Scalar unit = hyperbolic ? Rational.ONE : Extension.I.generator();
        Collected result = Collected.ZERO;
        for (Map<Expr, Scalar> monomial : sum.terms().keySet()) {
            Map<Expr, Scalar> waves = new LinkedHashMap<>(monomial);
            waves.keySet()
                    .removeIf(base -> Ratios.of(base)
                            .filter(ratio -> ratio.hyperbolic() == hyperbolic)
                            .isEmpty());
            if (waves.isEmpty() || !waves.entrySet().stream().allMatch(ProductToSum::isPolynomial)) {
                result = result.add(new Collected(Map.of(monomial, sum.coefficient(monomial))));
                continue;
            }
            Map<Expr, Scalar> others = new LinkedHashMap<>(monomial);
            others.keySet().removeAll(waves.keySet());
            Collected spelled = Collected.ZERO;
            for (Map.Entry<Collected, Scalar> term : phases(waves, unit).entrySet()) {
                spelled = spelled.add(phase.apply(term.getKey()).multiply(constant(term.getValue())));
            }
            result =
                    result.add(Collected.term(sum.coefficient(monomial), others).multiply(spelled));
        }
        return result;
    }

    private static boolean isPolynomial(Map.Entry<Expr, Scalar> power) {
        Ratios ratio = Ratios.of(power.getKey()).orElseThrow();
        return ratio.sine() + ratio.cosine() == 1
                && power.getValue() instanceof Rational n
                && n.isInteger()
                && n.signum() > 0
                && n.compareTo(MAX_POWER) <= 0;
    }

    /** The weight of exp(unit·θ) for each angle θ, from cos θ = (E + 1/E)/2 and sin θ = (E − 1/E)/(2·unit). */
    private static Map<Collected, Scalar> phases(Map<Expr, Scalar> waves, Scalar unit) {
        Map<Collected, Scalar> phases = Map.of(Collected.ZERO, Rational.ONE);
        for (Map.Entry<Expr, Scalar> wave : waves.entrySet()) {
            Collected angle = Collected.of(((Expr.Call) wave.getKey()).argument());
            Collected opposite = angle.multiply(constant(Rational.of(-1)));
            boolean odd = Ratios.of(wave.getKey()).orElseThrow().sine() == 1;
            Scalar half = odd ? unit.multiply(2).inverse() : Rational.HALF;
            for (int k = ((Rational) wave.getValue()).intValueExact(); k > 0; k--) {
                Map<Collected, Scalar> next = new LinkedHashMap<>();
                phases.forEach((before, weight) -> {
                    Deadline.check();
                    next.merge(before.add(angle), weight.multiply(half), Scalar::add);
                    next.merge(before.add(opposite), weight.multiply(odd ? half.negate() : half), Scalar::add);
                });
                phases = next;
            }
        }
        return phases;
    }
}
