package org.hypersolve.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.junit.jupiter.api.Test;

class FormalSolutionsTest {
    private static final Optional<Scalar> ORIGIN = Optional.of(Rational.ZERO);

    private static Operator bessel(long order) {
        return Operator.ofPolynomials(
                List.of(Polynomial.of(-order * order, 0, 1), Polynomial.X, Polynomial.of(0, 0, 1)));
    }

    private static List<String> text(Operator operator, Optional<Scalar> point, int precision) {
        Printer printer = new Printer("x", List.of());
        return FormalSolutions.at(operator, point, precision).orElseThrow().stream()
                .map(series -> printer.print(series, Syntax.TEXT))
                .toList();
    }

    @Test
    void equalExponentsGiveALogarithm() {
        assertThat(text(bessel(0), ORIGIN, 5))
                .containsExactly(
                        "1 - x^2/4 + x^4/64 + O(x^5)",
                        "(1 - x^2/4 + x^4/64 + O(x^5))*log(x) + x^2/4 - 3x^4/128 + O(x^5)");
    }

    @Test
    void anIntegerDifferenceGivesALogarithmOnlyWhereItMust() {
        assertThat(text(bessel(1), ORIGIN, 3))
                .containsExactly("x - x^3/8 + O(x^4)", "-(x/2 + O(x^2))*log(x) + 1/x + O(x^2)");
        Operator harmonic = Operator.ofPolynomials(List.of(Polynomial.ONE, Polynomial.ZERO, Polynomial.ONE));
        assertThat(text(harmonic, Optional.of(Rational.ONE), 3))
                .containsExactly("1 - (x-1)^2/2 + O((x-1)^3)", "(x-1) - (x-1)^3/6 + O((x-1)^4)");
    }

    @Test
    void expandsAtInfinityUnlessItIsIrregular() {
        Operator chebyshev =
                Operator.ofPolynomials(List.of(Polynomial.of(1), Polynomial.of(0, -4), Polynomial.of(4, 0, -4)));
        assertThat(text(chebyshev, Optional.empty(), 3))
                .containsExactly("sqrt(x)*(1 - 1/(8x^2) + O(1/x^3))", "(1 + 1/(8x^2) + O(1/x^3))/sqrt(x)");
        assertThat(FormalSolutions.at(bessel(0), Optional.empty(), 3)).isEmpty();
    }

    /** θ³ + x·(a cubic in θ) has the triple exponent 0, so its solutions reach log². */
    @Property(tries = 20, seed = "1")
    void seriesWithLogarithmsSatisfyTheirEquation(@ForAll @Size(4) List<@IntRange(min = -5, max = 5) Integer> c) {
        Operator operator = Operator.ofPolynomials(List.of(
                Polynomial.of(0, c.get(0)),
                Polynomial.of(0, 1, c.get(1)),
                Polynomial.of(0, 0, 3, c.get(2)),
                Polynomial.of(0, 0, 0, 1, c.get(3))));
        List<FormalSolutions.Series> basis =
                FormalSolutions.at(operator, ORIGIN, 6).orElseThrow();
        assertThat(basis).extracting(series -> series.byLogarithm().size()).containsExactly(1, 2, 3);
        for (FormalSolutions.Series series : basis) {
            assertThat(apply(operator, series.byLogarithm()))
                    .allMatch(rest -> rest.isZero() || rest.numerator().valuation() >= 6);
        }
    }

    private static List<RationalFunction> apply(Operator operator, List<Polynomial> byLogarithm) {
        List<RationalFunction> derivative =
                new ArrayList<>(byLogarithm.stream().map(RationalFunction::of).toList());
        List<RationalFunction> sum = new ArrayList<>(Collections.nCopies(derivative.size(), RationalFunction.ZERO));
        derivative.add(RationalFunction.ZERO);
        for (RationalFunction coefficient : operator.coefficients()) {
            for (int k = 0; k < sum.size(); k++) {
                sum.set(k, sum.get(k).add(coefficient.multiply(derivative.get(k))));
                derivative.set(
                        k,
                        derivative
                                .get(k)
                                .derivative()
                                .add(derivative.get(k + 1).multiply(k + 1L).divide(RationalFunction.X)));
            }
        }
        return sum;
    }
}
