package org.hypersolve.method.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.hypersolve.Equations;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.elementary.Typed;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.factoring.OperatorAlgebra;
import org.hypersolve.operator.Operator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectSumTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        y' = y; x y' = 2y            | x^3 exp(x)
        y' = 2x y; x y' = -y         | 1/x
        y' = y; y' = -y; x y' = y/2  | log(x)
        """)
    void integratesByPartialFractions(String equations, String rightSide) {
        List<Reduction> summands = Stream.of(equations.split(";"))
                .map(text -> Reduction.of(Equations.parse(text), second -> new Outcome.NotFound("")))
                .toList();
        Operator operator = summands.stream()
                .map(Reduction::operator)
                .reduce(OperatorAlgebra::commonMultiple)
                .orElseThrow();
        Expr side = Typed.formula(rightSide);

        Expr solution = new DirectSum(operator, summands).integrate(side);

        assertThat(ExactCheck.isZero(Exprs.sum(Images.of(operator, solution), Exprs.negate(side))))
                .isTrue();
    }
}
