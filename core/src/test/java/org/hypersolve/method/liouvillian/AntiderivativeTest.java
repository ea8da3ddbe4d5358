package org.hypersolve.method.liouvillian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.input.Parser;
import org.hypersolve.input.Problem;
import org.hypersolve.operator.Operator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntiderivativeTest {
    /** The slope h'/h and the r of y' + (h'/h)·y = r, whose solution is (∫r·h)/h. */
    private static Expr solve(String text) {
        Problem.Equation equation = (Problem.Equation) Parser.parse(text, Optional.empty(), Map.of());
        RationalFunction leading = equation.operator().leading();
        Hyperexponential h =
                Hyperexponential.expIntegral(equation.operator().coefficient(0).divide(leading), List.of());
        Expr solution = Antiderivative.of(equation.rightSide().divide(leading), h, new Radicals())
                .overFactor();
        assertThat(ExactCheck.isSolution(equation.operator(), equation.rightSide(), solution))
                .isTrue();
        return solution;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y' = 1/(x^2 (1-x))                 | LOG
            y' = 1/(x^2 - 2)                   | ATANH
            y' = 1/(x^3 + x + 1)               | ATAN
            y' = 1/(x^4 + 1)                   | ATAN
            y' = x^2/(x^6 + 2)                 | ATAN
            y' + x/(1-x^2) y = x^2             | ASIN
            y' + x/(1+x^2) y = 1/x^3           | ATANH
            y' + 2x^3/(1-x^4) y = x            | ASIN
            y' - 3x^2/(2+2x^3) y = 1/x         | ATANH
            y' - 2(x+1) y = x^2                | ERF
            y' + (1 - 1/(2x)) y = x            | ERFI
            y' + y = 1/(x-1)^2                 | EI
            y' + y = 1/(x^2-2)                 | EI
            y' - a/x^2 y = 1                   | EI
            """)
    void findsTheClosedForm(String equation, Expr.Fn function) {
        assertThat(Trees.nodes(solve(equation)))
                .anyMatch(node -> node instanceof Expr.Call call && call.function() == function)
                .noneMatch(node -> node instanceof Expr.Integral);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y' + 3x^2 y = 1", "y' + 2x^3/(1-x^4) y = 1", "y' = 1/(x^5 + x + 3)"})
    void keepsAnIntegralThatItCannotDo(String equation) {
        assertThat(Trees.nodes(solve(equation))).anyMatch(node -> node instanceof Expr.Integral);
    }

    @Property(tries = 30, seed = "4")
    void integratesRationalFunctionsWithQuadraticPoles(@ForAll long seed) {
        Constructions random = new Constructions(seed, Rational.ZERO);
        RationalFunction r = random.function().add(random.function());
        Expr integral = Antiderivative.of(r, Hyperexponential.of(PowerProduct.ONE), new Radicals())
                .overFactor();

        assertThat(ExactCheck.isSolution(Operator.D, r, integral)).isTrue();
        assertThat(Trees.nodes(integral)).noneMatch(node -> node instanceof Expr.Integral);
    }

    @Property(tries = 30, seed = "6")
    void solvesFirstOrderEquations(@ForAll long seed) {
        Constructions random = new Constructions(seed, Rational.ZERO);
        Operator operator = Operator.of(random.function(), random.function());

        assertThat(ExactCheck.isBasis(operator, FirstOrder.solve(operator).solutions()))
                .isTrue();
    }
}
