package org.hypersolve;

import java.util.List;
import java.util.Optional;
import org.hypersolve.input.Problem;
import org.hypersolve.method.Outcome;
import org.hypersolve.operator.SecondOrder;

/** Takes a problem to its equation, and the equation to a checked answer. Throws {@link NoAnswer} if there is none. */
final class ProblemSolver {
    private ProblemSolver() {}

    static Reading read(Problem problem, Options options) {
        if (problem instanceof Problem.Equation equation) {
            return new Reading(problem, Optional.of(equation), Optional.empty());
        }
        throw new NoAnswer(Status.UNSUPPORTED, "Only differential equations are solved.");
    }

    static Answer solve(Reading reading, Options options) {
        Problem.Equation equation = reading.equation().orElseThrow();
        if (equation.operator().order() != 2 || !equation.rightSide().isZero()) {
            throw new NoAnswer(Status.UNSUPPORTED, "Only homogeneous equations of order two are solved.");
        }
        Outcome outcome = SecondOrderSolver.solve(SecondOrder.of(equation.operator()), options.search());
        return new Answer(require(outcome), Optional.empty(), Optional.empty(), List.of());
    }

    private static Outcome.Found require(Outcome outcome) {
        if (outcome instanceof Outcome.Excluded excluded) {
            throw new NoAnswer(Status.IMPOSSIBLE, excluded.reason(), "Check the equation for a misprint.");
        }
        if (outcome instanceof Outcome.NotFound notFound) {
            throw new NoAnswer(
                    Status.NOT_FOUND,
                    notFound.reason(),
                    "Check the equation for a misprint: one changed coefficient is enough to lose a closed form.");
        }
        return (Outcome.Found) outcome;
    }
}
