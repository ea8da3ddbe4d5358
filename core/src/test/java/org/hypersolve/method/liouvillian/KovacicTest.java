package org.hypersolve.method.liouvillian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Parser;
import org.hypersolve.input.Problem;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Search;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KovacicTest {
    private static SecondOrder parse(String text) {
        return SecondOrder.of(((Problem.Equation) Parser.parse(text, Optional.empty(), Map.of())).operator());
    }

    private static Outcome.Found solved(SecondOrder equation) {
        Outcome outcome = new Kovacic().solve(equation, Search.DEFAULT);
        assertThat(outcome).as("%s", equation.operator()).isInstanceOf(Outcome.Found.class);
        Outcome.Found found = (Outcome.Found) outcome;
        assertThat(ExactCheck.isBasis(equation.operator(), found.solutions()))
                .as("%s", equation.operator())
                .isTrue();
        assertThat(found.derivation().get()).isNotEmpty();
        return found;
    }

    private static String text(Expr formula) {
        return new Printer("x", List.of()).print(formula, Syntax.TEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y'' = 0                                    | 1                         | x
            y'' + k^2 y = 0                            | cos(k*x)                  | sin(k*x)
            y'' - 2y' + y = 0                          | exp(x)                    | x*exp(x)
            x^2 y'' + x y' + 4y = 0                    | cos(2*log(x))             | sin(2*log(x))
            x^2 y'' + x y' - a^2 y = 0                 | x^a                       | x^(-a)
            x^2 y'' - 5000*5001 y = 0                  | x^5001                    | 1/x^5000
            x y'' + y' = 0                             | 1                         | log(x)
            y'' + 2x y' = 0                            | 1                         | erf(x)
            x y'' + (1-x) y' = 0                       | 1                         | Ei(x)
            (1+x^2) y'' + 2x y' = 0                    | 1                         | arctan(x)
            (1-x^2) y'' - x y' + n^2 y = 0             | cos(n*arccos(x))          | sin(n*arccos(x))
            (1+x^2) y'' + x y' - a^2 y = 0             | (x+sqrt(1+x^2))^a         | (sqrt(1+x^2)-x)^a
            4x y'' + 2y' - y = 0                       | exp(sqrt(x))              | exp(-sqrt(x))
            x^2 y'' + (x^2-2) y = 0                    | (x*cos(x) - sin(x))/x     | (x*sin(x) + cos(x))/x
            16x(1-x) y'' + (8-16x) y' + y = 0          | sqrt(1-sqrt(x))           | sqrt(1+sqrt(x))
            x(1-x^4) y'' - (1+x^4) y' + 4a^2 x^3 y = 0 | cos(a*arccos(x^2))        | sin(a*arccos(x^2))
            """)
    void writesWhatATextbookPrints(String equation, String first, String second) {
        assertThat(solved(parse(equation)).solutions()).map(KovacicTest::text).containsExactlyInAnyOrder(first, second);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1-x^2) y'' - 2x y' + 20y = 0",
                "(1-x^2) y'' - 2x y' + 50*51 y = 0",
                "y'' - 2x y' + 10y = 0",
                "x y'' + (1-x) y' + 3y = 0",
                "x^2 y'' + 2x y' + (x^2 - 20*21) y = 0",
                "(2-3x^2) y'' - 3x y' + 5y = 0",
                // Exponents that differ between conjugate points.
                "(x^3-2)^2 y'' + 3x^2 (x^3-2) y' - y = 0",
                // A logarithm on an elliptic curve.
                "2x^2 (a+x^3) y'' + x (2a+5x^3) y' - 2b^2 y = 0",
                // The three squares among the quartic invariants are conjugate.
                "16(x^3-2) y'' + 24x^2 y' - 3x y = 0",
                // Nested square roots that hold √2 as a product.
                "(2x^6-13x^5+17x^4+13x^3+x^2+8x+4) y'' + (4x^5-15x^4+16x^3-47x^2-6x+16)/2 y' + (4x^4-4x^3+5x^2-2x+1) y = 0"
            })
    void leavesNoIntegral(String equation) {
        assertThat(solved(parse(equation)).solutions())
                .noneMatch(y -> Trees.contains(y, e -> e instanceof Expr.Integral));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y'' - x y = 0",
                "x^2 y'' + x y' + (x^2 - 1) y = 0",
                "y'' - 2x y' + 2n y = 0",
                "x(1-x) y'' + (1-2x) y' - y/4 = 0",
                "x(1-x) y'' + (c - (a+b+1) x) y' - a b y = 0",
                "(x^2-2) y'' + 2x y' + y = 0",
                // Lamé's equation with the local data of a dihedral group, but the wrong accessory parameter.
                "16(x^3-x) y'' + (24x^2-8) y' - (3x + 1) y = 0"
            })
    void provesThatThereIsNone(String equation) {
        assertThat(new Kovacic().solve(parse(equation), Search.DEFAULT)).isInstanceOf(Outcome.Excluded.class);
    }

    @Test
    void claimsNoProofWhereThePolynomialIsTooLongToTry() {
        assertThat(new Kovacic().solve(parse("y'' - 2x y' + 2000000 y = 0"), Search.DEFAULT))
                .isInstanceOf(Outcome.NotFound.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y'' + k^2 y = 0               | k
            x y'' + (1-a) y' = 0          | a
            x y'' + (1 - a x) y' = 0      | a
            y'' + 2a y' + b y = 0         | a^2-b
            """)
    void namesTheValuesThatItExcludes(String equation, String nonZero) {
        assertThat(GenericValues.conditions(solved(parse(equation)), List.of()))
                .map(assumption -> text(assumption.arguments().get(0)))
                .containsExactly(nonZero);
    }

    @Test
    void choosesSignsSeparatelyWhereANewConstantSplitsAPlace() {
        // The exponents at ±√2 are 1/3 and 1/5, and the second solution needs an integral.
        Scalar root = new Radicals().sqrt(Rational.of(2));
        RationalFunction omega = PowerProduct.of(Polynomial.withRoot(root), Rational.of(1, 3))
                .multiply(PowerProduct.of(Polynomial.withRoot(root.negate()), Rational.of(1, 5)))
                .logarithmicDerivative();
        Operator operator =
                Operator.of(omega, RationalFunction.ONE).compose(Operator.of(omega.negate(), RationalFunction.ONE));

        assertThat(solved(SecondOrder.of(operator)).solutions()).hasSize(2);
    }

    /** With three true singularities a finite group is left to Riemann's method, but never excluded. */
    private static void assertRecovered(Constructions.Kind kind, Operator operator) {
        SecondOrder equation = SecondOrder.of(operator);
        if (kind == Constructions.Kind.POLYHEDRAL && equation.normalForm().truePoints() == 3) {
            assertThat(new Kovacic().solve(equation, Search.DEFAULT)).isNotInstanceOf(Outcome.Excluded.class);
        } else {
            solved(equation);
        }
    }

    @Property(tries = 60, seed = "1")
    void recoversConstructions(@ForAll Constructions.Kind kind, @ForAll long seed) {
        assertRecovered(kind, new Constructions(seed, Rational.ZERO).of(kind));
    }

    @Property(tries = 36, seed = "2")
    void recoversTheirGaugeTransformations(@ForAll Constructions.Kind kind, @ForAll long seed) {
        assertRecovered(kind, new Constructions(seed, Rational.ZERO).gauged(kind));
    }

    @Property(tries = 24, seed = "3")
    void recoversThemWithAParameter(@ForAll Constructions.Kind kind, @ForAll long seed) {
        assertRecovered(kind, new Constructions(seed, Scalar.parameter("a")).of(kind));
    }
}
