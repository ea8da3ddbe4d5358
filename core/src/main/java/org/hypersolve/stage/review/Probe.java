package org.hypersolve.stage.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hypersolve.algebra.Rational;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.Magnitude;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.GivenFunction;

/** The proved value of a formula at a real point, with a sample value for each parameter and each arbitrary function. */
record Probe(Rational point, Ball value) {
    private static final int BITS = 256;
    private static final double DIGITS_PER_BIT = 0.30103;
    private static final int MOST_DIGITS = 50;

    static Enclosures values() {
        return Enclosures.sampled(BITS, 0);
    }

    /** Only those that have a value. */
    static List<Probe> of(Expr formula, List<Rational> points) {
        Enclosures values = values();
        Expr plain = withSamples(formula, new LinkedHashMap<>());
        return points.stream()
                .map(point -> new Probe(point, values.ball(plain, values.ball(point))))
                .filter(probe -> probe.value().isFinite())
                .toList();
    }

    /** At one point, an arbitrary function and its derivatives may have any values. */
    private static Expr withSamples(Expr formula, Map<Expr, Expr> samples) {
        return GivenFunction.is(formula)
                ? samples.computeIfAbsent(
                        formula, function -> Exprs.of(Rational.of(samples.size() + 3L, 2L * samples.size() + 7)))
                : Trees.mapChildren(formula, child -> withSamples(child, samples));
    }

    boolean isNonZero() {
        return value.excludesZero();
    }

    /** As in "zero to 50 decimal places at x = 0.3, 0.7". */
    static String smallness(List<Probe> zeros, String variable) {
        int bits = zeros.stream().mapToInt(Probe::placesInBits).min().orElseThrow();
        return "zero to " + Math.min(MOST_DIGITS, (int) (bits * DIGITS_PER_BIT)) + " decimal places"
                + (variable.isEmpty() ? "" : " at " + places(zeros, variable));
    }

    private int placesInBits() {
        int bits = 0;
        while (bits < BITS && value.upper().isBelow(Magnitude.twoTo(-bits - 1))) {
            bits++;
        }
        return bits;
    }

    static String places(List<Probe> probes, String variable) {
        return variable + " = "
                + probes.stream()
                        .map(probe -> probe.point().toString())
                        .distinct()
                        .collect(Collectors.joining(", "));
    }
}
