package org.hypersolve.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Result;
import org.hypersolve.Status;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random problems of every kind end well on the JVM. {@code ./run bench --random N} tries more, on all builds. */
class RandomProblemsTest {
    private static final List<String> SOLVABLE = List.of("gauss", "logarithmic", "bessel", "whittaker", "liouvillian");

    static List<Named<Case>> problems() {
        return new MadeCases(2)
                .random(155).stream().map(row -> Named.of(row.id(), row)).toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    @Execution(ExecutionMode.CONCURRENT)
    void endsWithoutAFault(Case row) {
        Result result = Hypersolve.solve(row.text(), Options.defaults().withTimeoutMillis(120_000));
        assertThat(result.fault()).as(row.text()).isEmpty();
        assertThat(result.status()).as(row.text()).isNotEqualTo(Status.TIMEOUT);
        if (SOLVABLE.contains(row.field("family"))) {
            assertThat(result.status()).as(row.text()).isNotEqualTo(Status.IMPOSSIBLE);
        }
        assertThat(List.of(
                        Reports.json(result),
                        Reports.plot(result, Double.NaN, Double.NaN, 4),
                        Reports.series(result, "", 3)))
                .as(row.text())
                .noneMatch(json -> json.contains("\"fault\":") || json.contains("failed the exact check"));
    }
}
