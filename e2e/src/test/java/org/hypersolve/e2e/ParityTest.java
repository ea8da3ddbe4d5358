package org.hypersolve.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Result;
import org.hypersolve.bench.BrowserBuilds;
import org.hypersolve.bench.Case;
import org.hypersolve.bench.JvmSolver;
import org.hypersolve.bench.MadeCases;
import org.hypersolve.bench.Parity;
import org.hypersolve.bench.Trial;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM, Wasm and JS give identical answers. For any other file, {@code ./run bench} makes the same comparison. */
class ParityTest {
    private static final int TIMEOUT_SECONDS = 120;
    private static final int CASES_PER_FAMILY = 3;
    private static final Set<String> SLOW_FAMILIES = Set.of("algebraic-quartic", "gauge-unitary");
    private static final List<String> BUILDS = List.of("wasm", "js");
    private static final Map<String, ?> OPTIONS = Map.of("timeout", TIMEOUT_SECONDS);

    private static BrowserBuilds browser;

    @BeforeAll
    static void start() throws Exception {
        browser = new BrowserBuilds(Built.JAR);
    }

    @AfterAll
    static void stop() throws Exception {
        browser.close();
    }

    static Stream<Named<String>> problems() throws IOException {
        List<Case> cases = new ArrayList<>(Case.read(Built.CORPUS.resolve("paper.jsonl")));
        cases.addAll(Case.read(Built.CORPUS.resolve("typed.jsonl")));
        Map<String, Integer> seen = new TreeMap<>();
        for (Case row : Case.read(Built.CORPUS.resolve("constructed.jsonl"))) {
            if (!SLOW_FAMILIES.contains(row.field("family"))
                    && seen.merge(row.field("family"), 1, Integer::sum) <= CASES_PER_FAMILY) {
                cases.add(row);
            }
        }
        cases.addAll(Case.read(Built.KINDS));
        cases.addAll(new MadeCases(1).random(35));
        return Stream.concat(
                cases.stream().map(row -> Named.of(row.id(), row.text())),
                Stream.of(
                                "(n+1)^2 a(n+1) = (7n^2+7n+2) a(n) + 8n^2 a(n-1), a(0)=1, a(1)=2",
                                "1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796, 58786, 208012, 742900, 2674440, 9694845",
                                "y'' = x y, y(0) = 1, y'(0) = 0",
                                "y'' = y/0",
                                "y'' + 2e-3y = 0",
                                "x^2 y'' = " + "1234567890".repeat(40) + " y",
                                "y' = (2^1024 - 1)/(2^64 x - 2^53 - 1) y",
                                "(".repeat(5000) + "y''" + ")".repeat(5000) + " = y")
                        .map(text -> Named.of(text.substring(0, Math.min(text.length(), 30)), text)));
    }

    @Test
    void provesTheSameDigits() throws IOException {
        Options options = Options.defaults().withDigits(50).withClosedForm(false);
        List<String> texts = new ArrayList<>(Case.read(Built.CORPUS.resolve("values.jsonl")).stream()
                .map(Case::text)
                .toList());
        texts.add("y'' + lambda x y = 0, y(0) = 0, y(1) = 0");
        for (String text : texts) {
            JsonNode expected =
                    new JvmSolver(options).solve(text, TIMEOUT_SECONDS).answer();
            assertThat(expected.findValuesAsText("digits")).as(text).contains("50");
            for (String build : BUILDS) {
                assertAlike(expected, browser.solver(build, options).solve(text, TIMEOUT_SECONDS), build);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void solvesAlike(String text) {
        CompletableFuture<Trial> jvm =
                CompletableFuture.supplyAsync(() -> new JvmSolver().solve(text, TIMEOUT_SECONDS));
        List<Trial> trials = BUILDS.stream()
                .map(build -> browser.solver(build).solve(text, TIMEOUT_SECONDS))
                .toList();
        Trial expected = jvm.join();
        assertThat(expected.fault()).isEmpty();
        assertThat(expected.status()).isNotEqualTo("timeout");
        for (int i = 0; i < BUILDS.size(); i++) {
            assertAlike(expected.answer(), trials.get(i), BUILDS.get(i));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x(1-x)y'' + (1-2x)y' = y/4",
                "x^2 y'' + x y' + (x^2 - n^2) y = 0",
                "x' = y, y' = -x - y",
                "y'' + (x + cos x) y = 0"
            })
    void previewsPlotsAndExpandsAlike(String text) throws IOException {
        Map<String, String> values = text.contains("n") ? Map.of("n", "1/3") : Map.of();
        Options options =
                values.isEmpty() ? Options.defaults() : Options.defaults().withValue("n", "1/3");
        Result result = Hypersolve.solve(text, options);
        Map<Map<String, ?>, String> calls = Map.of(
                Map.of("call", "preview"), Reports.preview(text, options),
                Map.of("call", "plot", "from", 0.1, "to", 3, "samples", 20), Reports.plot(result, 0.1, 3, 20),
                Map.of("call", "series", "point", "1/2", "terms", 6), Reports.series(result, "1/2", 6),
                Map.of("call", "monodromy", "from", 0, "to", 0, "digits", 20), Reports.monodromy(result, 0, 0, 20));
        for (Map.Entry<Map<String, ?>, String> call : calls.entrySet()) {
            Map<String, Object> request = new TreeMap<>(call.getKey());
            request.putAll(Map.of("text", text, "options", Map.of("values", values)));
            assertAllAlike(call.getValue(), request);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y'' + 4y = 0 | A sin(x) cos(x) + B cos(2x)",
                "y'' = x y, y(0) = 1 | exp(x)",
                "x' = y, y' = -x | x = sin(t), y = cos(t)"
            })
    void checksAlike(String text, String answer) throws IOException {
        String review = Reports.json(
                Hypersolve.check(text, answer, Options.defaults().withTimeoutMillis(TIMEOUT_SECONDS * 1000L)));
        assertAllAlike(review, Map.of("call", "check", "text", text, "answer", answer, "options", OPTIONS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "js"})
    void refusesAnOptionOutOfRange(String build) {
        Map<String, ?> request = Map.of("call", "solve", "text", "y' = y", "options", Map.of("timeout", "soon"));
        assertThat(browser.call(build, request, 1).answer().path("message").asText())
                .contains("time limit");
    }

    private static void assertAllAlike(String expected, Map<String, ?> request) throws IOException {
        for (String build : BUILDS) {
            assertAlike(new ObjectMapper().readTree(expected), browser.call(build, request, TIMEOUT_SECONDS), build);
        }
    }

    private static void assertAlike(JsonNode expected, Trial actual, String build) {
        assertThat(Parity.difference(expected, actual.answer()))
                .as("jvm against %s %s", build, actual.answer().path("message"))
                .isEmpty();
    }
}
