package org.hypersolve.stage.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.hypersolve.Status;
import org.hypersolve.algebra.Rational;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.elementary.Typed;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryCoefficientsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y'' + (a exp(2x) - b) y = 0                           | BesselJ(sqrt(b), sqrt(a)*exp(x))
        y'' + (6 sech(x)^2 - 1) y = 0                         | sech(x)*tanh(x)
        y'' + cot(x) y' + n(n+1) y = 0                        | 2F1(-n, n+1; 1; sin(x/2)^2)
        y'' = 2y/sin(x)^2                                     | cot(x)
        y'' = 6y/sinh(x)^2                                    | 2 + 3*csch(x)^2
        y'' + sqrt(x) y = 0                                   | sqrt(x)*BesselJ(2/5, 4x^(5/4)/5)
        x y'' + y' + a x^(2n-1) y = 0                         | BesselJ(0, sqrt(a)*x^n/n)
        x y'' - y' + x^3 (exp(x^2) - v^2) y = 0               | BesselJ(v, exp(x^2/2))
        x^4 y'' + (exp(2/x) - v^2) y = 0                      | x*BesselJ(v, exp(1/x))
        x^2 y'' + (x - 2x^2 tan(x)) y' - (a + x tan(x)) y = 0 | sec(x)*BesselJ(sqrt(a), x)
        y'' - y'/(x log(x)) - log(x)^2 y = 0                  | x^x*exp(-x)
        (x cos(x) - sin(x)) y'' + x sin(x) y' - sin(x) y = 0  | sin(x)
        y''' + 3 cot(x) y'' - 3y' - cot(x) y = 0              | x^2*csc(x)
        y'' + sin(x) y' + cos(x) y = 0                        | exp(cos(x))
        y' + y/sqrt(1+x^2) = 0                                | 1/(x+sqrt(1+x^2))
        y' = f(x) y                                           | exp(Integral(f(x), x))
        (x^a y')' + x^(a+2n-2) y = 0                          | x^((1-a)/2)*BesselJ((a-1)/(2n), x^n/n)
        y'' + 2 sech(x)^2 y = 0                               | x*tanh(x) - 1
        y'' - coth(x) y' + sinh(x)^2 y = 0                    | cos(cosh(x))
        y' = a sec(x) csc(x) y                                | tan(x)^a
        y' + y/(a + b cos(x)) = 0                             | exp(-2*sqrt((a-b)/(a+b))*arctan(sqrt((a-b)/(a+b))*tan(x/2))/(a-b))
        """)
    void answersInTheUsersVariable(String problem, String solution) {
        assertThat(Typed.solved(problem).solutions().stream().map(Typed::text)).contains(solution);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y'' = -3y/sinh(x)^2/16",
                "y'' + (2 - 3/16/cosh(x)^2 - 2/9/sinh(x)^2) y - 3y = 0",
                "y'' + tan(x) y'/3 + 2y/9 = 0"
            })
    void isRealForARealEquation(String problem) {
        assertThat(Typed.solved(problem).solutions())
                .allMatch(y -> Enclosures.at(128)
                        .of(y, Rational.HALF)
                        .orElseThrow()
                        .im()
                        .overlaps(Ball.ZERO));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y'' + (x + sin(x)) y = 0", "y'' + (exp(10^9 x) + exp(x)) y = 0", "y'' + cos(2x) y = 0"})
    void claimsNoProof(String problem) {
        assertThat(Typed.result(problem).status()).isEqualTo(Status.NOT_FOUND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y'' + (x + sin(x)) y = 0  | y1 = 1 - x^3/3 + x^5/120 + O(x^6)
        y'' + cot(x) y' + x y = 0 | y1 = 1 - x^3/9 - x^5/225 + O(x^6)
        y'' + (x + log(x)) y = 0  | Series solutions at x = 1
        y'' + cos(2x) y = 0       | this is a Mathieu equation
        """)
    void tellsWhatItCanWithoutAClosedForm(String problem, String line) {
        assertThat(Reports.text(Typed.result(problem), Syntax.TEXT)).contains(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y' = a cot(x) y           | sin(x) > 0, such as 0 < x < pi.
        y'' + 4y = tan(2x)        | such as -pi/4 < x < pi/4.
        y' = log(x) + log(2 - x)  | for 0 < x < 2.
        y' = y/(2 + cos(x))       | jumps at each pole of tan(x/2)
        """)
    void statesWhereTheBranchesAreReal(String problem, String remark) {
        assertThat(Reports.text(Typed.solved(problem), Syntax.TEXT)).contains(remark);
    }

    @Test
    void saysNothingOfBranchesThatAreRealEverywhere() {
        assertThat(Reports.text(Typed.solved("y'' - 2y' + y = exp(x)/(1 + x^2)"), Syntax.TEXT))
                .contains("log(1+x^2)")
                .doesNotContain("principal");
    }

    @Test
    void namesTheLimitOnFrequenciesOnlyWhereItApplies() {
        assertThat(Reports.text(Typed.result("y'' + (exp(10^9 x) + exp(x)) y = 0"), Syntax.TEXT))
                .contains("at most 48 times");
        assertThat(Reports.text(Typed.result("y'' + (x + sin(x)) y = 0"), Syntax.TEXT))
                .doesNotContain("at most 48 times");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y'' + e^x y' + y = 0",
                "y'' + (1 + e^(-x)) y = 0",
                "y'' + tanh(x) y = 0",
                "y'' + y' + pi y = 0",
                "y'' + cos(2) y = 0"
            })
    void givesARealEquationARealBasis(String problem) {
        Enclosures values = Enclosures.at(Ball.LEAST_PRECISION);
        assertThat(Typed.solved(problem).solutions())
                .map(y -> values.ball(y, Ball.ONE))
                .allMatch(value -> value.isFinite() && !value.im().excludesZero());
    }

    @Test
    void prefersAnArgumentThatDoesNotCrossTheCut() {
        assertThat(Typed.solved("y'' + (a + b cot(x) + c csc(x)^2) y = 0").solutions())
                .map(Typed::text)
                .allMatch(y -> y.endsWith("I*cot(x)/2)"));
    }

    @Test
    void takesHalfAnglesForTheRootOfOneMinusACosine() {
        assertThat(Typed.solved("(1 - cos(x)) y'' - sin(x) y' + y = 0").solutions())
                .map(Typed::text)
                .containsExactly("sin(x)", "sin(x/2)^2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        sqrt(4-x^2) y' = y        | -2 < x < 2
        y' = y/sqrt(1 - exp(x))   | x < 0
        y' = y sqrt(log(x))       | x > 1
        """)
    void statesAnInterval(String problem, String interval) {
        assertThat(Reports.text(Typed.solved(problem), Syntax.TEXT)).contains("such as " + interval);
    }
}
