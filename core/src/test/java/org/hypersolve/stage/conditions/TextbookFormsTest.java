package org.hypersolve.stage.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import org.hypersolve.Solved;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers and steps as a course book has them. */
class TextbookFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y'' + y' + 3y = 0, y(0) = 1, y'(0) = 0 | y = exp(-x/2)*(cos(sqrt(11)*x/2) + sin(sqrt(11)*x/2)/sqrt(11))
        x' = y, y' = -3x - y, x(0) = 1, y(0) = 1 | x = exp(-t/2)*(cos(sqrt(11)*t/2) + 3*sin(sqrt(11)*t/2)/sqrt(11))
        y'' + y = 1, y(0) = 0, y(2pi) = 0 | y = C1*sin(x) + 1 - cos(x)
        x' = y, y' = -x, x(0) = 0, x(pi) = 0 | x = C1*sin(t)
        x y'' + y' + k^2 x y = 0, y(a) = 0, y finite at 0 | y_n = BesselJ(0, z_n*x/a)
        I u'(t) = t u(t) + v(t), I v'(t) = u(t) - t v(t) | v1 = (1+I)*ParabolicCylinderD(-1-I/2, (1+I)*t)/2
        """)
    void hasTheLine(String problem, String line) {
        assertThat(Answers.text(Answers.solved(problem)).lines()).contains(line);
    }

    @Test
    void solvesForTheConstants() {
        Solved solved = Answers.solved("y'' - y = 0, y(0) = 3, y'(0) = 1");

        assertThat(Reports.json(solved)).contains("C_{1} = 1,", "C_{2} = 2");
    }

    @Test
    void startsARecurrenceWithItsCharacteristicEquation() {
        Solved solved = Answers.solved("a(n) = 5a(n-1) - 6a(n-2), a(0) = 1, a(1) = 1");

        assertThat(solved.steps().get(0).title()).isEqualTo("The terms");
    }
}
