package org.hypersolve.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
    private static final List<Case> CASES = List.of(Case.of("a", "", "y'=y"), Case.of("b", "", "y'=2y"));

    @Test
    void takesTheMedianOfTheTimedPasses() {
        Iterator<Integer> millis = List.of(900, 800, 3, 1, 2).iterator();
        Solver scripted = new Solver() {
            @Override
            public String name() {
                return "scripted";
            }

            @Override
            public Trial solve(String text, int timeoutSeconds) {
                return Trial.of("solved", "", millis.next());
            }
        };
        Timings timings = Timings.measure(
                        List.of(scripted), CASES.subList(0, 1), new Timings.Plan(10, 1, 3), (row, trials) -> {})
                .get(0);
        assertThat(timings.first().get(0).millis()).isEqualTo(900);
        assertThat(timings.warm().get(0).millis()).isEqualTo(2);
    }

    @Test
    void solversThatTakeTurnsKeepTheirOwnResults() {
        List<Solver> solvers = List.of(new Steady(1), new Steady(2), new Steady(3));
        List<Timings> timings = Timings.measure(solvers, CASES, new Timings.Plan(10, 1, 1), (row, trials) -> {});
        assertThat(timings).extracting(t -> t.first().get(1).millis()).containsExactly(1.0, 2.0, 3.0);
        assertThat(timings).extracting(t -> t.warm().get(0).millis()).containsExactly(1.0, 2.0, 3.0);
    }

    private record Steady(int millis) implements Solver {
        @Override
        public String name() {
            return "steady";
        }

        @Override
        public Trial solve(String text, int timeoutSeconds) {
            return Trial.of("solved", "", millis);
        }
    }

    @Test
    void comparesOnlyTheCasesThatBothTried() {
        Timings ours = timings("jvm", Trial.of("solved", "", 1), Trial.of("solved", "", 4));
        Timings theirs = timings("other", Trial.of("skipped", "", 0), Trial.of("solved", "", 20));
        assertThat(new Tables(CASES, List.of(ours, theirs)).ratios())
                .endsWith("| other | jvm | 5.00 | 5.00 | 5.00 | 5.00 | 0 |\n");
        assertThat(Tables.quantile(
                        IntStream.rangeClosed(1, 100).asDoubleStream().toArray(), 0.95))
                .isEqualTo(95);
    }

    @Test
    void reportsCrashesOverrunsAndDifferencesButNotTimeouts() {
        assertThat(faults(Trial.of("solved", "f", 1), Trial.of("timeout", "", 1100), Trial.of("solved", "g", 9)))
                .containsExactly("a: js differs at /message: \"f\" against \"g\", after 9 ms");
        assertThat(faults(Trial.of("crashed", "boom", 1), Trial.of("timeout", "", 1600), Trial.of("solved", "", 1)))
                .containsExactly("a: jvm crashed: boom", "a: wasm overran the time limit, taking 1600 ms");
    }

    private static List<String> faults(Trial jvm, Trial wasm, Trial js) {
        Map<String, Trial> builds = new LinkedHashMap<>();
        builds.put("jvm", jvm);
        builds.put("wasm", wasm);
        builds.put("js", js);
        return Faults.in(CASES.get(0), builds, 1);
    }

    @Test
    void countsAnInternalErrorEvenIfAnAnswerWasFound() {
        assertThat(Trial.ofJson("{\"status\": \"solved\", \"fault\": \"boom\"}", 1)
                        .fault())
                .contains("boom");
    }

    @Test
    void toleratesRoundingAndNothingElse() throws IOException {
        JsonNode answer = Case.JSON.readTree("{\"millis\": 1, \"x\": [0.1]}");
        assertThat(Parity.difference(answer, Case.JSON.readTree("{\"millis\": 7, \"x\": [0.10000000001]}")))
                .isEmpty();
        assertThat(Parity.difference(answer, Case.JSON.readTree("{\"x\": [0.2]}")))
                .contains("/x/0: 0.1 against 0.2");
        assertThat(Parity.difference(answer, Case.JSON.readTree("{\"x\": [0.1, 2]}")))
                .contains("/x/1: nothing against 2");
    }

    @Test
    void asksTheOtherSystemsThatAreInstalled() {
        List<OtherSystem> installed = Stream.of(OtherSystem.maxima(), OtherSystem.sympy())
                .flatMap(Optional::stream)
                .toList();
        assumeFalse(installed.isEmpty());
        for (OtherSystem system : installed) {
            try (system) {
                assertThat(system.solve("t^2 u'' + t u' - 4u = 0", 60).status())
                        .as(system.name())
                        .isEqualTo("solved");
                assertThat(system.solve("y'' = (x^3 + x + 1) y", 60).status())
                        .as(system.name())
                        .isEqualTo("not-found");
                assertThat(system.solve("x' = y, y' = -x + sin t", 60).status()).isEqualTo("solved");
                assertThat(system.solve("1, 1, 2, 5, 14, 42", 60).status()).isEqualTo("skipped");
            }
        }
    }

    private static Timings timings(String name, Trial... attempts) {
        return new Timings(name, List.of(attempts), List.of(attempts));
    }
}
