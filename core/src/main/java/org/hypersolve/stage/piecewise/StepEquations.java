package org.hypersolve.stage.piecewise;

import java.util.Optional;
import java.util.function.Function;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.stage.Solutions;

/** Takes an equation that holds steps or impulses to equations with neither in their coefficients. */
public final class StepEquations {
    private StepEquations() {}

    /** The solver takes those, with steps and impulses of linear arguments on the right. */
    public static Optional<Solutions> solve(
            LinearEquation equation, Function<LinearEquation, Optional<Solutions>> solver) {
        OpaqueSteps curved =
                OpaqueSteps.of(equation, step -> Breakpoint.of(step).isEmpty());
        LinearEquation inner = curved.inner();
        if (!Pieces.cutCoefficients(LinearSystem.of(inner))) {
            return solver.apply(inner).map(curved::back);
        }
        return JoinedPieces.solve(inner, solver).map(curved::back).or(() -> {
            OpaqueSteps all = OpaqueSteps.of(equation, step -> true);
            return equation.order() == 1 ? solver.apply(all.inner()).map(all::back) : Optional.empty();
        });
    }
}
