package org.hypersolve.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where a text could mean two things, the reading that is taken, and what the user can do about it. */
class ReadingsTest {
    private static final String LEGENDRE = "(1-x^2)y'' - 2xy' + ν(ν+1)y = 0";

    static Stream<String[]> readings() {
        return Samples.table("readings.txt");
    }

    @ParameterizedTest
    @MethodSource
    void readings(String text, String explicit, String names, String note) {
        Problem.Equation equation = Samples.equation(text);

        assertThat(Samples.monic(equation)).as(text).isEqualTo(Samples.monic(Samples.equation(explicit)));
        assertThat(equation.names().function() + "(" + equation.names().variable() + ")")
                .as(text)
                .isEqualTo(names);
        if (note.equals("-")) {
            assertThat(equation.notes()).as(text).isEmpty();
        } else {
            assertThat(equation.notes()).as(text).anyMatch(sentence -> sentence.contains(note));
        }
    }

    @Test
    void readsTheTypedCorpus() throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(Path.of("../corpus/typed.jsonl"))) {
            JsonNode row = json.readTree(line);
            String text = row.get("input").asText();
            if (!row.has("equation")) {
                assertThatThrownBy(() -> Samples.parse(text)).as(text).isInstanceOf(InputException.class);
                continue;
            }
            Problem.Equation equation = Samples.equation(text);
            assertThat(Samples.monic(equation))
                    .as(text)
                    .isEqualTo(
                            Samples.monic(Samples.equation(row.get("equation").asText())));
            assertThat(equation.names().variable())
                    .as(text)
                    .isEqualTo(row.path("variable").asText("x"));
            assertThat(equation.names().parameters())
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(
                            () -> row.path("parameters").fieldNames());
        }
    }

    @Test
    void theUserMayChooseAVariableThatNothingNames() {
        Problem.Equation equation = (Problem.Equation) Parser.parse("y'' + x ρ y", Optional.of("\\rho"), Map.of());

        assertThat(equation.names()).isEqualTo(new Names("y", "rho", List.of("x"), List.of("rho", "x")));
        assertThat(equation.operator().coefficient(0)).isEqualTo(RationalFunction.X.multiply(Scalar.parameter("x")));
    }

    @Test
    void aNamedVariableStands() {
        Problem problem = Parser.parse("d^2y/dt^2 + x y", Optional.of("x"), Map.of());

        assertThat(problem.names()).isEqualTo(new Names("y", "t", List.of("x"), List.of("t")));
        assertThat(problem.notes()).containsExactly("The variable is t, which the equation names, not x.");
    }

    @Test
    void substitutesValuesAndKeepsTheirNames() {
        Problem.Equation equation =
                (Problem.Equation) Parser.parse(LEGENDRE, Optional.empty(), Map.of("ν", "1.5", "m", "1"));

        assertThat(equation.operator().coefficient(0)).isEqualTo(RationalFunction.of(Rational.of(15, 4)));
        assertThat(equation.names().parameters()).containsExactly("nu");
        assertThat(equation.notes()).containsExactly("The value of m is ignored: it is not a parameter here.");
    }

    @Test
    void aValueMayMakeAnExponentWhole() {
        Problem.Equation equation = (Problem.Equation) Parser.parse("y'' + x^n y", Optional.empty(), Map.of("n", "3"));

        assertThat(equation.operator().coefficient(0)).isEqualTo(RationalFunction.X.pow(3));
    }

    @ParameterizedTest
    @CsvSource({"1/, cannot be read", "x, cannot depend on x", "10^10^10, over the limit"})
    void refusesABadValue(String value, String reason) {
        assertThatThrownBy(() -> Parser.parse(LEGENDRE, Optional.empty(), Map.of("nu", value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesAVariableThatIsNoName() {
        assertThatThrownBy(() -> Parser.parse(LEGENDRE, Optional.of("x}\\href"), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a name");
    }

    @Test
    void readsConstants() {
        assertThat(Parser.constant("−\\frac32")).isEqualTo(Rational.of(-3, 2));
        assertThat(Parser.constant("1.25E2")).isEqualTo(Rational.of(125));
        assertThat(Parser.constant("α + 1")).isEqualTo(Scalar.parameter("alpha").add(1));
    }
}
