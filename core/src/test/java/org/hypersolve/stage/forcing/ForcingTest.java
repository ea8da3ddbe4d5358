package org.hypersolve.stage.forcing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.Result;
import org.hypersolve.Solved;
import org.hypersolve.Status;
import org.hypersolve.formula.elementary.Typed;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.method.integration.Integration;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForcingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y'' + y = cos(x + a)                    | x*sin(x+a)/2
        y'' - y = sinh(x) + exp(2x)             | x*cosh(x)/2 + exp(2x)/3
        y'' + 4y = tan(2x)                      | -cos(2x)*log(sec(2x) + tan(2x))/4
        y'' + y = sec(x)^3                      | sec(x)/2
        y' + cot(x) y = 2 cos(x)                | sin(x)
        x^2 y'' - 5x y' + 9y = x^3 log(x)       | x^3*log(x)^3/6
        y'' + y = 1/x                           | sin(x)*Ci(x) - cos(x)*Si(x)
        x^2 y'' + x y' + (x^2-1) y = x^2        | pi*StruveH(1, x)/2
        x^2 y'' + x y' + (x^2-n^2) y = x^m      | LommelS1(m-1, n, x)
        y'' + (exp(2x) - 1) y = exp(3x)         | exp(x)
        y'' + y = f(x)                          | sin(x)*Integral(cos(x)*f(x), x) - cos(x)*Integral(sin(x)*f(x), x)
        y'' + y = Heaviside(x-1)                | Heaviside(x-1)*(1 - cos(x-1))
        y'' + 2y' + 2y = DiracDelta(x-pi)       | Heaviside(x-pi)*exp(-(x-pi))*sin(x-pi)
        y'' + y = Heaviside(x-1) Heaviside(2-x) | Heaviside(x-1)*(1 - cos(x-1)) - Heaviside(x-2)*(1 - cos(x-2))
        x y' + y = Heaviside(x-1)               | Heaviside(x-1)*(1-1/x)
        x y' + 2y = sin(x)                      | (sin(x) - x*cos(x))/x^2
        y' + y = 1/(1 + exp(x))                 | exp(-x)*log(1 + exp(x))
        y' + BesselJ(1, x) y = 2 BesselJ(1, x)  | 2
        y' = Heaviside(x) sin(x)/x              | Heaviside(x)*Si(x)
        y' = 2^x y + 4^x                        | -(log(2) + 2^x)
        y' + f'(x) y = f(x) f'(x)               | f(x) - 1
        y' + y = sin(x)/x                       | I*exp(-x)*(Ei((1-I)*x) - Ei((1+I)*x))/2
        y'' + cot(x) y' = 1                     | -log(sin(x))
        y'' - y = sinh(2x)/cosh(x)^3            | 2(sinh(x)*log(cosh(x)) - x*cosh(x))
        y'' + y = x^n                           | sqrt(x)*LommelS1(n+1/2, 1/2, x)
        y'' = f(x)                              | x*Integral(f(x), x) - Integral(x*f(x), x)
        x^2 y'' + x y' - y = x^n log(cos(x))    | x*Integral(x^(n-2)*log(cos(x)), x)/2 - Integral(x^n*log(cos(x)), x)/(2x)
        y'' + 4y = Heaviside(x-1)               | Heaviside(x-1)*(1 - cos(2(x-1)))/4
        y'' + 4y = Heaviside(x-pi)              | Heaviside(x-pi)*(1 - cos(2x))/4
        y'''' = Heaviside(x-1)                  | Heaviside(x-1)*(x-1)^4/24
        y'' - y = DiracDelta(x-1/2)             | Heaviside(x-1/2)*sinh(x-1/2)
        y'' + y = DiracDelta'(x-1)              | Heaviside(x-1)*cos(x-1)
            y'' + y = \\delta'(x-1)                 | Heaviside(x-1)*cos(x-1)
            y'' + y = DiracDelta'(2x-2)             | Heaviside(x-1)*cos(x-1)/4
            y' + y = Dirac(1, x-1)                  | DiracDelta(x-1) - Heaviside(x-1)*exp(-(x-1))
            x y'' + y' = x^2 DiracDelta(x-1, 1)     | Heaviside(x-1)*(1 - 2*log(x))
            y'' + y = diff(Heaviside(x-1), x)       | Heaviside(x-1)*sin(x-1)
            y'' + y = f(x) DiracDelta(x-1)          | f(1)*Heaviside(x-1)*sin(x-1)
            y'' + y = DiracDelta(a x - b)           | Heaviside(x-b/a)*sin(x-b/a)/a
            y' = f(x-a)                             | Integral(f(x-a), x)
            y'' + y = u_{pi/2}(x)                   | Heaviside(x-pi/2)*(1 - sin(x))
            y'''' = SingularityFunction(x, 2, -2)   | Heaviside(x-2)*(x-2)^2/2
            y' = exp(x)/(x^2+1)                     | I*(exp(-I)*Ei(x+I) - exp(I)*Ei(x-I))/2
            y' = piecewise(x < 2 and 1 < x, 1, 0)   | Heaviside(x-1)*(x-1) + Heaviside(x-2)*(2-x)
            y' = Piecewise((1, (x>=1) & (x<2)))     | Heaviside(x-1)*(x-1) + Heaviside(x-2)*(2-x)
            y' = Boole[x > 1]                       | Heaviside(x-1)*(x-1)
            y' = exp(-x) u(x)                       | Heaviside(x)*(1 - exp(-x))
            y' = g(x-2) u(x-2)                      | Heaviside(x-2)*Integral(g(t-2), t = 2..x)
            y'' + y = delta_2(x)                    | Heaviside(x-2)*sin(x-2)
            y' + y = u(x-1) + DiracDelta(x-1)       | Heaviside(x-1)
            y' = \\sum_{k=1}^{2} k \\delta(x-k)     | Heaviside(x-1) + 2*Heaviside(x-2)
            y' = sum(u_{2k}(x), k=1..2)             | Heaviside(x-2)*(x-2) + Heaviside(x-4)*(x-4)
            y' = DiracDelta(x - x')                 | Heaviside(x-x_0)
            y' + y \\tg x = 1/\\cos x                | sin(x)
            y' = LambertW(x)                        | Integral(LambertW(x), x)
            y' = max(0, x-1)                        | Heaviside(x-1)*(x-1)^2/2
            y'' + y'/x - y = DiracDelta(x-1)        | Heaviside(x-1)*(BesselK(0, 1)*BesselI(0, x) - BesselI(0, 1)*BesselK(0, x))
        """)
    void givesTheShortAnswer(String problem, String solution) {
        assertThat(Typed.solved(problem).inhomogeneous().map(Typed::text)).contains(solution);
    }

    @Property(tries = 20, seed = "14")
    void solvesResonantRightSidesWithoutIntegrals(@ForAll long seed) {
        Random random = new Random(seed);
        int a = random.nextInt(5) - 2;
        int b = 1 + random.nextInt(3);
        String left = "y''' - (" + 2 * a + ") y'' + " + (a * a + b * b) + " y'";
        String right = "x^" + random.nextInt(3) + " exp(" + a + " x) sin(" + (b + random.nextInt(2)) + " x) + x";

        assertThat(Typed.solved(left + " = " + right).inhomogeneous().filter(Integration::isClosed))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y'' - 2x y' + 2n y = DiracDelta(x-1)",
                "y'' + cot(x) y' + n(n+1) y = Heaviside(x-1)",
                "y'' + sin(x) y' + cos(x) y = DiracDelta(x-1)"
            })
    void solvesBesideABasisThatIsNotElementary(String problem) {
        assertThat(Typed.solved(problem).inhomogeneous()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y'' + y = 1/(x^2+1)", "y'' - y = x/(x^2+4)", "y' = cos(2x)/(x^2+x+1)^2"})
    void integratesAtComplexPoles(String problem) {
        assertThat(Typed.solved(problem).inhomogeneous().filter(Integration::isClosed))
                .isPresent();
    }

    @Test
    void variesBothConstantsWhereTheWronskianHoldsARootOfPi() {
        assertThat(Typed.text(
                        Typed.solved("y'' - y' - y/(2x) = f(x)").inhomogeneous().orElseThrow()))
                .startsWith("sqrt(pi)");
    }

    @Test
    void keepsTheStartOfASwitchedIntegralUnderInitialValues() {
        Solved solved = Typed.solved("y'' + y = f(x) Heaviside(x-1), y(0) = 0, y'(0) = 0");
        assertThat(solved.particular().map(Typed::text))
                .isEqualTo(solved.inhomogeneous().map(Typed::text));
    }

    @Test
    void takesBarsUnderALogarithmAsTheyAreAtTheCondition() {
        assertThat(Typed.solved("x y' + y = ln|x|, y(-1) = -1").particular().map(Typed::text))
                .contains("log(-x) - 1");
    }

    @Test
    void namesTheResonantValues() {
        assertThat(Reports.text(Typed.solved("y'' + 4y = cos(w x)"), Syntax.TEXT))
                .contains("resonance where", "w = 2", "w = -2");
        assertThat(Reports.text(Typed.solved("y'' + y' + y = cos(w x)"), Syntax.TEXT))
                .doesNotContain("resonance");
    }

    @Test
    void leavesOutACaseOfResonanceThatAnotherCovers() {
        assertThat(Reports.text(Typed.solved("y' + k y = 1 + cos(w x)"), Syntax.TEXT))
                .contains("resonance where k = 0. ");
    }

    @Test
    void namesTheResonantPowersOfEulersEquation() {
        assertThat(Reports.text(Typed.solved("x^2 y'' + x y' - 4y = x^n"), Syntax.TEXT))
                .contains("resonance where", "n = 2", "n = -2", "log");
    }

    @Test
    void doesNotTakeAVanishingLeadingCoefficientForResonance() {
        assertThat(Reports.text(Typed.solved("m y'' + m y = exp(x)"), Syntax.TEXT))
                .doesNotContain("resonance");
    }

    @Test
    void saysWhichImpulsesItTakes() {
        for (String side : List.of(
                "DiracDelta(sin(x))", "DiracDelta(x)^2", "DiracDelta(x) Heaviside(x)", "DiracDelta(x-1)/(x-1)")) {
            Result result = Typed.result("y'' + y = " + side);
            assertThat(result.status()).isEqualTo(Status.NOT_FOUND);
            assertThat(Reports.text(result, Syntax.TEXT)).contains("smooth at its point");
        }
    }
}
