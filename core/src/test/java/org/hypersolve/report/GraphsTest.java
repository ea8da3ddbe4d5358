package org.hypersolve.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Unsolved;
import org.hypersolve.algebra.Rational;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.stage.values.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs of problems of every kind, against proved values. */
class GraphsTest {
    private static final Options PATIENT = Options.defaults().withTimeoutMillis(600_000);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y'' + 2y = 0, y(1/2) = 0, y'(1/2) = 1                               | 3
            y'' = y, y(0) = 1, y'(0) = -1                                       | 40
            y'' + 3x^(1/3) y = 0, y(1) = 1/2, y'(1) = 3                         | 4
            y'' + (x^3 + 1) y = 0, y(0) = 0, y(2) = 1                           | 2
            y'' + (1 - 2cos(2x)) y = 0, y(0) = 1, y'(0) = 0                     | 5
            x(x-5)(x+3) y'' + (2x^2 + x - 20) y' + (x/3 - 1) y = 0, y(0) = 1     | 4
            x(2-x) y'' + (61 - 80x) y' - 4000y/3 = 0, y(0) = 1                  | 1.5
            y'' + y = Heaviside(x - 2), y(0) = 0, y'(0) = 1                     | 5
            u' = x y, y' = -u + y/(x+1), u(0) = 1, y(0) = 0                     | 3
            """)
    void theCurveOfTheConditionsEndsAtTheProvedValue(String text, double end) {
        JsonNode curves = Parsed.of(Reports.plot(Hypersolve.solve(text, PATIENT), 1, end, 9))
                .get("curves");
        Value value = Hypersolve.solve(text + ", y(" + end + ") = ?", PATIENT.withClosedForm(false))
                .values()
                .get(0);
        assertThat(curves.get(curves.size() - 1).at("/re/8").asDouble()
                        / Double.parseDouble(value.number().orElseThrow().re().text()))
                .isBetween(1 - 1e-7, 1 + 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 y'' + x y' + (x^2 - 901) y = 0",
                Parsed.HEUN,
                "y'' + (x^4 + x + 1) y = 0",
                "y''' = (x^2 + 1) y + x",
                "y'' + 3x^(1/3) y = 0"
            })
    void theDefaultIntervalHasNoGapInside(String text) {
        JsonNode plot = Parsed.of(Reports.plot(Hypersolve.solve(text, PATIENT), Double.NaN, Double.NaN, 40));
        assertThat(plot.get("curves"))
                .hasSizeGreaterThan(1)
                .allSatisfy(curve -> assertThat(
                                IntStream.range(1, curve.get("re").size() - 1)
                                        .filter(i -> curve.get("re").get(i).isNull()))
                        .isEmpty());
    }

    @Test
    void aRepresentationIsDrawnAsItIsWritten() {
        Unsolved heun = (Unsolved) Hypersolve.solve(Parsed.HEUN, PATIENT);
        JsonNode plot = Parsed.of(Reports.plot(heun, 0.25, 0.5, 2));
        Ball second = Enclosures.at(64)
                .of(heun.representation().orElseThrow().solutions().get(1), Rational.HALF)
                .orElseThrow();
        assertThat(plot.at("/curves/1/re/1").asDouble() / second.doubleValue()).isBetween(1 - 1e-7, 1 + 1e-7);
    }

    @Test
    void theClassicalBasisCanBeDrawnInPlaceOfTheOther() {
        JsonNode plot = Parsed.of(Reports.plot(Hypersolve.solve(Parsed.ELLIPTIC, PATIENT), 0.25, 0.5, 2, true));
        // K(1/2)
        assertThat(plot.at("/curves/0/re/1").asDouble()).isBetween(1.85407467, 1.85407468);
    }

    @Test
    void aFocusHasTheFewerOrbitsTheMoreSlowlyItDecays() {
        assertThat(orbits("x' = y, y' = -x - y/5")).isEqualTo(1);
        assertThat(orbits("x' = -x + 4y, y' = -2x - y")).isEqualTo(4);
        assertThat(orbits("x' = y, y' = -x")).isEqualTo(12);
    }

    private static int orbits(String system) {
        return Parsed.of(Reports.plot(Hypersolve.solve(system, PATIENT), 0, 1, 5))
                .at("/portrait/orbits")
                .size();
    }

    @Test
    void aSystemInThePlaneHasAPortraitWithItsOwnOrbit() {
        JsonNode plot =
                Parsed.of(Reports.plot(Hypersolve.solve("x' = y, y' = -x, x(0) = 1, y(0) = 0", PATIENT), 0, 1, 5));
        JsonNode orbit =
                plot.at("/portrait/orbits").get(plot.at("/portrait/orbits").size() - 1);
        assertThat(orbit.get("particular").asBoolean()).isTrue();
        assertThat(Math.hypot(orbit.at("/x/7").asDouble(), orbit.at("/y/7").asDouble()))
                .isBetween(1 - 1e-8, 1 + 1e-8);
    }
}
