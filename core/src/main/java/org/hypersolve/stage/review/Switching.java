package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.piecewise.Switches;
import org.hypersolve.stage.forcing.Kick;
import org.hypersolve.stage.forcing.Matched;

/** The steps and impulses of a formula. */
final class Switching {
    private Switching() {}

    static List<Scalar> points(Expr formula) {
        return Breakpoint.in(List.of(formula)).stream()
                .map(Breakpoint::point)
                .distinct()
                .toList();
    }

    /** The formula just to one side of a point, where impulses are zero. Throws {@link Inexpressible} if that is not clear. */
    static Expr beside(Expr formula, Scalar point, int side) {
        return Pieces.withoutImpulses(Pieces.withImpulses(formula, passed(formula, point, side)));
    }

    private static List<Scalar> passed(Expr formula, Scalar point, int side) {
        return points(formula).stream()
                .filter(other -> (other.equals(point) ? side : Pieces.sign(point.subtract(other))) > 0)
                .toList();
    }

    /** The jumps of a solution and its derivatives that the impulses at a point ask for, on the right and in the coefficients. */
    static List<Scalar> jumps(LinearEquation equation, Expr solution, Scalar point) {
        List<Expr> jet = Differentiation.jet(beside(solution, point, -1), equation.order());
        Expr source = Facts.difference(
                equation.rightSide(),
                Exprs.sum(IntStream.range(0, equation.order())
                        .mapToObj(k -> Exprs.product(equation.coefficients().get(k), jet.get(k)))
                        .toList()));
        LinearEquation smooth = new LinearEquation(
                equation.coefficients().stream().map(c -> beside(c, point, -1)).toList(), Exprs.ZERO);
        // Nothing is asked where the equation is singular.
        smooth.coefficients().forEach(c -> Matched.jet(smooth.overLeading(c), point, 2));
        List<Scalar> jumps = new ArrayList<>(Collections.nCopies(equation.order(), Rational.ZERO));
        Switches.impulses(source, passed(source, point, -1), point).forEach((impulse, factor) -> {
            List<Scalar> more = Kick.of(smooth, impulse, factor).jumps();
            IntStream.range(0, jumps.size())
                    .forEach(k -> jumps.set(k, jumps.get(k).add(more.get(k))));
        });
        return jumps;
    }
}
