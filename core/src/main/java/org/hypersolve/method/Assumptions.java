package org.hypersolve.method;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;

/**
 * What symbolic parameters must satisfy for a pair of hypergeometric series to be defined and independent. A value
 * without parameters needs no condition.
 */
public final class Assumptions {
    static final String NOT_INTEGER = "$%s$ is not an integer";

    private Assumptions() {}

    public static List<Text> notInteger(Scalar value) {
        if (value instanceof Rational) {
            return List.of();
        }
        Scalar rest = withoutInteger(value);
        return on(Signs.startsWithMinus(rest) ? rest.negate() : rest, NOT_INTEGER);
    }

    /** The value less a small integer, if that makes it shorter: n for n + 1. */
    private static Scalar withoutInteger(Scalar value) {
        return IntStream.of(0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5)
                .mapToObj(value::add)
                .min(Comparator.comparingInt(Trees::size))
                .orElseThrow();
    }

    /** That the value is not 0, −1, −2, …, as a textbook says it: "n is not −1, −2, …" for n + 1. */
    public static List<Text> notTerminating(Scalar value) {
        if (value instanceof Rational) {
            return List.of();
        }
        int step = Signs.startsWithMinus(value) ? 1 : -1;
        Scalar written = value.multiply(-step);
        Scalar rest = withoutInteger(written);
        Scalar first = rest.subtract(written);
        return on(rest, "$%s$ is not $" + first + ", " + first.add(step) + ", " + first.add(2L * step) + ", \\dots$");
    }

    private static List<Text> on(Scalar value, String template) {
        return Transcendentals.parametersIn(value).isEmpty() ? List.of() : List.of(Text.of(template, Exprs.of(value)));
    }
}
