package org.hypersolve.method.pullback;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.function.PowerSeries;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.Singularity;

/** Tells how the search for a pullback went: the candidates, and the quotients of series for the one that fitted. */
final class SearchSteps {
    private static final int SHOWN_CANDIDATES = 8;
    private static final int SHOWN_TERMS = 3;

    private record Candidate(int algebraicDegree, int degree, List<Rational> differences) {
        static Candidate of(Attempt attempt) {
            return new Candidate(
                    attempt.algebraicDegree(),
                    attempt.degree(),
                    attempt.base().differences().stream().sorted().toList());
        }

        List<Text> row(String verdict) {
            return List.of(
                    Text.of(degree + (algebraicDegree == 1 ? "" : ", algebraic of degree " + algebraicDegree)),
                    Text.of(
                            "$(%s, %s, %s)$",
                            differences.stream().map(Exprs::of).toArray(Expr[]::new)),
                    Text.of(verdict));
        }
    }

    private SearchSteps() {}

    /** The last of the attempts is the one that fitted. */
    static List<Step> of(List<Attempt> tried) {
        Attempt last = tried.get(tried.size() - 1);
        return List.of(candidates(tried, Candidate.of(last)), quotients(last));
    }

    private static Step candidates(List<Attempt> tried, Candidate fitted) {
        List<Candidate> fallen = tried.stream()
                .map(Candidate::of)
                .distinct()
                .filter(c -> !c.equals(fitted))
                .toList();
        List<List<Text>> rows = new ArrayList<>();
        fallen.stream().limit(SHOWN_CANDIDATES).forEach(c -> rows.add(c.row("no constant $c$ gave such an $f$")));
        if (fallen.size() > SHOWN_CANDIDATES) {
            rows.add(List.of(Text.of("…"), Text.of((fallen.size() - SHOWN_CANDIDATES) + " more"), Text.of("likewise")));
        }
        rows.add(fitted.row("fits"));
        return Step.of(
                "The candidates",
                Step.prose(
                        "We look for a Gauss equation, the base, that becomes this one when its variable is replaced by a"
                                + " function $f$. Each exponent difference here must be a multiple of one of the base's three, and for"
                                + " each of those the multipliers must add up to the degree of $f$. That leaves few candidates; "
                                + (fallen.isEmpty() ? "the first one fitted." : "these were tried in turn.")),
                new Step.Table(
                        List.of(
                                Text.of("Degree of $f$"),
                                Text.of("Exponent differences of the base"),
                                Text.of("Outcome")),
                        rows));
    }

    private static Step quotients(Attempt attempt) {
        Singularity anchor = attempt.anchor();
        Scalar point = Extension.rootOf(anchor.place().polynomial());
        RationalFunction local = anchor.localInvariant();
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose(
                "The quotient of two solutions does not change under an exp-product, so it shows $f$ alone."));
        if (anchor.place().degree() == 1) {
            Expr coordinate = anchor.place().isInfinity()
                    ? Exprs.power(Exprs.X, Rational.of(-1))
                    : Exprs.of(anchor.place().polynomial());
            blocks.add(Step.prose(
                    "With $\\tau = %s$, the two series solutions at $\\tau = 0$ have the quotient", coordinate));
            blocks.add(quotient(
                    "Q",
                    "\\tau",
                    local.numerator().translate(point),
                    local.denominator().translate(point).shiftLeft(-2),
                    anchor.difference()));
        } else {
            blocks.add(new Step.Prose(Text.of("Let $Q$ be the quotient of the two series solutions at one of the ")
                    .append(CommonSteps.place(anchor.place()))
                    .append(Text.of("."))));
        }
        blocks.add(Step.prose(
                "Those of the base at $0$, with its differences in the order $(%s, %s, %s)$ at $0$, $1$ and $\\infty$, have the quotient",
                attempt.base().differences().stream().map(Exprs::of).toArray(Expr[]::new)));
        blocks.add(quotient(
                "q(\\zeta)",
                "\\zeta",
                attempt.base().scaledInvariant(),
                Polynomial.of(1, -2, 1),
                attempt.base().zero()));
        blocks.add(
                Step.prose(
                        "So $"
                                + (anchor.difference().isZero() ? "q(f) = %s + \\log c" : "q(f) = c\\,%s")
                                        .replace(
                                                "%s",
                                                anchor.difference().isZero()
                                                                && !attempt.slope()
                                                                        .isOne()
                                                        ? attempt.order()
                                                                + (attempt.ramification() == 1
                                                                        ? "Q"
                                                                        : "Q/" + attempt.ramification())
                                                        : "Q")
                                + "$ for a constant $c$, which gives $f$ as a series. Modulo a small prime each $c$ can be tried, and the right one makes that series a"
                                + (attempt.algebraicDegree() == 1 ? " rational" : "n algebraic")
                                + " function. Hensel lifting then takes its coefficients to ever higher powers of the prime, until they can be recognised."));
        blocks.add(
                Step.prose(
                        "A change such as $f \\mapsto 1 - f$ or $f \\mapsto 1/f$ only puts the three differences in another order, so the next steps may use another."));
        return new Step("The quotient of two series", blocks);
    }

    /** For t²J = top/bottom: t^Δ times the ratio of the two series, or at Δ = 0 the integral of 1/(t·y²). */
    private static Step.Block quotient(String name, String t, Polynomial top, Polynomial bottom, Rational difference) {
        PowerSeries invariant = new PowerSeries(top.truncate(SHOWN_TERMS), SHOWN_TERMS)
                .divide(new PowerSeries(bottom.truncate(SHOWN_TERMS), SHOWN_TERMS));
        PowerSeries larger = solution(invariant, difference);
        if (difference.isZero()) {
            Polynomial tail = new PowerSeries(Polynomial.ONE, SHOWN_TERMS)
                    .divide(larger.multiply(larger))
                    .terms()
                    .subtract(Polynomial.ONE)
                    .shiftLeft(-1)
                    .integral();
            return new Step.Display(Text.of(name + " = \\log " + t).append(terms(tail, t)));
        }
        Polynomial ratio =
                larger.divide(solution(invariant, difference.negate())).terms();
        return new Step.Display(Text.of(name + " = " + t + "^{%s}\\left(1", Exprs.of(difference))
                .append(terms(ratio, t))
                .append(Text.of("\\right)")));
    }

    /** The series y of the solution t^((1 + Δ)/2)·y. */
    private static PowerSeries solution(PowerSeries invariant, Rational difference) {
        List<Scalar> y = new ArrayList<>(List.of(Rational.ONE));
        for (int i = 1; i < SHOWN_TERMS; i++) {
            Scalar sum = Rational.ZERO;
            for (int k = 1; k <= i; k++) {
                sum = sum.add(invariant.terms().coefficient(k).multiply(y.get(i - k)));
            }
            y.add(sum.divide(difference.add(i).multiply(-i)));
        }
        return new PowerSeries(Polynomial.of(y), SHOWN_TERMS);
    }

    /** The terms after the constant one. */
    private static Text terms(Polynomial series, String t) {
        Text text = Text.of("");
        for (int i = 1; i <= series.degree(); i++) {
            Scalar c = series.coefficient(i);
            boolean minus = c instanceof Rational r && r.signum() < 0;
            Scalar size = minus ? c.negate() : c;
            String power = t + (i == 1 ? "" : "^{" + i + "}");
            Text factor = size.isOne()
                    ? Text.of("")
                    : Text.of(c instanceof Rational ? "%s\\," : "\\left(%s\\right)", Exprs.of(size));
            text = c.isZero()
                    ? text
                    : text.append(Text.of(minus ? " - " : " + ")).append(factor).append(Text.of(power));
        }
        return text.append(Text.of(" + \\dots"));
    }
}
