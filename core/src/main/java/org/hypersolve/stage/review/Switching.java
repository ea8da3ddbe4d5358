package org.hypersolve.stage.review;

import java.util.List;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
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
        // Nothing is asked where the equation is singular.
        equation.coefficients().forEach(c -> Matched.jet(beside(equation.overLeading(c), point, -1), point, 2));
        return Kick.at(
                        point,
                        equation,
                        beside(solution, point, -1),
                        passed(Exprs.sum(LinearSystem.of(equation).formulas()), point, -1))
                .jumps();
    }
}
