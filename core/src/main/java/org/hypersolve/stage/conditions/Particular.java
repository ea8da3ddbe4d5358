package org.hypersolve.stage.conditions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.operator.Operator;
import org.hypersolve.stage.conditions.anchor.SolvedSystem;
import org.hypersolve.stage.conditions.series.SeriesSolution;

/**
 * What came of the conditions.
 *
 * @param formula the solution that meets them, if they single one out and it has a formula that passed the checks
 * @param assumptions what the parameters must satisfy for that, beyond what the basis needs
 * @param remarks what the conditions leave open, or why there is no formula
 * @param derivation called only if someone asks for the steps
 */
public record Particular(
        Optional<Expr> formula,
        Optional<Spectrum> spectrum,
        List<Text> assumptions,
        List<Text> remarks,
        Supplier<List<Step>> derivation,
        Freedom freedom) {
    Particular(
            Optional<Expr> formula,
            Optional<Spectrum> spectrum,
            List<Text> assumptions,
            List<Text> remarks,
            Supplier<List<Step>> derivation) {
        this(formula, spectrum, assumptions, remarks, derivation, Freedom.NONE);
    }

    public static Particular of(Expr formula, List<Text> remarks, Supplier<List<Step>> derivation) {
        return new Particular(Optional.of(formula), Optional.empty(), List.of(), remarks, derivation);
    }

    /** The solution with a given power series. The solver is for equations of order two. */
    public static Particular of(InitialProblem problem, GeneralSolution general, Function<Operator, Outcome> solver) {
        return SeriesSolution.of(problem, SolvedSystem.of(problem.equation(), general, solver));
    }

    public static Particular without(Text remark) {
        return new Particular(Optional.empty(), Optional.empty(), List.of(), List.of(remark), List::of);
    }

    public Particular leaving(Freedom open) {
        return new Particular(formula, spectrum, assumptions, remarks, derivation, open);
    }

    Particular remarking(Text remark) {
        return new Particular(
                formula,
                spectrum,
                assumptions,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList(),
                derivation,
                freedom);
    }

    Particular assuming(List<Text> more) {
        return new Particular(
                formula,
                spectrum,
                Stream.concat(more.stream(), assumptions.stream()).distinct().toList(),
                remarks,
                derivation,
                freedom);
    }
}
