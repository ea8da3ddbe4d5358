package org.hypersolve.method.particular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.hypersolve.algebra.LinearAlgebra;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.method.reduction.SecondSolution;
import org.hypersolve.operator.Operator;

/** Finds the solution with a given power series among the combinations of a general solution. */
final class Combination {
    private final InitialProblem problem;
    private final Constants constants = new Constants();
    private final Rational order;
    private final List<Expr> basis = new ArrayList<>();
    private final List<LocalSeries> expansions = new ArrayList<>();
    private final Optional<Expr> offset;

    /** Anchors the solutions at the initial point. Those that have no series there cannot be part of a power series. */
    Combination(InitialProblem problem, GeneralSolution general, Function<Operator, Outcome> solver) {
        this.problem = problem;
        this.order = Rational.of(problem.series().orElseThrow().size());
        Optional<GeneralSolution.Parts> parts = parts(general, solver);
        List<Expr> solutions = local(parts.map(GeneralSolution.Parts::basis).orElse(List.of()));
        List<Expr> sides = local(
                parts.flatMap(GeneralSolution.Parts::inhomogeneous).stream().toList());
        List<Expr> all = new ArrayList<>(solutions);
        all.addAll(sides);
        constants.admit(all);
        Anchoring anchoring = new Anchoring(all, constants);
        for (Expr anchored : LocalPair.attempts(solutions, anchoring::upToFactor)) {
            LocalPair.attempts(List.of(anchored), this::expand).forEach(series -> {
                basis.add(anchored);
                expansions.add(series);
            });
        }
        this.offset = problem.side().isZero()
                ? Optional.of(Exprs.ZERO)
                : LocalPair.attempts(sides, anchoring::of).stream().findFirst();
    }

    /** The general solution again, from solutions of the core that suit the point. */
    private Optional<GeneralSolution.Parts> parts(GeneralSolution general, Function<Operator, Outcome> solver) {
        Optional<Operator> core = general.reduction().core();
        if (core.isEmpty()) {
            return Optional.of(general.parts());
        }
        Scalar point = problem.point();
        List<Expr> pair = new ArrayList<>(
                LocalPair.of(Substitution.translate(core.get(), point), local(general.pair()), solver, constants));
        pair.replaceAll(solution -> Substitution.translate(solution, point.negate()));
        if (general.reduction().operator().order() == 2 && problem.side().isZero()) {
            return Optional.of(new GeneralSolution.Parts(pair, Optional.empty()));
        }
        if (pair.size() == 1) {
            pair.add(SecondSolution.of(core.get(), pair.get(0)));
        }
        return Optional.of(pair.isEmpty() || pair.equals(general.pair()) ? general.parts() : general.partsFrom(pair));
    }

    private List<Expr> local(List<Expr> formulas) {
        return LocalPair.attempts(formulas, formula -> Substitution.translate(formula, problem.point()));
    }

    private LocalSeries expand(Expr formula) {
        LocalSeries series = Expansion.upTo(order, formula, constants);
        LocalSeries.require(series.twist().isZero(), "an exponent is not rational");
        return series;
    }

    /** The solution with this series, in the user's variable, if it passes both checks. */
    Optional<Expr> solution(List<Scalar> series) {
        return offset.flatMap(start -> match(start, series, problem.equation().rightSide()));
    }

    /** The same for the homogeneous equation. */
    Optional<Expr> homogeneous(List<Scalar> series) {
        return match(Exprs.ZERO, series, RationalFunction.ZERO);
    }

    private Optional<Expr> match(Expr start, List<Scalar> series, RationalFunction side) {
        LocalSeries target = LocalSeries.of(Polynomial.of(series), series.size());
        try {
            return weights(target.add(expand(start).multiply(Rational.of(-1))))
                    .map(weights -> combine(start, weights))
                    .flatMap(forms -> forms.stream()
                            .map(form -> new Candidate(form, finished(form)))
                            .sorted(Comparator.comparingInt(candidate -> Trees.size(candidate.finished())))
                            .filter(candidate -> expand(candidate.local()).equals(target))
                            .map(Candidate::finished)
                            .filter(formula ->
                                    ExactCheck.isSolution(problem.equation().operator(), side, formula))
                            .findFirst());
        } catch (ArithmeticException noSeries) {
            return Optional.empty();
        }
    }

    private record Candidate(Expr local, Expr finished) {}

    private Optional<List<Scalar>> weights(LocalSeries target) {
        SortedSet<LocalSeries.Power> powers = new TreeSet<>(target.terms().keySet());
        expansions.forEach(series -> powers.addAll(series.terms().keySet()));
        Function<LocalSeries, List<Scalar>> vector =
                series -> powers.stream().map(series::coefficient).toList();
        return LinearAlgebra.<Scalar>combination(
                expansions.stream().map(vector).toList(), vector.apply(target), Rational.ONE);
    }

    /** Ways to write the combination. */
    private Set<Expr> combine(Expr start, List<Scalar> weights) {
        List<Expr> terms = new ArrayList<>(List.of(start));
        for (int i = 0; i < basis.size(); i++) {
            terms.add(Exprs.scale(weights.get(i), basis.get(i)));
        }
        Expr sum = Exprs.sum(terms);
        return new LinkedHashSet<>(List.of(sum, Collected.of(sum).toExpr()));
    }

    private Expr finished(Expr local) {
        Expr moved = Substitution.translate(local, problem.point().negate());
        return Trees.shortest(
                Collected.tidy(constants.resolve(moved)),
                constants.resolve(Collected.of(moved).toExpr()));
    }
}
