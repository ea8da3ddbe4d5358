package org.hypersolve.stage.review;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.input.Problem;
import org.hypersolve.input.Proposal;
import org.hypersolve.stage.review.Finding.Verdict;

/**
 * All that is found about a proposed answer.
 *
 * @param conditions present if the problem has some
 * @param spans present if the problem has no conditions, or they leave constants free, or a general answer ignores them
 */
public record Findings(Finding solves, Optional<Finding> conditions, Optional<Finding> spans) {
    /**
     * For a differential problem or a recurrence.
     *
     * @param freedom how many constants the conditions are proved to leave free; asked only where they may leave some
     */
    public static Findings of(Problem problem, Proposal proposal, IntSupplier freedom) {
        Subject subject = subject(problem);
        List<Expr> formulas = proposal.formulas();
        Finding solves = LeftOvers.judge(subject, formulas);
        Optional<Finding> conditions = Optional.of(subject.conditions())
                .filter(all -> !all.isEmpty())
                .map(all -> Fulfilment.judge(subject, proposal));
        if (conditions.isEmpty()
                || (conditions.get().is(Verdict.NO) && !proposal.constants().isEmpty())) {
            return new Findings(
                    solves,
                    conditions,
                    Optional.of(
                            solves.is(Verdict.YES)
                                    ? Spanning.judge(subject, proposal, subject.dimension(), true)
                                    : Finding.of(
                                            solves.verdict(),
                                            solves.is(Verdict.NO)
                                                    ? "So it is not the general solution."
                                                    : "So it is not decided whether it gives all solutions.")));
        }
        int open = solves.is(Verdict.YES) && conditions.get().is(Verdict.YES) && !isDetermined(subject)
                ? freedom.getAsInt()
                : 0;
        return new Findings(
                solves,
                conditions,
                open == 0
                        ? Optional.empty()
                        : Optional.of(Spanning.judge(
                                        subject,
                                        proposal,
                                        OptionalInt.of(open),
                                        subject.conditions().stream().allMatch(Findings::isHomogeneous))
                                .adding("The conditions leave " + (open == 1 ? "one constant" : open + " constants")
                                        + " free.")));
    }

    /** Whether each formula is proved to solve the equations. */
    public static boolean isSolution(Problem problem, Proposal proposal) {
        return proposal.formulas().stream().allMatch(subject(problem)::isSolution);
    }

    private static Subject subject(Problem problem) {
        return problem instanceof Problem.Recurrence recurrence
                ? new RecurrenceSubject(recurrence)
                : new EquationSubject(problem.differential().orElseThrow());
    }

    /** Whether the conditions are a whole set of initial values, so that the solver need not be asked. */
    private static boolean isDetermined(Subject subject) {
        List<Condition.Term> terms = subject.conditions().stream()
                .flatMap(condition -> condition instanceof Condition.Equality equality
                                && equality.terms().size() == 1
                        ? equality.terms().stream()
                        : Stream.empty())
                .distinct()
                .toList();
        boolean together = subject instanceof RecurrenceSubject
                || terms.stream().map(Condition.Term::point).distinct().count() == 1;
        return together && subject.dimension().stream().anyMatch(dimension -> terms.size() >= dimension);
    }

    private static boolean isHomogeneous(Condition condition) {
        return condition instanceof Condition.Equality equality
                ? equality.value().isZero()
                : !(condition instanceof Condition.AtInfinity limit)
                        || limit.value().isZero();
    }

    public List<Finding> all() {
        return Stream.of(Optional.of(solves), conditions, spans)
                .flatMap(Optional::stream)
                .toList();
    }
}
