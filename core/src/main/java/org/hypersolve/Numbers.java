package org.hypersolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.input.Problem;
import org.hypersolve.stage.eigenvalues.EigenProblem;
import org.hypersolve.stage.eigenvalues.Eigenvalues;
import org.hypersolve.stage.values.Questions;
import org.hypersolve.stage.values.Value;

/** The numerical side of one run. The numbers come first, so that a slow search for a closed form cannot starve them. */
final class Numbers {
    /** Once all numbers are known, the search gets this share of the time limit, but at least a second. */
    private static final int SEARCH_SHARE = 10;

    private static final long LEAST_SEARCH_MILLIS = 1000;

    private final Options options;
    private Optional<Questions> questions = Optional.empty();
    private Optional<EigenProblem> eigenProblem = Optional.empty();
    private Optional<Eigenvalues> eigenvalues = Optional.empty();

    Numbers(Options options) {
        this.options = options;
    }

    void compute(Problem problem) {
        if (problem instanceof Problem.Equation plain && plain.initialValues().isEmpty()) {
            return;
        }
        eigenProblem = problem.differential().flatMap(EigenProblem::of);
        if (problem instanceof Problem.Differential general
                && !general.questions().isEmpty()) {
            long millis = options.timeoutMillis() - options.timeoutMillis() / SEARCH_SHARE;
            questions = Optional.of(new Questions(general, options.digits(), millis, options.search()::report));
        }
    }

    /** Runs the search for a closed form. Where that gives no formula for the eigenvalues, they are computed in the time that it leaves. */
    Answer search(Supplier<Answer> search) {
        if (eigenProblem.isEmpty()) {
            return besideValues(search);
        }
        try {
            Answer answer = Deadline.within(options.timeoutMillis() / 2, () -> besideValues(search));
            if (answer.spectrum()
                    .map(spectrum -> spectrum.sequences().isEmpty())
                    .orElse(answer.particular().isEmpty())) {
                computeEigenvalues();
            }
            return answer;
        } catch (NoAnswer | Deadline.Exceeded | TooLargeException e) {
            computeEigenvalues();
            throw e;
        }
    }

    private void computeEigenvalues() {
        eigenvalues = eigenProblem.map(problem -> problem.solve(options.digits(), options.search()::report));
    }

    /** The search runs for as long as it should hold up the values. */
    private Answer besideValues(Supplier<Answer> search) {
        if (questions.filter(Questions::needClosedForm).isPresent()) {
            Answer answer = search.get();
            answer.particular().ifPresent(questions.get()::use);
            return answer;
        } else if (!options.closedForm()) {
            throw new NoAnswer(Status.NOT_FOUND, "Only numbers were asked for, so no closed form was sought.");
        } else if (values().stream().noneMatch(value -> value.number().isPresent())) {
            return search.get();
        }
        try {
            return Deadline.within(Math.max(LEAST_SEARCH_MILLIS, options.timeoutMillis() / SEARCH_SHARE), search);
        } catch (Deadline.Exceeded e) {
            throw new NoAnswer(
                    Status.TIMEOUT,
                    "The search for a closed form was cut short, so as not to hold up the numbers.",
                    "Leave out the question to search for longer.");
        }
    }

    List<Value> values() {
        return questions.map(Questions::values).orElse(List.of());
    }

    Optional<Eigenvalues> eigenvalues() {
        return eigenvalues;
    }
}
