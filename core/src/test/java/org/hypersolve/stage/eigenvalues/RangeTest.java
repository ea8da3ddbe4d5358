package org.hypersolve.stage.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.elementary.Typed;
import org.hypersolve.formula.enclosure.Enclosures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {
    private static final Enclosures VALUES = Enclosures.at(96);

    private static Range onRay(String formula, int from, int side) {
        return Range.onRay(Typed.formula(formula), Ball.of(from), side, VALUES);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        x^2 - 3x + 1,         4,  1, 4.9
        (2x + 1)/(x + 3),     1,  1, 0.7
        x^3,                 -2, -1, -Infinity
        exp(-x) + 1/x,        1,  1, -0.1
        cosh(x) - 2 sin(x),  -3, -1, 8
        x^2 tanh(x),          2,  1, 3.8
        sqrt(x) log(x),       4,  1, 2.7
        3 - 2 sech(x)^2,     -1, -1, 2.1
        """)
    void holdsEveryValueOnTheRay(String formula, int from, int side, double least) {
        Range range = onRay(formula, from, side);

        assertThat(range.low()).isGreaterThanOrEqualTo(least);
        for (double distance : List.of(0.0, 0.125, 1.0, 2.5, 7.0, 60.0)) {
            assertThat(VALUES.ball(Typed.formula(formula), Ball.ofDouble(from + side * distance))
                            .doubleValue())
                    .isBetween(range.low(), range.high());
        }
    }

    @Test
    void isUnknownAcrossAPoleOrACut() {
        assertThat(onRay("1/(x - 5)", 1, 1).low()).isNaN();
        assertThat(onRay("sqrt(x)", 1, -1).low()).isNaN();
        assertThat(onRay("log(x)", 1, -1).low()).isNaN();
        assertThat(onRay("sin(1/(x - 5)) + x", 1, 1).low()).isNaN();
    }
}
