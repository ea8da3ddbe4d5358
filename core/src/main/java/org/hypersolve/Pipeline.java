package org.hypersolve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.input.Problem;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Search;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.method.reduction.PartialSolution;
import org.hypersolve.method.reduction.Reduction;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.stage.ScalarSolver;
import org.hypersolve.stage.Solutions;
import org.hypersolve.stage.conditions.ConditionStage;
import org.hypersolve.stage.conditions.local.Inequalities;
import org.hypersolve.stage.forcing.Forcing;
import org.hypersolve.stage.piecewise.StepEquations;
import org.hypersolve.stage.substitution.BranchRemark;
import org.hypersolve.stage.substitution.ElementaryCoefficients;
import org.hypersolve.stage.substitution.RealBasis;
import org.hypersolve.stage.system.SystemSolver;

/**
 * Takes differential equations through the stages: to one scalar equation, to rational coefficients, to the methods, and
 * back. Then comes the check against the problem as typed, which alone is trusted, and then the conditions.
 */
final class Pipeline implements ScalarSolver {
    private final Search search;
    private final Map<Operator, Reduction> reductions = new LinkedHashMap<>();
    private final Map<List<Object>, Boolean> verdicts = new LinkedHashMap<>();

    private Pipeline(Search search) {
        this.search = search;
    }

    /** Throws {@link NoAnswer} if there is none. */
    static Answer solve(Reading reading, Options options) {
        return reading.equation()
                .flatMap(rational -> new RationalSolver(reading, options.search()).solutions())
                .orElseGet(() -> byStages(reading.differential().orElseThrow(), options))
                .guarded();
    }

    private static Answer byStages(Problem.Differential problem, Options options) {
        Pipeline pipeline = new Pipeline(options.search());
        Solutions general = pipeline.solutions(problem);
        // The conditions are imposed on the methods' own basis, whose functions have known expansions.
        return Answer.of(pipeline.checked(problem.system(), pipeline.real(problem.system(), general)))
                .with(new ConditionStage(problem, new Reruns(problem, options.search()))
                        .impose(general, second -> SecondOrderSolver.solve(SecondOrder.of(second), options.search())));
    }

    private Solutions solutions(Problem.Differential problem) {
        return problem.system()
                .scalar()
                .map(equation -> StepEquations.solve(equation, this::ofEquation))
                .orElseGet(() -> ofSystem(problem))
                .map(found -> found.withRemarks(BranchRemark.of(found)))
                .orElseThrow(() -> new NoAnswer(Status.NOT_FOUND, Forcing.failure(problem.system())));
    }

    private Solutions real(LinearSystem system, Solutions general) {
        return system.scalar()
                .map(equation -> RealBasis.of(equation, general, basis -> isBasis(system, basis)))
                .orElse(general);
    }

    private Optional<Solutions> ofSystem(Problem.Differential problem) {
        SystemSolver system = new SystemSolver(problem.system(), problem.unknowns(), this);
        return system.solutions(require(system.basis(), false, Optional::empty));
    }

    private Optional<Solutions> ofEquation(LinearEquation equation) {
        // The verdict on the homogeneous equation settles nothing for a right-hand side.
        return solutions(
                equation,
                require(
                        basis(equation),
                        equation.isHomogeneous(),
                        () -> equation.operator()
                                .flatMap(operator ->
                                        PartialSolution.of(operator, equation.rightSide(), reduction(operator)))));
    }

    private static Outcome.Found require(Outcome outcome, boolean decisive, Supplier<Optional<PartialSolution>> part) {
        if (outcome instanceof Outcome.Found basis) {
            return basis;
        }
        Status status = decisive && outcome.isProof() ? Status.IMPOSSIBLE : Status.NOT_FOUND;
        throw new NoAnswer(status, outcome.explanation().orElse("No closed form was found.")).with(part.get());
    }

    @Override
    public Outcome basis(LinearEquation equation) {
        return equation.operator()
                .map(this::basis)
                .orElseGet(() -> ElementaryCoefficients.basis(
                        equation, this, basis -> isBasis(LinearSystem.of(equation), basis)));
    }

    @Override
    public Optional<Solutions> solutions(LinearEquation equation, Outcome.Found basis) {
        return equation.isHomogeneous() ? Optional.of(Solutions.of(basis)) : Forcing.solve(equation, basis);
    }

    /** A basis for an operator of any order. */
    private Outcome basis(Operator operator) {
        Reduction reduction = reduction(operator);
        return reduction
                .failure()
                .orElseGet(() -> GeneralSolution.of(operator, RationalFunction.ZERO, reduction)
                        .<Outcome>map(GeneralSolution::basis)
                        .orElse(new Outcome.NotFound(SecondOrderSolver.DROPPED)));
    }

    private Reduction reduction(Operator operator) {
        return reductions.computeIfAbsent(
                operator,
                key -> Reduction.of(operator, second -> SecondOrderSolver.solve(SecondOrder.of(second), search)));
    }

    /** A stage may ask for the verdict that the last check needs, which is then not reached twice. */
    private boolean isBasis(LinearSystem system, List<Expr> basis) {
        return verdicts.computeIfAbsent(
                List.of(system.homogeneous(), basis), key -> ExactCheck.isBasis(system.homogeneous(), basis));
    }

    private Solutions checked(LinearSystem system, Solutions general) {
        search.report("Checking the answer exactly");
        boolean holds = isBasis(system, general.basis())
                && ExactCheck.isSolution(
                        system,
                        general.inhomogeneous()
                                .orElse(Exprs.tuple(Collections.nCopies(system.unknowns(), Exprs.ZERO))));
        if (!holds) {
            throw new NoAnswer(Status.NOT_FOUND, SecondOrderSolver.DROPPED);
        }
        return general.assuming(Stream.concat(
                                Inequalities.ofSteps(system).stream(), general.homogeneous().assumptions().stream())
                        .toList())
                .checked();
    }
}
