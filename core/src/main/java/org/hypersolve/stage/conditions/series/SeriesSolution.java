package org.hypersolve.stage.conditions.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Families;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.PartialSequence;
import org.hypersolve.stage.conditions.Freedom;
import org.hypersolve.stage.conditions.InitialProblem;
import org.hypersolve.stage.conditions.Particular;
import org.hypersolve.stage.conditions.anchor.SolvedSystem;
import org.hypersolve.stage.conditions.combination.SolutionFamily;

/** The solution whose power series the initial values or terms single out, at a point that may be singular. */
public final class SeriesSolution {
    /** The derivation shows this many terms of the series. */
    private static final int SHOWN_TERMS = 6;

    /** No hypergeometric function is written in half as many characters. */
    private static final int SHORT = 50;

    private SeriesSolution() {}

    public static Particular of(InitialProblem problem, SolvedSystem solved) {
        if (problem.series().isEmpty()) {
            return Particular.without(Text.of(
                    "The initial values do not single out a solution: all that have them contain a logarithm at the"
                            + " singular point $%x = %s$, and differ by solutions that vanish faster there.",
                    Exprs.of(problem.point())));
        }
        PartialSequence series = problem.series().get();
        Matching combination = new Matching(problem, solved);
        Optional<Expr> combined = combination.solution(series.values());
        if (!series.open().isEmpty()) {
            return open(problem, combination, combined);
        }
        Optional<Expr> formula = tail(problem, combined).or(() -> combined);
        if (formula.isEmpty()) {
            return Particular.without(Text.of(
                    "The initial values single out the series $%y = %s + \\dots$, but no formula was found that is right"
                            + " on principal branches near $%x = %s$.",
                    opening(problem), Exprs.of(problem.point())));
        }
        return explained(problem, formula.get());
    }

    /** The series as one hypergeometric function, if that is better than the combination of solutions. */
    public static Optional<Particular> summed(InitialProblem problem, Optional<Expr> combined) {
        return tail(problem, combined).map(formula -> explained(problem, formula));
    }

    private static Particular explained(InitialProblem problem, Expr formula) {
        return Particular.of(formula, caveats(problem, formula), () -> List.of(step(problem, formula)));
    }

    /** A single hypergeometric function replaces an integral, or a combination of more than twice its length. */
    private static Optional<Expr> tail(InitialProblem problem, Optional<Expr> combined) {
        int size = combined.filter(formula -> !Trees.contains(formula, node -> node instanceof Expr.Integral))
                .map(Trees::size)
                .orElse(Integer.MAX_VALUE);
        return size <= SHORT
                ? Optional.empty()
                : HypergeometricTail.of(problem).filter(tail -> Trees.size(tail) < size / 2);
    }

    private static Particular open(InitialProblem problem, Matching combination, Optional<Expr> first) {
        PartialSequence series = problem.series().orElseThrow();
        Text names = Text.of("");
        List<Expr> directions = new ArrayList<>();
        for (int k : series.open()) {
            String derivative = k > 3 ? "^{(" + k + ")}" : "'".repeat(k);
            names = names.append(Text.of(
                    (names.template().isEmpty() ? "" : " and ") + "$%y" + derivative + "(%s)$",
                    Exprs.of(problem.point())));
            combination.homogeneous(series.direction(k)).ifPresent(directions::add);
        }
        Text remark = Text.of("The initial values do not single out a solution: they leave ")
                .append(names)
                .append(Text.of(" free."));
        Optional<SolutionFamily> family = first.filter(
                        any -> directions.size() == series.open().size())
                .map(offset -> new SolutionFamily(offset, directions));
        return Particular.without(family.map(
                                all -> remark.append(Text.of(" They hold for ")).append(all.text()))
                        .orElse(remark))
                .leaving(new Freedom(series.open().size(), family));
    }

    private static List<Text> caveats(InitialProblem problem, Expr formula) {
        List<Text> remarks = new ArrayList<>();
        Expr point = Exprs.of(problem.point());
        if (Families.in(formula).stream().anyMatch(f -> f.family().isDivergentSeries()) && problem.isIrregular()) {
            remarks.add(Text.of(
                    "The series diverges for every $%x \\ne %s$. The formula is that formal series, or its Borel sum.",
                    point));
        }
        if (problem.isSequence()) {
            return remarks;
        }
        if (!problem.unseenExponents().isEmpty()) {
            remarks.add(Text.of(
                    "The initial values leave freedom: at the singular point $%x = %s$, a solution with the exponent $%s$"
                            + " can be added without changing them. The formula is the only power series that has them.",
                    point, Exprs.of(problem.unseenExponents().get(0))));
        } else if (problem.hasOtherBehaviour()) {
            remarks.add(Text.of(
                    "The formula is the only power series with these values at the singular point $%x = %s$. Another"
                            + " solution can be added to it if it vanishes fast enough there.",
                    point));
        }
        return remarks;
    }

    private static Expr opening(InitialProblem problem) {
        List<Scalar> terms = problem.series().orElseThrow().values();
        Expr variable = Exprs.of(Polynomial.withRoot(problem.point()));
        List<Expr> shown = new ArrayList<>();
        for (int n = 0; n < terms.size() && shown.size() < SHOWN_TERMS; n++) {
            if (!terms.get(n).isZero()) {
                shown.add(Exprs.scale(terms.get(n), Exprs.power(variable, Rational.of(n))));
            }
        }
        return shown.size() < 2 ? Exprs.sum(shown) : new Expr.Sum(List.copyOf(shown));
    }

    private static Step step(InitialProblem problem, Expr formula) {
        List<Step.Block> blocks = new ArrayList<>(List.of(
                Step.prose("The equation and the initial values determine the series"),
                Step.math("%y = %s + \\dots", opening(problem)),
                Step.prose(
                        "The solutions were written so as to be analytic on principal branches near $%x = %s$, and their"
                                + " exact series give the combination. It passed the exact check, and its series agrees with"
                                + " this one further than any two solutions do.",
                        Exprs.of(problem.point()))));
        if (CommonSteps.isShort(formula)) {
            blocks.add(Step.math("%y = %s", formula));
        }
        return new Step(problem.isSequence() ? "The generating function" : "The initial values", blocks);
    }
}
