package org.hypersolve.input;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.Operator;

/** What a user asked, as it was understood. */
public sealed interface Problem {
    Names names();

    /** Plain sentences that say which reading was taken where there was a choice. */
    List<String> notes();

    /** The equation L(y) = rightSide. */
    record Equation(
            Operator operator,
            RationalFunction rightSide,
            List<InitialValue> initialValues,
            Names names,
            List<String> notes)
            implements Problem {
        /** Whether a coefficient or the right-hand side has one; the initial values do not count. */
        public boolean hasParameters() {
            return Stream.concat(operator.coefficients().stream(), Stream.of(rightSide))
                    .flatMap(function -> Stream.of(function.numerator(), function.denominator()))
                    .anyMatch(polynomial -> !Parametric.namesIn(polynomial).isEmpty());
        }
    }

    /** The first terms of a sequence, from index 0. */
    record Terms(List<Scalar> terms, Names names, List<String> notes) implements Problem {}

    /** The recurrence Σ coefficients[i](n)·a(n + i) = rightSide(n). */
    record Recurrence(
            List<Polynomial> coefficients,
            Polynomial rightSide,
            SortedMap<Integer, Scalar> initialTerms,
            Names names,
            List<String> notes)
            implements Problem {}
}
