package org.hypersolve.method.gauss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.operator.Operator;

/**
 * One of Kummer's 24 solutions of the base, carried over to the user's equation: a prefactor times 2F1(a, b; c; z), or
 * after a gauge, times r0·2F1(a, b; c; z) + r1·2F1(a + 1, b + 1; c + 1; z).
 *
 * @param base the exponent differences, in the order and with the signs of this solution
 * @param combination r0 and r1, each by its coordinates; or nothing
 */
record KummerSolution(
        Covering.Order order,
        ExponentDifferences base,
        Hyperexponential prefactor,
        Expr radicals,
        List<List<Polynomial>> combination) {

    /** The inverse gauge is an operator on the solutions of the pulled-back normal form. */
    static KummerSolution of(
            Covering covering,
            Covering.Order order,
            ExponentDifferences base,
            Hyperexponential common,
            Optional<Operator> inverseGauge) {
        Covering.Prefactor own = covering.prefactor(order, base);
        Hyperexponential prefactor = common.multiply(own.powers());
        if (inverseGauge.isEmpty()) {
            return new KummerSolution(order, base, prefactor, own.rest(), List.of());
        }
        RationalFunction s1 = inverseGauge.get().coefficient(1);
        AlgebraicFunction r0 = covering.prefactorSlope(order, base)
                .multiply(s1)
                .add(inverseGauge.get().coefficient(0));
        AlgebraicFunction r1 = covering.argument(order)
                .derivative()
                .multiply(s1)
                .multiply(base.a().multiply(base.b()).divide(base.c()));
        Polynomial denominator = r0.denominator().lcm(r1.denominator());
        List<Polynomial> all = new ArrayList<>(r1.numeratorsOver(denominator));
        all.addAll(r0.numeratorsOver(denominator));
        List<Polynomial> primitive = Polynomials.primitive(all);
        int last = all.size() - 1;
        while (all.get(last).isZero()) {
            last--;
        }
        if (!PowerProduct.readable(primitive.get(last))
                .leading()
                .equals(primitive.get(last).primitive().leading())) {
            primitive.replaceAll(Polynomial::negate);
        }
        PowerProduct content = PowerProduct.of(
                RationalFunction.of(all.get(last).divide(primitive.get(last)), denominator), covering.known());
        int n = all.size() / 2;
        return new KummerSolution(
                order,
                base,
                prefactor.multiply(content),
                own.rest(),
                List.of(primitive.subList(n, 2 * n), primitive.subList(0, n)));
    }

    /** The printed length, give or take, of all but the argument. It is cheap, as nothing is factored. */
    int size() {
        int size = Trees.size(prefactor.powers().toExpr()) + Trees.size(radicals);
        int parameters = 0;
        for (Scalar parameter : List.of(base.a(), base.b(), base.c())) {
            parameters += Trees.size(parameter);
        }
        for (List<Polynomial> r : combination) {
            for (Polynomial coordinate : r) {
                size += Trees.size(coordinate);
            }
        }
        return size + parameters;
    }

    Expr toExpr(Covering covering, Expr z, Radicals constants) {
        Expr body = gauss(0, z);
        if (!combination.isEmpty()) {
            body = Exprs.sum(
                    Exprs.product(coefficient(0, covering), body),
                    Exprs.product(coefficient(1, covering), gauss(1, z)));
        }
        return Exprs.product(prefactor.toExpr(constants), radicals, body);
    }

    private Expr coefficient(int i, Covering covering) {
        AlgebraicFunction r = covering.argument(order).field().element(combination.get(i), Polynomial.ONE);
        Expr factored = Factored.of(r, covering.known());
        return Exprs.named(
                "r_" + i,
                r.isRational()
                        ? Trees.shortest(factored, Exprs.of(combination.get(i).get(0)))
                        : factored);
    }

    private Expr gauss(int shift, Expr z) {
        Scalar a = base.a().add(shift);
        Scalar b = base.b().add(shift);
        for (Scalar upper : List.of(a, b)) {
            if (upper.isZero()) {
                return Exprs.ONE;
            }
        }
        boolean swap = a instanceof Rational p && b instanceof Rational q
                ? p.compareTo(q) > 0
                : Trees.size(a) == Trees.size(b)
                        ? a.toString().compareTo(b.toString()) > 0
                        : Trees.size(a) > Trees.size(b);
        return Exprs.hypergeometric(
                swap ? List.of(b, a) : List.of(a, b), List.of(base.c().add(shift)), z);
    }
}
