package org.hypersolve.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Property(tries = 200, seed = "1")
    void anyStringSurvivesAsAscii(@ForAll String text) {
        String json = Json.of(text).text();
        assertThat(json).matches("[ -~]*");
        assertThat(Parsed.of(json).asText()).isEqualTo(text);
    }

    @Property(tries = 200, seed = "1")
    void numbersKeepTenDigits(
            @ForAll @DoubleRange(min = -9, max = 9) double mantissa,
            @ForAll @IntRange(min = -300, max = 300) int exponent) {
        double value = mantissa / 7 * Math.pow(10, exponent);
        assertThat(Parsed.of(Json.of(value).text()).asDouble()).isCloseTo(value, withinPercentage(1e-7));
    }

    @Test
    void numbersAreShort() {
        assertThat(Json.array(List.of(0.0, 1200.0, -0.1 - 0.2, 0.99999999999, 2.5e-9, Double.NaN), x -> Json.of(x))
                        .text())
                .isEqualTo("[0,1200,-0.3,1,2.5e-9,null]");
    }
}
