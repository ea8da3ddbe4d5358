package org.hypersolve.method.integration;

import java.util.List;
import java.util.Optional;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.roots.RootSums;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;

/** Derives a known solution for a right-hand side by the method that a course would take for that equation. */
public final class RightSideSteps {
    private RightSideSteps() {}

    /** Two solutions differ by one without a right-hand side, so each method ends at this one. */
    public static Step of(LinearEquation equation, List<Expr> basis, Expr solution) {
        if (equation.order() == 1) {
            return FirstOrderSteps.integratingFactor(equation, basis.get(0), solution);
        } else if (LommelSolutions.occurIn(solution)) {
            return LommelSolutions.step(solution);
        }
        return equation.operator()
                .flatMap(operator -> TrialSteps.of(operator, equation.rightSide(), solution))
                .or(() -> byVariation(equation, basis, solution))
                .orElseGet(() -> byTrial(solution));
    }

    /** Empty if that would bring integrals or special functions that the solution does without, or divide by a difference of indexed roots. */
    private static Optional<Step> byVariation(LinearEquation equation, List<Expr> basis, Expr solution) {
        Expr functions = Exprs.sum(basis);
        if (isPlain(solution) && !isPlain(functions)
                || !CommonSteps.isShort(functions)
                || RootSums.holdsSiblings(List.of(Trees.scalars(functions)))
                || Trees.contains(functions, Expr.Root.class::isInstance)) {
            return Optional.empty();
        }
        try {
            return VariationOfConstants.of(basis).flatMap(variation -> {
                Expr side = Simplifier.of(equation.overLeading(equation.rightSide()));
                List<Expr> integrands = variation.integrands(side);
                List<Expr> integrals = integrands.stream().map(Integration::of).toList();
                return Integration.isClosed(solution) && !Integration.isClosed(Exprs.sum(integrals))
                        ? Optional.empty()
                        : Optional.of(VariationSteps.of(variation, side, integrands, integrals, solution));
            });
        } catch (Inexpressible outsideTheField) {
            return Optional.empty();
        }
    }

    private static boolean isPlain(Expr formula) {
        return Slopes.isElementary(formula) && Integration.isClosed(formula);
    }

    private static Step byTrial(Expr solution) {
        return Step.of(
                "The right-hand side",
                Step.prose(
                        Integration.isClosed(solution) && Slopes.isElementary(solution)
                                ? "Try a solution made of the same functions as the right-hand side, each times an unknown rational function. Substituting it and comparing like terms gives linear equations for the unknown coefficients, and their solution is"
                                : "Take the constants in the solution without a right-hand side to be functions. The equation gives their derivatives, and integrating them gives"),
                Step.math("%y_p = %s", solution));
    }
}
