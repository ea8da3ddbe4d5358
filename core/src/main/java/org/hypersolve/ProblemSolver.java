package org.hypersolve;

import java.util.List;
import java.util.Optional;
import org.hypersolve.input.InitialValue;
import org.hypersolve.input.Problem;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Refusal;
import org.hypersolve.method.Search;
import org.hypersolve.method.particular.BoundaryValues;
import org.hypersolve.method.particular.InitialProblem;
import org.hypersolve.method.particular.Particular;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.method.reduction.Reduction;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;

/** Takes a problem to its equation, and the equation to a checked answer. Throws {@link NoAnswer} if there is none. */
final class ProblemSolver {
    private static final String MISPRINT =
            "Check the equation for a misprint: one changed coefficient is enough to lose a closed form.";

    private final Reading reading;
    private final Problem.Equation equation;
    private final Search search;

    private ProblemSolver(Reading reading, Search search) {
        this.reading = reading;
        this.equation = reading.equation().orElseThrow();
        this.search = search;
    }

    static Reading read(Problem problem, Options options) {
        if (problem instanceof Problem.Terms terms) {
            options.search().report("Guessing an equation from the terms");
            return Sequences.read(terms, options.exponential());
        }
        if (problem instanceof Problem.Recurrence recurrence) {
            return Sequences.read(recurrence, options.exponential());
        }
        return new Reading(problem, Optional.of((Problem.Equation) problem), Optional.empty(), false);
    }

    static Answer solve(Reading reading, Options options) {
        ProblemSolver solver = new ProblemSolver(reading, options.search());
        return reading.isSequence() ? solver.generatingFunction() : solver.solutions();
    }

    private Answer solutions() {
        List<InitialValue> values = equation.initialValues();
        if (values.isEmpty()) {
            return Answer.of(general(List.of()));
        }
        if (values.stream().map(InitialValue::point).distinct().count() > 1) {
            GeneralSolution general = general(List.of());
            return Answer.of(general).with(BoundaryValues.solve(equation, general, this::secondOrder));
        }
        InitialProblem problem = new InitialProblem(equation, false);
        GeneralSolution general = general(List.of());
        return Answer.of(general).with(Particular.of(problem, general, this::secondOrder));
    }

    private Answer generatingFunction() {
        InitialProblem problem = new InitialProblem(equation, true);
        boolean diverges = problem.isIrregular();
        List<String> hints = diverges && !reading.exponential()
                ? List.of("The terms grow like a factorial, so ask for the exponential generating function.")
                : reading.exponential() && !diverges ? List.of("Try the ordinary generating function.") : List.of();
        if (problem.isOpen()) {
            throw new Refusal(
                    "The guessed equation leaves a term free that lies beyond the given ones. More terms are needed.",
                    "Give more terms.");
        }
        GeneralSolution general = general(hints);
        Particular particular = Particular.of(problem, general, this::secondOrder);
        if (particular.formula().isEmpty()) {
            throw new NoAnswer(
                    Status.NOT_FOUND,
                    diverges
                            ? "The generating function diverges everywhere but at 0, and no formula was found for it."
                            : "The equation was solved, but no formula was found for the generating function that is right"
                                    + " on principal branches.",
                    hints.toArray(String[]::new));
        }
        return Answer.of(general).with(particular).after(() -> Sequences.step(reading), equation.notes());
    }

    private GeneralSolution general(List<String> hints) {
        Operator operator = equation.operator();
        if (operator.order() > 2) {
            search.report("Reducing the equation to order two");
        }
        Reduction reduction = Reduction.of(operator)
                .orElseThrow(() -> new NoAnswer(
                        Status.UNSUPPORTED,
                        subject() + " has order " + operator.order() + " and does not reduce to order two, so it is out"
                                + " of scope. Higher orders are solved when factors of order one split off to leave order"
                                + " two or a symmetric square.",
                        hints.toArray(String[]::new)));
        Optional<Outcome.Found> core = reduction.core().map(second -> require(secondOrder(second), hints));
        return GeneralSolution.of(operator, equation.rightSide(), reduction, core)
                .orElseThrow(() ->
                        new NoAnswer(Status.NOT_FOUND, "A candidate answer failed the exact check and was dropped."));
    }

    private Outcome secondOrder(Operator operator) {
        return SecondOrderSolver.solve(SecondOrder.of(operator), search);
    }

    private String subject() {
        return reading.guess().isPresent()
                ? "The guessed equation"
                : reading.isSequence() ? "The equation of the generating function" : "The equation";
    }

    /** A proof about an equation of order two settles nothing for a guess, nor for the other factors of an operator. */
    private Outcome.Found require(Outcome outcome, List<String> hints) {
        if (outcome instanceof Outcome.Found found) {
            return found;
        }
        String reason = outcome instanceof Outcome.Excluded e ? e.reason() : ((Outcome.NotFound) outcome).reason();
        boolean reduced = equation.operator().order() > 2;
        if (!reduced && !reading.isSequence()) {
            throw new NoAnswer(
                    outcome instanceof Outcome.Excluded ? Status.IMPOSSIBLE : Status.NOT_FOUND, reason, MISPRINT);
        }
        throw new NoAnswer(
                Status.NOT_FOUND,
                subject() + (reduced ? " reduces to" : " has") + " order two, but no closed form was found. " + reason,
                reading.isSequence() ? hints.toArray(String[]::new) : new String[] {MISPRINT});
    }
}
