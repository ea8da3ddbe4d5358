package org.hypersolve.method.particular;

import java.util.function.Function;
import org.hypersolve.input.Problem;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Text;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.operator.Operator;

/** Conditions at several points. */
public final class BoundaryValues {
    private BoundaryValues() {}

    public static Particular solve(
            Problem.Equation equation, GeneralSolution general, Function<Operator, Outcome> solver) {
        return Particular.without(Text.of("Conditions at different points were not imposed."));
    }
}
