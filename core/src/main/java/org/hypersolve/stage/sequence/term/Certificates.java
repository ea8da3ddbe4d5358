package org.hypersolve.stage.sequence.term;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.operator.DifferenceOperator;

/** Gosper's question for the term t·F, where F(k + 1)/F(k) and t are rational. */
public final class Certificates {
    private Certificates() {}

    /** An R for which R·F has the difference t·F: ratio(k)·R(k + 1) − R(k) = t(k). */
    public static Optional<RationalFunction> of(RationalFunction ratio, RationalFunction t) {
        RationalFunction growth = DifferenceOperator.shifted(t, 1).divide(t);
        // Each R whose left side is a constant multiple of t solves this.
        DifferenceOperator operator = DifferenceOperator.of(List.of(
                growth, growth.multiply(ratio).add(Rational.ONE).negate(), DifferenceOperator.shifted(ratio, 1)));
        for (RationalFunction solution : RationalSequences.of(operator, Rational.ONE)) {
            RationalFunction multiple = ratio.multiply(DifferenceOperator.shifted(solution, 1))
                    .subtract(solution)
                    .divide(t);
            if (multiple.isConstant() && !multiple.isZero()) {
                return Optional.of(solution.divide(multiple));
            }
        }
        return Optional.empty();
    }
}
