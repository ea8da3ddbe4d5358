package org.hypersolve.cli;

import java.util.concurrent.Callable;
import org.hypersolve.Hypersolve;
import org.hypersolve.Review;
import org.hypersolve.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description =
                "Check an answer exactly: does it solve the problem, meet its conditions, and give all solutions?",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:correct",
            "1:incorrect, incomplete or undecided",
            "2:invalid or unsupported input, or wrong usage",
            "3:the time limit ended the check",
            "4:an internal error"
        },
        footer = "%nExample:%n  hypersolve check \"y'' + y = x\" \"x + A cos x + B sin x\"")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "In quotes.")
    private String problem;

    @Parameters(
            index = "1",
            paramLabel = "ANSWER",
            description = "A function, a general solution, a list of solutions, or one formula for each unknown.")
    private String answer;

    @Mixin
    private TextOrJson output = new TextOrJson();

    @Mixin
    private SolverOptions solverOptions = new SolverOptions();

    @Override
    public Integer call() {
        Format format = output.checked();
        Review review = Hypersolve.check(problem, answer, solverOptions.checked(spec));
        output.print(format == Format.JSON ? Reports.json(review) : Reports.text(review));
        review.fault().ifPresent(fault -> spec.commandLine().getErr().println("Internal error: " + fault));
        return switch (review.grade()) {
            case CORRECT -> Exit.OK;
            case INCORRECT, INCOMPLETE, UNDECIDED -> Exit.UNSOLVED;
            case INVALID, UNSUPPORTED -> review.fault().isPresent() ? Exit.FAILURE : Exit.BAD_INPUT;
            case TIMEOUT -> Exit.TIMEOUT;
        };
    }
}
