package org.hypersolve.method.confluent;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.operator.SecondOrder;

/** Assembles the formula of one solution: the elementary factor, the gauge and the special functions. */
final class Writer {
    private final BaseGauge gauge;
    private final Hyperexponential prefactor;
    private final List<Polynomial> known;

    Writer(SecondOrder equation, BaseGauge gauge) {
        this.gauge = gauge;
        this.prefactor = Hyperexponential.rootOfWronskian(equation).multiply(gauge.factor());
        Set<Polynomial> bases = new LinkedHashSet<>(gauge.base().z().divisor().bases());
        bases.addAll(gauge.factor().bases());
        bases.addAll(prefactor.powers().bases());
        this.known = List.copyOf(bases);
    }

    BaseGauge gauge() {
        return gauge;
    }

    /** The constant in front of the rational part of z, when that is written as a product. */
    Scalar unit() {
        return Exprs.constantFactor(Factored.of(gauge.base().z().rational(), known));
    }

    /** A constant times a function over the equation's own field, where factoring is cheap. */
    Expr factored(Scalar scale, RationalFunction function) {
        Expr product = Exprs.scale(scale, Factored.of(function, known));
        return function.isPolynomial()
                ? Trees.shortest(product, Exprs.of(function.numerator().multiply(scale)))
                : product;
    }

    /** The image of w = factor·F under a gauge with no derivative term. */
    Expr solution(Hyperexponential factor, Expr f) {
        return Exprs.product(elementary(factor), f);
    }

    /** The image of w = factor·p for a rational p, given that θ(factor) = u·factor. */
    Expr solution(Hyperexponential factor, RationalFunction u, RationalFunction p) {
        RationalFunction theta =
                u.multiply(p).add(p.derivative().divide(gauge.base().z().slope()));
        RationalFunction image = p.multiply(gauge.value()).add(theta.multiply(gauge.derivative()));
        return elementary(factor.multiply(PowerProduct.of(image, known)));
    }

    /** The image of w = factor·F, given that θw = factor·(u·F + v·G). */
    Expr solution(Hyperexponential factor, Expr f, RationalFunction u, Expr g, RationalFunction v) {
        if (gauge.isTrivial()) {
            return solution(factor, f);
        }
        RationalFunction r0 = u.multiply(gauge.derivative()).add(RationalFunction.of(gauge.value()));
        RationalFunction r1 = v.multiply(gauge.derivative());
        Polynomial denominator = RationalFunction.commonDenominator(List.of(r0, r1));
        List<Polynomial> parts = new ArrayList<>(
                Polynomials.primitive(List.of(r1.numeratorOver(denominator), r0.numeratorOver(denominator))));
        PowerProduct content = PowerProduct.of(r1.divide(RationalFunction.of(parts.get(0))), known);
        Expr sum = Exprs.sum(
                Exprs.product(Factored.shortest(parts.get(1)), f), Exprs.product(Factored.shortest(parts.get(0)), g));
        return Exprs.product(elementary(factor.multiply(content)), sum);
    }

    /** The factor times the prefactor, without a constant in the exponential unless that is shorter. */
    private Expr elementary(Hyperexponential factor) {
        Hyperexponential all = prefactor.multiply(factor);
        RationalFunction exponent = all.exponent();
        Scalar constant = exponent.numerator().divide(exponent.denominator()).coefficient(0);
        Radicals radicals = gauge.base().z().radicals();
        Expr whole = all.toExpr(radicals);
        return constant.isZero()
                ? whole
                : Trees.shortest(
                        new Hyperexponential(all.powers(), exponent.add(constant.negate()), all.rest())
                                .toExpr(radicals),
                        whole);
    }
}
