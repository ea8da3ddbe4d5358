package org.hypersolve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
    private static final String FILE = "# Sheet 3\r\n\r\nθ^2 - x\r\n \t\u00a0\n  # more\ry' = y";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachUnicodeEncodingWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(lines((mark + FILE).getBytes(encoding), UTF_8)).containsExactly("3: θ^2 - x", "6: y' = y");
        }
    }

    @Test
    void namesALineInAnotherEncodingAndGoesOn() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        byte[] bytes = "# Apéry\ny'' = x²y\ny' = y\n".getBytes(windows);
        assertThat(lines(bytes, UTF_8))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("2: Line 2, column 8 is not valid UTF-8."),
                        line -> assertThat(line).isEqualTo("3: y' = y"));
        assertThat(lines(bytes, windows)).containsExactly("2: y'' = x²y", "3: y' = y");
    }

    @Test
    void refusesAnEndlessLineAndGoesOn() throws IOException {
        assertThat(lines(("1".repeat(9_000_000) + "\ny").getBytes(UTF_8), UTF_8))
                .containsExactly("1: Line 1 is too long.", "2: y");
    }

    @Test
    void keepsLineNumbersWhenAllLinesAreOneProblem() throws IOException {
        assertThat(reader(FILE.getBytes(UTF_8), UTF_8).all().text()).isEqualTo("\n\nθ^2 - x\n\n\ny' = y");
        assertThat(reader(new byte[0], UTF_8).all().text()).isEmpty();
    }

    private static ProblemReader reader(byte[] bytes, Charset assumed) throws IOException {
        return new ProblemReader(new ByteArrayInputStream(bytes), assumed);
    }

    private static List<String> lines(byte[] bytes, Charset assumed) throws IOException {
        ProblemReader reader = reader(bytes, assumed);
        List<String> lines = new ArrayList<>();
        for (var entry = reader.nextLine(); entry.isPresent(); entry = reader.nextLine()) {
            lines.add(entry.get().line() + ": "
                    + entry.get().fault().orElse(entry.get().text()));
        }
        return lines;
    }
}
