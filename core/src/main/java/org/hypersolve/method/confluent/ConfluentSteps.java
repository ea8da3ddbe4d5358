package org.hypersolve.method.confluent;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.Place;
import org.hypersolve.operator.Singularity;

/** The derivation of an answer, from the data that led to it. */
final class ConfluentSteps {
    private ConfluentSteps() {}

    static List<Step> of(LocalData data, BaseGauge gauge, Basis basis) {
        List<Step> steps = new ArrayList<>(
                List.of(poles(data, gauge.base()), pullback(data, gauge.base().z())));
        List<Step.Block> base = new ArrayList<>(basis.base());
        base.add(Step.prose("The argument is"));
        base.add(Step.math("f = %s", Trees.children(basis.argument()).get(0)));
        if (gauge.isTrivial()) {
            base.add(Step.prose(
                    "The equation and this pullback of the base have the same normal form, so their solutions"
                            + " differ by an elementary factor, which the Wronskian gives."));
        }
        steps.add(new Step("The base", base));
        if (!gauge.isTrivial()) {
            steps.add(gauge(gauge));
        }
        return steps;
    }

    private static Step poles(LocalData data, Whittaker base) {
        List<List<Text>> rows = new ArrayList<>();
        for (Pole pole : data.poles()) {
            rows.add(List.of(
                    CommonSteps.place(pole.place()),
                    Text.of(Exprs.of(Rational.of(pole.order(), 2))),
                    Text.of(Exprs.of(pole.order())),
                    Text.of(Exprs.of(
                            pole.polarPart().precision() * (long) pole.place().degree()))));
        }
        List<Text> head = List.of(
                Text.of("Irregular point"),
                Text.of("Pole order of $\\zeta$"),
                Text.of("Pole order of $\\zeta^2$"),
                Text.of("Coefficients of $\\zeta^2$ given"));
        return Step.of(
                "Generalised exponents",
                Step.prose(
                        "At an irregular point the solutions of the normal form behave as $e^{\\pm\\zeta}$ times a power."
                                + " No gauge changes the polar part of $\\zeta$, so it is that of the pullback."),
                new Step.Table(head, rows),
                Step.prose(
                        base.isBessel()
                                ? "The powers are those of Bessel functions of $\\zeta$."
                                : "The powers are those of Whittaker functions of $2\\zeta$, with $\\kappa = %s$.",
                        base.isBessel() ? new Expr[0] : new Expr[] {Exprs.of(base.kappa())}));
    }

    private static Step pullback(LocalData data, Argument z) {
        List<List<Text>> rows = new ArrayList<>();
        for (Place place : z.zeros()) {
            Singularity singularity = data.equation().at(place);
            rows.add(List.of(
                    CommonSteps.place(place),
                    Text.of(Exprs.of(z.multiplicity(place))),
                    Text.of(singularity.isTrue() ? "a true singularity" : "no true singularity")));
        }
        return Step.of(
                "The pullback",
                Step.prose(
                        "So $\\zeta^2$ is a rational function of degree $%s$. It vanishes at every true regular singularity,"
                                + " and its other zeros are multiple. With the polar parts, this leads to",
                        Exprs.of(data.degree())),
                Step.math("\\zeta^2 = %s", Factored.of(z.g(), z.divisor())),
                new Step.Table(List.of(Text.of("Zero"), Text.of("Multiplicity"), Text.of("In the equation")), rows));
    }

    private static Step gauge(BaseGauge gauge) {
        List<Step.Block> blocks = new ArrayList<>(List.of(Step.prose(
                "The equation is no exp-product of that pullback, so a derivative is needed. Let $v$ be a solution of the"
                        + (gauge.base().isBessel() ? " base" : " base times $e^{-f/2} f^{(\\beta-1)/2}$")
                        + ". The normal form has the solutions $h\\,(r_0 v + r_1 \\frac{f}{2} \\frac{dv}{df})$, where the"
                        + " local exponents give $h$ and bound the degrees of the polynomials $r_0$ and $r_1$. Linear"
                        + " algebra finds them, and a contiguous relation removes the derivative.")));
        List<Text> parts = List.of(
                Text.of("h = %s", gauge.factor().toExpr()),
                Text.of("r_0 = %s", Factored.shortest(gauge.value())),
                Text.of("r_1 = %s", Factored.shortest(gauge.derivative())));
        if (parts.stream().allMatch(part -> CommonSteps.isShort(part.arguments().get(0)))) {
            parts.forEach(part -> blocks.add(new Step.Display(part)));
        }
        return new Step("The gauge", blocks);
    }
}
