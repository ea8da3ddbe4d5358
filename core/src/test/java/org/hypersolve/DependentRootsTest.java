package org.hypersolve;

import static org.assertj.core.api.Assertions.assertThat;

import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;

/** Several roots of one polynomial generate a ring with zero divisors, which must stop neither an answer nor its graph. */
class DependentRootsTest {
    private static final Options PATIENT = Options.defaults().withTimeoutMillis(60_000);

    @Test
    void initialValuesAreImposed() {
        Result result =
                Hypersolve.solve("y'''' + 2y'' + y'/2 - y = 0, y(2) = -3, y'(2) = 0, y''(2) = 0, y'''(2) = 0", PATIENT);
        assertThat(result.fault()).isEmpty();
        assertThat(((Solved) result).particular()).isPresent();
    }

    @Test
    void aForcedSolutionIsExplained() {
        Result result = Hypersolve.solve("y''' + 4y'' - y' - y/2 = 1/x^2", PATIENT);
        assertThat(((Solved) result).steps()).extracting(step -> step.title()).contains("The right-hand side");
    }

    @Test
    void weightsUseTheSquareRootsOfTheBasis() {
        Result result = Hypersolve.solve("x' = y, y' = -x - y/2, x(0) = 1, y(0) = 0", PATIENT);
        assertThat(Reports.json(result)).contains("-4*exp(-t/4)*sin(sqrt(15)*t/4)/sqrt(15)");
    }

    @Test
    void aForcedSolutionIsDrawn() {
        Result result = Hypersolve.solve("y'''' - y'' + 2y' - 6y = log(x) + 2sin(-2x)", PATIENT);
        assertThat(Reports.plot(result, 0.5, 3, 20)).contains("\"re\"").doesNotContain("fault");
    }
}
