package org.hypersolve.stage.substitution;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.ExpAndLog;

/** Finds where a complex argument in sines and cosines carries a 2F1 across its cut, so that a solution jumps. */
final class CutCrossings {
    private static final Rational STEP = Rational.of(1, 64);

    /** A larger argument is taken to pass through a pole, where the equation is singular anyway. */
    private static final int LARGE = 8;

    private CutCrossings() {}

    /** The x at which that happens, among those that make the angle a multiple of a right angle. */
    static Optional<Scalar> first(List<Expr> solutions) {
        return Families.in(Exprs.sum(solutions)).stream()
                .filter(f -> f.cuts().equals(Cut.BEYOND_ONE) && Simplifier.isComplex(f.argument()))
                .flatMap(f -> rightAngles(f.argument()).filter(x -> crosses(f.argument(), x)))
                .findFirst();
    }

    private static Stream<Scalar> rightAngles(Expr z) {
        return Families.in(z).stream()
                .flatMap(f -> Collected.polynomial(f.argument())
                        .map(line -> f.family() == ExpAndLog.EXP ? line.multiply(Facts.I.negate()) : line)
                        .stream())
                .filter(line -> line.degree() == 1)
                .limit(1)
                .flatMap(line -> IntStream.of(1, 0, 2, -1)
                        .mapToObj(k -> Transcendentals.PI
                                .multiply(Rational.of(k, 2))
                                .subtract(line.coefficient(0))
                                .divide(line.leading())));
    }

    private static boolean crosses(Expr z, Scalar x) {
        Enclosures values = Enclosures.sampled(Ball.LEAST_PRECISION, 0);
        List<Ball> sides = Stream.of(STEP, STEP.negate())
                .map(step -> values.ball(z, values.ball(x.add(step))))
                .toList();
        return sides.stream()
                        .allMatch(value ->
                                value.add(-1).sign() > 0 && value.add(-LARGE).sign() < 0)
                && sides.get(0).im().sign() * sides.get(1).im().sign() < 0;
    }
}
