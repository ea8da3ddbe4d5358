package org.hypersolve.method.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Derivatives;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.liouvillian.Antiderivative;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.RationalSolutions;

/** Integrates a formula term by term where a closed form is in reach, and leaves the rest under one integral sign. */
final class Integration {
    private final Radicals radicals = new Radicals();
    private final List<Expr> closed = new ArrayList<>();
    private Collected open = Collected.ZERO;

    private Integration() {}

    static Expr of(Expr integrand) {
        Integration integration = new Integration();
        Collected terms = Collected.of(integrand);
        terms.terms().forEach(integration::add);
        Expr rest = integration.open.equals(terms) ? Collected.tidy(integrand) : integration.open.toExpr();
        return Exprs.sum(
                Exprs.sum(integration.closed),
                Exprs.product(Trees.constantPart(rest), Exprs.integral(Trees.variablePart(rest))));
    }

    private void add(Map<Expr, Scalar> monomial, RationalFunction r) {
        Optional<Expr> integral = RationalMultiples.slope(monomial)
                .map(slope -> hyperexponential(r, monomial, slope))
                .or(() -> byParts(r, monomial))
                .filter(formula -> !Trees.contains(formula, node -> node instanceof Expr.Integral));
        if (integral.isPresent()) {
            closed.add(integral.get());
        } else {
            open = open.add(Collected.term(r, monomial));
        }
    }

    private Expr hyperexponential(RationalFunction r, Map<Expr, Scalar> monomial, RationalFunction slope) {
        Antiderivative integral = Antiderivative.of(r, Hyperexponential.expIntegral(slope, List.of()), radicals);
        return Collected.term(RationalFunction.ONE, monomial)
                .multiply(Collected.of(integral.overFactor()))
                .toExpr();
    }

    /** For r·h·g^k, where g is a logarithm or the like and r·h has a rational multiple of h for its integral. */
    private static Optional<Expr> byParts(RationalFunction r, Map<Expr, Scalar> monomial) {
        for (Map.Entry<Expr, Scalar> power : monomial.entrySet()) {
            Map<Expr, Scalar> h = new LinkedHashMap<>(monomial);
            h.remove(power.getKey());
            Optional<RationalFunction> slope = RationalMultiples.slope(h);
            Optional<Expr> inner = Derivatives.ofPrimitive(power.getKey());
            if (slope.isEmpty() || inner.isEmpty() || !isNatural(power.getValue())) {
                continue;
            }
            Expr g = power.getKey();
            Scalar k = power.getValue();
            Optional<RationalFunction> ratio = Collected.term(r, h)
                    .multiply(Collected.of(Exprs.quotient(Exprs.ONE, inner.get())))
                    .rational()
                    .filter(RationalFunction::isConstant);
            if (ratio.isPresent()) {
                return Optional.of(
                        Exprs.scale(ratio.get().numerator().leading().divide(k.add(1)), Exprs.power(g, k.add(1))));
            }
            return RationalSolutions.particular(Operator.of(slope.get(), RationalFunction.ONE), r)
                    .map(multiple -> Collected.term(multiple, h).toExpr())
                    .map(outer -> Exprs.sum(
                            Exprs.product(outer, Exprs.power(g, k)),
                            of(Exprs.product(Exprs.of(k.negate()), outer, inner.get(), Exprs.power(g, k.add(-1))))));
        }
        return Optional.empty();
    }

    private static boolean isNatural(Scalar exponent) {
        return exponent instanceof Rational e && e.isInteger() && e.signum() > 0;
    }
}
