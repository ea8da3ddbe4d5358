package org.hypersolve.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.RationalFunction;

/** The sample inputs in this package's resources, and shorthands for reading them. */
final class Samples {
    private Samples() {}

    static List<String> lines(String file) {
        try (InputStream in = Samples.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("##"))
                    .map(line -> line.replace('⏎', '\n'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<String[]> table(String file) {
        return lines(file).stream().map(line -> line.split(" \\| ", -1));
    }

    static Problem parse(String text) {
        return Parser.parse(text, Optional.empty(), Map.of());
    }

    static Problem.Equation equation(String text) {
        return (Problem.Equation) parse(text);
    }

    /** The coefficients and the right side, divided by the leading coefficient. */
    static List<RationalFunction> monic(Problem.Equation equation) {
        List<RationalFunction> parts =
                new ArrayList<>(equation.operator().monic().coefficients());
        parts.add(equation.rightSide().divide(equation.operator().leading()));
        return parts;
    }
}
