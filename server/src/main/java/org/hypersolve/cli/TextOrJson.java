package org.hypersolve.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The output of a command that writes no formulas for other systems. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class TextOrJson {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json. Default: ${DEFAULT-VALUE}.")
    private Format format = Format.TEXT;

    /** Refuses any other format, so ask before the work. */
    Format checked() {
        if (format != Format.TEXT && format != Format.JSON) {
            throw new ParameterException(
                    command.commandLine(), "The output of " + command.name() + " is written as text or as json.");
        }
        return format;
    }

    void print(String text) {
        command.commandLine().getOut().print(text + "\n");
        command.commandLine().getOut().flush();
    }
}
