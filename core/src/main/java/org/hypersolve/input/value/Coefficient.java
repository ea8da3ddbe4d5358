package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.piecewise.Switches;

/**
 * A function of the variable: a rational function, plus rational multiples of products that are not rational. Equal
 * products are collected, and nothing else is known about them.
 *
 * @param others the weight of each such product; none is zero
 */
public record Coefficient(RationalFunction rational, Map<Expr, RationalFunction> others) {
    static final Coefficient ZERO = of(RationalFunction.ZERO);
    static final Coefficient ONE = of(RationalFunction.ONE);
    static final Coefficient X = of(RationalFunction.X);

    public static Coefficient of(RationalFunction function) {
        return new Coefficient(function, Map.of());
    }

    static Coefficient of(Scalar constant) {
        return of(RationalFunction.of(constant));
    }

    static Coefficient of(Expr formula) {
        if (formula instanceof Expr.Sum sum) {
            return sum.terms().stream().map(Coefficient::of).reduce(ZERO, Coefficient::add);
        }
        RationalFunction weight = RationalFunction.ONE;
        Coefficient sums = ONE;
        List<Expr> rest = new ArrayList<>();
        for (Expr factor : Exprs.factorsOf(withOneExponential(formula))) {
            Optional<RationalFunction> rational = RationalParts.of(factor);
            if (rational.isPresent()) {
                weight = weight.multiply(rational.get());
            } else if (factor instanceof Expr.Sum) {
                sums = sums.multiply(of(factor));
            } else {
                rest.add(factor);
            }
        }
        Coefficient term = rest.isEmpty()
                ? ONE
                : new Coefficient(RationalFunction.ZERO, Map.of(Exprs.product(rest), RationalFunction.ONE));
        return term.scale(weight).multiply(sums);
    }

    private static Expr withOneExponential(Expr product) {
        int count = 0;
        for (Expr factor : Exprs.factorsOf(product)) {
            Expr base = factor instanceof Expr.Power power ? power.base() : factor;
            if (base instanceof Expr.Call call && call.function() == Expr.Fn.EXP) {
                count += factor instanceof Expr.Power ? 2 : 1;
            }
        }
        return count > 1 ? Exprs.withOneExponential(product) : product;
    }

    public boolean isRational() {
        return others.isEmpty();
    }

    public boolean isZero() {
        return isRational() && rational.isZero();
    }

    /** Whether it is zero, perhaps by an identity such as sin² + cos² = 1. False says nothing. */
    public boolean vanishes() {
        if (!isRational()) {
            return terms() > 1 && ExactCheck.isZero(formula());
        }
        Polynomial numerator = rational.numerator();
        return isZero()
                || (!numerator.isOverQ()
                        && Parametric.namesIn(numerator).stream().anyMatch(Transcendentals::isSymbol)
                        && numerator.coefficients().stream().allMatch(Transcendentals::isZero));
    }

    boolean isPolynomial() {
        return isRational() && rational.isPolynomial();
    }

    /** Its value, if the variable is absent. */
    public Optional<Scalar> constant() {
        return isRational() && rational.isConstant()
                ? Optional.of(rational.numerator().coefficient(0))
                : Optional.empty();
    }

    Optional<Rational> number() {
        return constant().filter(Rational.class::isInstance).map(Rational.class::cast);
    }

    int terms() {
        return others.size() + (rational.isZero() ? 0 : 1);
    }

    public Expr formula() {
        List<Expr> terms = new ArrayList<>(List.of(RationalParts.formula(rational)));
        others.forEach((product, weight) -> terms.add(Exprs.product(RationalParts.formula(weight), product)));
        return Exprs.sum(terms);
    }

    public Coefficient add(Coefficient other) {
        if (other.isRational()) {
            return new Coefficient(rational.add(other.rational), others);
        }
        Map<Expr, RationalFunction> sum = new LinkedHashMap<>(others);
        other.others.forEach((product, weight) -> sum.merge(product, weight, RationalFunction::add));
        sum.values().removeIf(RationalFunction::isZero);
        return new Coefficient(rational.add(other.rational), sum);
    }

    public Coefficient negate() {
        return map(RationalFunction::negate);
    }

    public Coefficient scale(RationalFunction factor) {
        return factor.isZero() ? ZERO : map(weight -> weight.multiply(factor));
    }

    private Coefficient map(UnaryOperator<RationalFunction> function) {
        if (isRational()) {
            return of(function.apply(rational));
        }
        Map<Expr, RationalFunction> mapped = new LinkedHashMap<>();
        others.forEach((product, weight) -> mapped.put(product, function.apply(weight)));
        return new Coefficient(function.apply(rational), mapped);
    }

    Coefficient multiply(Coefficient other) {
        if (isRational() || other.isRational()) {
            return isRational() ? other.scale(rational) : scale(other.rational);
        }
        Coefficient sum =
                other.scale(rational).add(new Coefficient(RationalFunction.ZERO, others).scale(other.rational));
        for (Map.Entry<Expr, RationalFunction> left : others.entrySet()) {
            Deadline.check();
            for (Map.Entry<Expr, RationalFunction> right : other.others.entrySet()) {
                sum = sum.add(of(Exprs.product(left.getKey(), right.getKey()))
                        .scale(left.getValue().multiply(right.getValue())));
            }
        }
        return sum;
    }

    /** A power of a sum that is not rational stays as it is. */
    Coefficient pow(int exponent) {
        return isRational() ? of(rational.pow(exponent)) : of(Exprs.power(formula(), Rational.of(exponent)));
    }

    Coefficient derivative() {
        Coefficient sum = of(rational.derivative());
        for (Map.Entry<Expr, RationalFunction> term : others.entrySet()) {
            sum = sum.add(of(term.getKey()).scale(term.getValue().derivative()))
                    .add(of(Differentiation.of(term.getKey())).scale(term.getValue()));
        }
        return isRational() ? sum : sum.add(of(Switches.jumps(formula())));
    }
}
