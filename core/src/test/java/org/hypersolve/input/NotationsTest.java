package org.hypersolve.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample file says one thing in many notations. */
class NotationsTest {
    static List<String> equations() {
        return Samples.lines("equations.txt");
    }

    static List<String> initialValues() {
        return Samples.lines("initial-values.txt");
    }

    static List<String> recurrences() {
        return Samples.lines("recurrences.txt");
    }

    static List<String> terms() {
        return Samples.lines("terms.txt");
    }

    @ParameterizedTest
    @MethodSource
    void equations(String text) {
        Operator expected =
                Operator.ofPolynomials(List.of(Polynomial.of(-1), Polynomial.of(4, -8), Polynomial.of(0, 4, -4)));

        Problem.Equation equation = Samples.equation(text);

        assertThat(equation.operator().monic()).as(text).isEqualTo(expected.monic());
        assertThat(equation.rightSide()).as(text).isEqualTo(RationalFunction.ZERO);
        assertThat(equation.initialValues()).as(text).isEmpty();
        assertThat(equation.names().parameters()).as(text).isEmpty();
    }

    @ParameterizedTest
    @MethodSource
    void initialValues(String text) {
        Problem.Equation equation = Samples.equation(text);

        assertThat(equation.operator().monic())
                .as(text)
                .isEqualTo(Operator.of(RationalFunction.X, RationalFunction.ZERO, RationalFunction.ONE));
        assertThat(equation.initialValues())
                .as(text)
                .containsExactlyInAnyOrder(
                        new InitialValue(Rational.ZERO, 0, Rational.ONE),
                        new InitialValue(Rational.ZERO, 1, Rational.ZERO));
    }

    @ParameterizedTest
    @MethodSource
    void recurrences(String text) {
        Problem.Recurrence recurrence = (Problem.Recurrence) Samples.parse(text);

        assertThat(recurrence.coefficients())
                .as(text)
                .containsExactly(Polynomial.of(-8, -16, -8), Polynomial.of(-16, -21, -7), Polynomial.of(4, 4, 1));
        assertThat(recurrence.rightSide()).as(text).isEqualTo(Polynomial.ZERO);
        assertThat(recurrence.initialTerms())
                .as(text)
                .containsExactly(entry(0, Rational.ONE), entry(1, Rational.of(2)));
    }

    @ParameterizedTest
    @MethodSource
    void terms(String text) {
        assertThat(((Problem.Terms) Samples.parse(text)).terms())
                .as(text)
                .containsExactly(Rational.ONE, Rational.of(-2), Rational.of(10), Rational.of(56, 3), Rational.of(346));
    }

    @Test
    void shiftsTheRightSideOfARecurrenceWithIt() {
        Problem.Recurrence recurrence = (Problem.Recurrence) Samples.parse("F_k = F_{k-2}/k + k, F_1 = F_2 = c");

        assertThat(recurrence.coefficients()).containsExactly(Polynomial.of(-1), Polynomial.ZERO, Polynomial.of(2, 1));
        assertThat(recurrence.rightSide()).isEqualTo(Polynomial.of(4, 4, 1));
        assertThat(recurrence.initialTerms())
                .containsExactly(entry(1, Scalar.parameter("c")), entry(2, Scalar.parameter("c")));
        assertThat(recurrence.names()).isEqualTo(new Names("F", "k", List.of("c"), List.of("k")));
    }

    @Test
    void padsTermsThatStartLaterAndSaysSo() {
        Problem.Terms terms = (Problem.Terms) Samples.parse("\uFEFF2 5\r\n3 7\r\n");

        assertThat(terms.terms()).containsExactly(Rational.ZERO, Rational.ZERO, Rational.of(5), Rational.of(7));
        assertThat(terms.notes()).singleElement().asString().contains("first index is 2");
    }

    @Test
    void anOrderTermCountsTheZerosBeforeIt() {
        assertThat(((Problem.Terms) Samples.parse("1 + 2x^2 + O(x^4)")).terms())
                .containsExactly(Rational.ONE, Rational.ZERO, Rational.of(2), Rational.ZERO);
    }

    @Test
    void readsConditionsAtAnyPoints() {
        Scalar a = Scalar.parameter("a");

        assertThat(Samples.equation("y(a) = 0.5, y''(x) = x, y'(-1/2) = y(1) = a")
                        .initialValues())
                .containsExactly(
                        new InitialValue(a, 0, Rational.HALF),
                        new InitialValue(Rational.of(-1, 2), 1, a),
                        new InitialValue(Rational.ONE, 0, a));
    }
}
