package org.hypersolve.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Solved;
import org.hypersolve.formula.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericValuesTest {
    private static Solved solve(String equation) {
        return (Solved) Hypersolve.solve(equation, Options.defaults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x(1-x)y'' + (c-(a+b+1)x)y' - a b y = 0                | ''
                    y'' + k^2 y = 0                                       | (k)
                    a y'' + b y' + c y = 0                                | (a) (4*a*c-b^2)
                    x^2 y'' + x y' + (k^2 x^2 - m^2) y = 0                | (k)
                    x(1-t x)y'' + (c-(a+b+1)t x)y' - a b t y = 0          | (t)
                    x y'' + (3 + b x) y' + 3 b y = 0                      | (b)
                    (x-p)(x-q)y'' + (2x-p-q)y' - n(n+1) y = 0             | (p-q)
                    """)
    void listsWhatMustNotVanish(String equation, String expected) {
        Solved solved = solve(equation);
        List<String> nonZero = solved.assumptions().stream()
                .filter(text -> text.template().contains("\\ne 0"))
                .map(text -> ((Expr.Constant) text.arguments().get(0)).value().toString())
                .toList();
        assertThat(nonZero).containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" "));
        assertThat(solved.remarks()).contains(GenericValues.REMARK);
    }

    @Test
    void saysNothingWithoutParameters() {
        Solved solved = solve("y'' + 4y = 0");
        assertThat(solved.assumptions()).isEmpty();
        assertThat(solved.remarks()).isEmpty();
    }
}
