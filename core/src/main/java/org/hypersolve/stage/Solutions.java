package org.hypersolve.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;

/**
 * All solutions of linear equations. For a system, each formula is an {@link Expr.Tuple}.
 *
 * @param homogeneous the basis, with the assumptions and the derivation of the whole
 * @param inhomogeneous one solution for the right-hand side, if that is not zero
 * @param remarks what else the user should know, such as the interval on which the branches are right
 */
public record Solutions(Outcome.Found homogeneous, Optional<Expr> inhomogeneous, List<Text> remarks) {
    public static Solutions of(Outcome.Found homogeneous) {
        return new Solutions(homogeneous, Optional.empty(), List.of());
    }

    public List<Expr> basis() {
        return homogeneous.solutions();
    }

    public Solutions withInhomogeneous(Expr formula) {
        return new Solutions(homogeneous, Optional.of(formula), remarks);
    }

    /** With another basis of the same solutions. */
    public Solutions withBasis(List<Expr> basis) {
        return new Solutions(
                new Outcome.Found(homogeneous.method(), basis, homogeneous.assumptions(), homogeneous.derivation()),
                inhomogeneous,
                remarks);
    }

    public Solutions withRemarks(List<Text> more) {
        return new Solutions(homogeneous, inhomogeneous, joined(remarks, more));
    }

    /** With these assumptions in place of its own. */
    public Solutions assuming(List<Text> assumptions) {
        return with(assumptions, homogeneous.derivation());
    }

    /** With steps that come before its own. */
    public Solutions after(Supplier<List<Step>> steps) {
        return with(
                homogeneous.assumptions(),
                () -> joined(steps.get(), homogeneous.derivation().get()));
    }

    /** With steps that follow its own. */
    public Solutions then(Supplier<List<Step>> steps) {
        return with(
                homogeneous.assumptions(), () -> joined(homogeneous.derivation().get(), steps.get()));
    }

    /** With the step that says that the whole has been checked. */
    public Solutions checked() {
        return with(
                homogeneous.assumptions(),
                () -> CommonSteps.endingInCheck(homogeneous.derivation().get()));
    }

    private Solutions with(List<Text> assumptions, Supplier<List<Step>> derivation) {
        return new Solutions(
                new Outcome.Found(homogeneous.method(), basis(), assumptions, derivation), inhomogeneous, remarks);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
