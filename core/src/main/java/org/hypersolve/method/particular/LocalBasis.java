package org.hypersolve.method.particular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.method.reduction.SecondSolution;
import org.hypersolve.operator.Operator;

/**
 * A general solution in the variable x − point, anchored at 0. Solutions that have no series there are left out, as they
 * cannot be part of a power series.
 *
 * @param offset one solution for the right-hand side, zero if there is no such side, and absent if it has no series
 */
record LocalBasis(List<Expr> basis, Optional<Expr> offset, Constants constants) {
    /** The solver is for equations of order two. */
    static LocalBasis of(InitialProblem problem, GeneralSolution general, Function<Operator, Outcome> solver) {
        Constants constants = new Constants();
        GeneralSolution.Parts parts = parts(problem, general, solver, constants);
        List<Expr> solutions = local(parts.basis(), problem);
        List<Expr> sides = local(parts.inhomogeneous().stream().toList(), problem);
        List<Expr> all = Stream.concat(solutions.stream(), sides.stream()).toList();
        constants.admit(all);
        Anchoring anchoring = new Anchoring(all, constants);
        // At an irregular point, exponentials must cancel before there is a series.
        UnaryOperator<Expr> cancel =
                f -> problem.isIrregular() ? Collected.of(f).toExpr() : f;
        List<Expr> basis = LocalPair.attempts(solutions, solution -> {
            Expr anchored = cancel.apply(anchoring.upToFactor(solution));
            LocalSeries.require(Expansion.head(anchored, constants).twist().isZero(), "an exponent is not rational");
            return anchored;
        });
        Optional<Expr> offset = problem.side().isZero()
                ? Optional.of(Exprs.ZERO)
                : LocalPair.attempts(sides, side -> cancel.apply(anchoring.of(side))).stream()
                        .findFirst();
        return new LocalBasis(basis, offset, constants);
    }

    /** The general solution again, from solutions of the core that suit the point. */
    private static GeneralSolution.Parts parts(
            InitialProblem problem, GeneralSolution general, Function<Operator, Outcome> solver, Constants constants) {
        Optional<Operator> core = general.reduction().core();
        if (core.isEmpty()) {
            return general.parts();
        }
        Scalar point = problem.point();
        List<Expr> pair = new ArrayList<>(LocalPair.of(
                Substitution.translate(core.get(), point), local(general.pair(), problem), solver, constants));
        pair.replaceAll(solution -> Substitution.translate(solution, point.negate()));
        if (problem.operator().order() == 2 && problem.side().isZero()) {
            return new GeneralSolution.Parts(pair, Optional.empty());
        }
        if (pair.size() == 1) {
            pair.add(SecondSolution.of(core.get(), pair.get(0)));
        }
        return pair.isEmpty() || pair.equals(general.pair())
                ? general.parts()
                : LocalPair.attempts(List.of(pair), general::partsFrom).stream()
                        .findFirst()
                        .orElse(general.parts());
    }

    private static List<Expr> local(List<Expr> formulas, InitialProblem problem) {
        return LocalPair.attempts(formulas, formula -> Substitution.translate(formula, problem.point()));
    }

    /** Whether all series have rational coefficients, so that more terms than are needed cost little. */
    boolean isOverQ() {
        return basis.stream()
                .allMatch(formula -> Expansion.head(formula, constants).terms().values().stream()
                        .allMatch(c -> c instanceof Rational));
    }
}
