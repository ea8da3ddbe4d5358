package org.hypersolve.method.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.elementary.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sec(x)                   | log(sec(x) + tan(x))
        csch(x)                  | log(tanh(x/2))
        tan(x)^4                 | x - tan(x) + tan(x)^3/3
        x sec(x)^2               | x*tan(x) + log(cos(x))
        log(x)^2/x               | log(x)^3/3
        exp(x)/sqrt(1-exp(2x))   | arcsin(exp(x))
        1/(x sqrt(x^2-1))        | arctan(sqrt(x^2-1))
        exp(x) (tan(x)+sec(x)^2) | exp(x)*tan(x)
        sinh(x)/x                | Shi(x)
        1/log(x)                 | Ei(log(x))
        """)
    void writesTheTextbookForm(String integrand, String integral) {
        assertThat(Typed.text(Integration.of(Typed.formula(integrand)))).isEqualTo(integral);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(2+cos(x))",
                "sqrt(tan(x))",
                "sqrt(1+sin(x))",
                "exp(-x)/sqrt(1-exp(2x))",
                "sin(sqrt(x))",
                "1/(sqrt(x)+x^(1/3))",
                "asin(x)^2",
                "exp(asin(x))",
                "cos(x) log(2 sin(x))",
                "x exp(x)/(1+exp(x))^2",
                "sin(x)^2/x^2",
                "cos(x)/(x+1)",
                "cos(x^2+x)",
                "erf(x)",
                "x^x (1+log(x))",
                "x 2^x"
            })
    void findsAnAntiderivativeOnPrincipalBranches(String text) {
        Expr integrand = Typed.formula(text);
        Expr integral = Integration.of(integrand);

        assertThat(Integration.isClosed(integral)).isTrue();
        assertThat(Typed.agree(Differentiation.of(integral), integrand)).isTrue();
    }

    @Property(tries = 40, seed = "13")
    void isRightWhetherOrNotItSucceeds(@ForAll long seed) {
        Expr integrand = Typed.random(new Random(seed));

        assertThat(Typed.agree(Differentiation.of(Integration.of(integrand)), integrand))
                .as(Typed.text(integrand))
                .isTrue();
    }

    @Test
    void leavesOnlyWhatItCannotIntegrate() {
        assertThat(Typed.text(Integration.of(Typed.formula("cos(x) + x tan(x)"))))
                .isEqualTo("sin(x) + Integral(x*tan(x), x)");
    }
}
