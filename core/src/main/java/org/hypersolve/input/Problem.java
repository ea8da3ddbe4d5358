package org.hypersolve.input;

import java.util.List;
import java.util.SortedMap;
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
            implements Problem {}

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
