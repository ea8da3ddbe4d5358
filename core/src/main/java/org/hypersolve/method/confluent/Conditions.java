package org.hypersolve.method.confluent;

import java.util.List;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.method.Text;

/** What symbolic parameters must satisfy for a pair of Kummer functions to be defined and independent. */
final class Conditions {
    private Conditions() {}

    static List<Text> notInteger(Scalar value) {
        return on(Signs.startsWithMinus(value) ? value.negate() : value, "$%s$ is not an integer");
    }

    static List<Text> notTerminating(Scalar value) {
        return Signs.startsWithMinus(value)
                ? on(value.negate(), "$%s$ is not $0, 1, 2, \\dots$")
                : on(value, "$%s$ is not $0, -1, -2, \\dots$");
    }

    private static List<Text> on(Scalar value, String template) {
        return Parametric.namesIn(value).isEmpty() ? List.of() : List.of(Text.of(template, Exprs.of(value)));
    }
}
