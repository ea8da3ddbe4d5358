package org.hypersolve.stage.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Status;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.elementary.Typed;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepEquationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            y' + |x| y = 0              ; Heaviside(-x)*exp(x^2/2) + Heaviside(x)*exp(-x^2/2)
            y' + Heaviside(x-1) y = 0   ; Heaviside(1-x) + Heaviside(x-1)*exp(-(x-1))
            y' + y/|x| = 0              ; Heaviside(-x)*x + Heaviside(x)/x
            y' = Heaviside(sin(x)) y    ; exp(Integral(Heaviside(sin(x)), x))
            """)
    void solvesOrderOneForAnyStep(String problem, String solution) {
        assertThat(Typed.solved(problem).solutions()).map(Typed::text).containsExactly(solution);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            y'' + (1 + 3 Heaviside(x)) y = 0, y(0)=0, y'(0)=2 ; 2*Heaviside(-x)*sin(x) + Heaviside(x)*sin(2x)
            y'' + Heaviside(-x) y = DiracDelta'(x-1), y(0)=0, y'(0)=0 ; Heaviside(x-1)
            y'' = 2 DiracDelta(x-1) y, y(0)=1, y'(0)=0        ; Heaviside(1-x) + Heaviside(x-1)*(2x-1)
            """)
    void joinsThePieces(String problem, String solution) {
        Expr gap = Facts.difference(Typed.solved(problem).particular().orElseThrow(), Typed.formula(solution));
        Pieces pieces = Pieces.of(List.of(gap));
        assertThat(IntStream.range(0, pieces.count())).allMatch(k -> ExactCheck.isZero(pieces.on(k, gap)));
    }

    @Test
    void computesValuesAcrossTheDerivativeOfAnImpulse() {
        // It is (cos 1 − 2 sin 1)/4.
        assertThat(Reports.values("y'' + y = x^2 DiracDelta'(2x-2), y(0) = 0, y'(0) = 0, y(2) = ?", Options.defaults()))
                .contains("-0.28565991");
    }

    @Test
    void findsTheWrongJumpInAnAnswer() {
        assertThat(Reports.text(Hypersolve.check("y'' = 2 DiracDelta(x) y", "A x + B")))
                .contains("the jump of y'");
    }

    @Test
    void statesTheOrderOfPointsWithParameters() {
        assertThat(Reports.text(Typed.solved("y'' = Heaviside(|x| - a) y"), Syntax.TEXT))
                .contains("a > 0");
    }

    @Test
    void theCheckRefusesPiecesThatDoNotJoin() {
        LinearSystem system = LinearSystem.of(
                new LinearEquation(List.of(Typed.formula("-2 DiracDelta(x)"), Exprs.ZERO, Exprs.ONE), Exprs.ZERO));
        assertThat(ExactCheck.isSolution(system, Typed.formula("1 + 2x Heaviside(x)")))
                .isTrue();
        for (String wrong : List.of("1", "1 + x Heaviside(x)", "Heaviside(x) (1 + 2x)")) {
            assertThat(ExactCheck.isSolution(system, Typed.formula(wrong)))
                    .as(wrong)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"y' + DiracDelta(x) y = 0", "Heaviside(x) y'' + y = 0", "y' = Heaviside(x - I) y"})
    void refusesWhatHasNoMeaning(String problem) {
        assertThat(Typed.result(problem).status()).isEqualTo(Status.UNSUPPORTED);
    }
}
