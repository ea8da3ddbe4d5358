package org.hypersolve.stage.conditions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.stage.conditions.combination.Assembly;
import org.hypersolve.stage.conditions.interval.Station;
import org.hypersolve.stage.conditions.local.Nullity;

/**
 * The integrals in a general solution, made to start at one point. Their values at the other stations have no formula of
 * their own, so they are unknown constants until the end, and are then written as differences of two integrals.
 */
final class DefiniteIntegrals {
    private final Map<Scalar, Expr> meanings = new LinkedHashMap<>();
    private int count;

    /** Any antiderivative will do, so each may start at the point; but one that a step switches on must start where it does. */
    static Expr startingAt(Optional<Scalar> point, Expr formula) {
        if (formula instanceof Expr.Product product
                && product.factors().stream().anyMatch(Breakpoint::isDistribution)) {
            return formula;
        }
        Expr inner = Trees.mapChildren(formula, child -> startingAt(point, child));
        if (point.isEmpty() || !(inner instanceof Expr.Integral integral)) {
            return inner;
        }
        Expr turned = Collected.tidy(Exprs.negate(integral.integrand()));
        return Signs.startsWithMinus(integral.integrand()) && !Signs.startsWithMinus(turned)
                ? Exprs.negate(new Expr.Integral(turned, point))
                : new Expr.Integral(integral.integrand(), point);
    }

    /** The same function, with its integrals starting at the station, where they can be expanded. */
    Expr at(Station station, Expr formula) {
        Expr inner = Trees.mapChildren(formula, child -> at(station, child));
        if (!(formula instanceof Expr.Integral integral)
                || (integral.from().isPresent() && integral.from().equals(station.point()))) {
            return inner;
        }
        Optional<Scalar> start = station.point().filter(point -> station.isRegular());
        Expr difference = Exprs.sum(integral, Exprs.negate(new Expr.Integral(integral.integrand(), start)));
        Scalar value = meanings.entrySet().stream()
                .filter(entry -> start.isPresent() && entry.getValue().equals(difference))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> Nullity.unknown("integral " + count++));
        start.ifPresent(point -> meanings.put(value, difference));
        return Exprs.sum(Exprs.of(value), new Expr.Integral(((Expr.Integral) inner).integrand(), start));
    }

    /** The weights without those values, and the general solution whose offset has taken them in. */
    Weighted resolved(Assembly general, List<Scalar> weights) {
        List<Scalar> rest = new ArrayList<>(weights);
        List<Expr> offset = new ArrayList<>(Exprs.componentsOf(general.offset()));
        meanings.forEach((value, integral) -> {
            for (int j = 0; j < rest.size(); j++) {
                Scalar factor = rest.get(j) instanceof Parametric weight
                        ? weight.derivative(Parametric.namesIn(value).first())
                        : Rational.ZERO;
                requireKnown(factor);
                rest.set(j, rest.get(j).subtract(factor.multiply(value)));
                List<Expr> solution = Exprs.componentsOf(general.basis().get(j));
                for (int i = 0; i < offset.size(); i++) {
                    offset.set(i, Exprs.sum(offset.get(i), Exprs.product(Exprs.of(factor), solution.get(i), integral)));
                }
            }
        });
        rest.replaceAll(weight -> Nullity.holdsUnknowns(weight) ? Identities.simplified(weight) : weight);
        rest.forEach(DefiniteIntegrals::requireKnown);
        return new Weighted(new Assembly(Exprs.tuple(offset), general.basis()), rest);
    }

    record Weighted(Assembly general, List<Scalar> weights) {}

    static void requireKnown(Scalar weight) {
        if (Nullity.holdsUnknowns(weight)) {
            throw new Inexpressible("a constant has no formula");
        }
    }
}
