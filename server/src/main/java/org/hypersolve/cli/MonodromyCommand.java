package org.hypersolve.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.hypersolve.Hypersolve;
import org.hypersolve.Monodromy;
import org.hypersolve.Options;
import org.hypersolve.Result;
import org.hypersolve.report.Reports;
import org.hypersolve.stage.monodromy.ProvedMatrix;
import org.hypersolve.stage.monodromy.Puncture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "monodromy",
        description = "Give the monodromy about each singular point, or the connection between two regular ones.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:every matrix was found",
            "1:some matrix was not",
            "2:invalid or unsupported input, or wrong usage"
        },
        footer = "%nExample:%n  hypersolve monodromy \"x(1-x)y'' + (1-2x)y' = y/4\" --from 0 --to 1")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MonodromyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "In quotes.")
    private String problem;

    @Option(
            names = {"--from", "--around"},
            paramLabel = "POINT",
            description = "A singular point, exactly or to three digits, or infinity. Default: each in turn.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "POINT", description = "Give the connection to this point, and not the loop.")
    private @Nullable String to;

    @Mixin
    private TextOrJson output = new TextOrJson();

    @Mixin
    private SolverOptions solverOptions = new SolverOptions();

    @Override
    public Integer call() {
        Format format = output.checked();
        if (from == null && to != null) {
            throw new ParameterException(spec.commandLine(), "--to needs --from.");
        }
        Options options = solverOptions.checked(spec);
        Result result = Hypersolve.solve(problem, options.withClosedForm(false));
        if (Exit.of(result.status()) == Exit.BAD_INPUT) {
            output.print(format.write(result, false));
            return Exit.BAD_INPUT;
        }
        Monodromy monodromy = Monodromy.of(result);
        List<ProvedMatrix> matrices = monodromy.message().isPresent() ? List.of() : matrices(monodromy, options);
        output.print(
                format == Format.JSON
                        ? Reports.json(monodromy, matrices)
                        : monodromy
                                .message()
                                .orElse(String.join(
                                        "\n\n",
                                        matrices.stream().map(Reports::text).toList())));
        return matrices.isEmpty()
                        || matrices.stream().anyMatch(matrix -> matrix.rows().isEmpty())
                ? Exit.UNSOLVED
                : Exit.OK;
    }

    private List<ProvedMatrix> matrices(Monodromy monodromy, Options options) {
        if (from == null) {
            return monodromy.points().stream()
                    .map(point -> monodromy.around(point, options))
                    .toList();
        }
        Puncture start = point(monodromy, from);
        return List.of(
                to == null
                        ? monodromy.around(start, options)
                        : monodromy.connection(start, point(monodromy, to), options));
    }

    private Puncture point(Monodromy monodromy, String text) {
        List<String> names = monodromy.points().stream().map(Puncture::name).toList();
        return monodromy
                .point(text)
                .orElseThrow(() -> new Failure(
                        Exit.BAD_INPUT,
                        text + " is not one of the singular points: " + String.join(", ", names) + "."));
    }
}
