package org.hypersolve.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Result;
import org.hypersolve.Review;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checking an answer that a reader proposes. */
class AnswersTest {
    private static final Options PATIENT = Options.defaults().withTimeoutMillis(600_000);

    static Stream<String[]> grades() {
        return Samples.table("answers.txt");
    }

    @ParameterizedTest
    @MethodSource
    void grades(String problem, String answer, String grade) {
        Review review = Hypersolve.check(problem, answer, PATIENT);

        assertThat(review.fault()).isEmpty();
        assertThat(review.grade().label())
                .as("%s for %s: %s", answer, problem, review.message())
                .isEqualTo(grade);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y'' + a y = x",
                "x y'' + (b - x) y' = a y",
                "y'' - 2y' = 4x, y(0) = 2, y'(0) = 3",
                "x' = -2x + y + 1, y' = -2y",
                "y'' + x y = 0, y(2) = 2, y'(2) = 1"
            })
    void acceptsWhatTheSolverWrites(String problem) throws IOException {
        Result result = Hypersolve.solve(problem, PATIENT);
        for (String syntax : List.of("text", "latex", "maple", "mathematica")) {
            String answer = new ObjectMapper()
                    .readTree(Reports.json(result))
                    .path("copy")
                    .path(syntax)
                    .asText();

            assertThat(Hypersolve.check(problem, answer, PATIENT).grade())
                    .as(answer)
                    .isEqualTo(Review.Grade.CORRECT);
        }
    }

    @Test
    void showsWhatIsLeftOver() throws IOException {
        JsonNode solves = json("y'' + y = 0", "cos 2x").path("solves");

        assertThat(solves.path("verdict").asText()).isEqualTo("no");
        assertThat(solves.at("/left/text").asText()).isEqualTo("-3*cos(2x)");
    }

    @Test
    void namesTheConditionThatFails() throws IOException {
        JsonNode review = json("y'' + y = x, y(0) = 1, y'(0) = 0", "x + cos x");

        assertThat(review.at("/solves/verdict").asText()).isEqualTo("yes");
        assertThat(review.at("/conditions/condition/text").asText()).isEqualTo("y'(0) = 0");
        assertThat(review.at("/conditions/left/text").asText()).isEqualTo("1");
    }

    @Test
    void givesNumbersOnlyAsEvidence() throws IOException {
        JsonNode review = json("y' = 1", "sqrt(x^2) + C");

        assertThat(review.path("status").asText()).isEqualTo("undecided");
        assertThat(review.at("/solves/evidence").asText()).startsWith("Numerical evidence, not a proof");
    }

    @Test
    void saysWhichTextIsAtFault() throws IOException {
        assertThat(json("y'' + y = (", "sin x").path("errorIn").asText()).isEqualTo("problem");
        assertThat(json("y'' + y = 0", "sin(x").path("errorIn").asText()).isEqualTo("answer");
        assertThat(json("y'' + y = 0", "sin(x").at("/error/column").asInt()).isEqualTo(4);
    }

    @Test
    void saysWhichConventionOfEllipticIntegralsFits() throws IOException {
        String legendre = "x(1-x)y'' + (1-2x)y' = y/4";

        assertThat(json(legendre, "EllipticK(x)").path("notes").toString()).contains("read as the parameter m");
        assertThat(json(legendre, "EllipticK(sqrt(x))").path("notes").toString())
                .contains("read as the modulus k");
    }

    private static JsonNode json(String problem, String answer) throws IOException {
        return new ObjectMapper().readTree(Reports.json(Hypersolve.check(problem, answer, PATIENT)));
    }
}
