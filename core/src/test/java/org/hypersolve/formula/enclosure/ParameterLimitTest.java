package org.hypersolve.formula.enclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.Magnitude;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.orthogonal.LegendreFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are mpmath's. */
class ParameterLimitTest {
    private static Ball limit(Family family, List<Scalar> parameters, Ball z) {
        return ParameterLimit.of(new Applied(family, parameters, Exprs.X), z, Enclosures.at(96))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.5, 0.5493061443340549", "1, 0, 0.25, -0.9361467970292512", "2, 1, 0.5, 0.7298060598018049"})
    void givesLegendresSecondFunctionAtIntegers(int degree, int order, double x, double expected) {
        Ball value =
                limit(LegendreFunction.LEGENDRE_Q, List.of(Rational.of(degree), Rational.of(order)), Ball.ofDouble(x));

        assertThat(value.add(Ball.ofDouble(-expected)).upper().doubleValue()).isLessThan(1e-14);
    }

    @Test
    void holdsTheValuesOnAWholeBall() {
        List<Scalar> parameters = List.of(Rational.ONE, Rational.ZERO);
        Ball wide = limit(
                LegendreFunction.LEGENDRE_Q, parameters, Ball.ofDouble(0.25).widened(Magnitude.twoTo(-40)));
        Ball edge = limit(LegendreFunction.LEGENDRE_Q, parameters, Ball.ofDouble(0.25 + 0x1p-41));

        assertThat(wide.overlaps(edge)).isTrue();
        assertThat(wide.radius().doubleValue()).isLessThan(1);
    }
}
