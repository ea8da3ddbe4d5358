package org.hypersolve.method.gauss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;

/** A rational pullback. Its fibres are factored once, after which each of Kummer's forms is a sum of exponents. */
final class RationalCovering implements Covering {
    private final List<Polynomial> forms;
    private final List<PowerProduct> fibres = new ArrayList<>();
    private final List<Polynomial> known;
    private final PowerProduct ramification;
    private final boolean anchored;

    /** If anchored, and x = 0 lies in a fibre, only that fibre may go to z = 0. */
    RationalCovering(RationalFunction f, List<Polynomial> places, boolean anchored) {
        Polynomial top = f.numerator();
        Polynomial bottom = f.denominator();
        this.forms = List.of(top, bottom.subtract(top), bottom.negate());
        Set<Polynomial> met = new LinkedHashSet<>(places);
        for (Polynomial form : forms) {
            fibres.add(PowerProduct.of(form, places));
            met.addAll(fibres.get(fibres.size() - 1).bases());
        }
        this.known = new ArrayList<>(met);
        known.sort(Comparator.comparingInt(Polynomial::degree));
        this.ramification =
                PowerProduct.of(top.derivative().multiply(bottom).subtract(top.multiply(bottom.derivative())), known);
        this.anchored = anchored;
    }

    @Override
    public List<Order> orders() {
        List<Order> orders = new ArrayList<>(Order.ALL);
        orders.removeIf(
                order -> !anchored || !forms.get(order.zero()).coefficient(0).isZero());
        return orders.isEmpty() ? Order.ALL : orders;
    }

    private RationalFunction z(Order order) {
        return RationalFunction.ofCoprime(forms.get(order.zero()).negate(), forms.get(order.infinity()));
    }

    @Override
    public AlgebraicFunction argument(Order order) {
        return FunctionField.RATIONAL.element(z(order));
    }

    @Override
    public Expr formula(Order order) {
        RationalFunction z = z(order);
        Expr factored = Factored.of(z, fibres.get(order.zero()).divide(fibres.get(order.infinity())));
        return z.isPolynomial() ? Trees.shortest(factored, Exprs.of(z.numerator())) : factored;
    }

    private PowerProduct powers(Order order, ExponentDifferences base) {
        return ramification
                .pow(Rational.of(-1, 2))
                .multiply(fibres.get(order.zero())
                        .pow(Rational.ONE.subtract(base.zero()).divide(2)))
                .multiply(fibres.get(order.one())
                        .pow(Rational.ONE.subtract(base.one()).divide(2)))
                .multiply(fibres.get(order.infinity())
                        .pow(base.zero().add(base.one()).divide(2)));
    }

    @Override
    public Prefactor prefactor(Order order, ExponentDifferences base) {
        return new Prefactor(powers(order, base), Exprs.ONE);
    }

    @Override
    public AlgebraicFunction prefactorSlope(Order order, ExponentDifferences base) {
        return FunctionField.RATIONAL.element(powers(order, base).logarithmicDerivative());
    }

    @Override
    public List<Polynomial> known() {
        return known;
    }
}
