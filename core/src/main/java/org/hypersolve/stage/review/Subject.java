package org.hypersolve.stage.review;

import java.util.List;
import java.util.OptionalInt;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;

/** Linear equations that an answer is put into: differential ones, or a recurrence. */
interface Subject {
    /** "equation", "system" or "recurrence". */
    String noun();

    String variable();

    /** In words, the equation that a residue at this point comes from. */
    default String place(Rational point) {
        return variable() + " = " + point;
    }

    List<Condition> conditions();

    /** The left side minus the right side of each equation. */
    List<Expr> residues(Expr solution);

    /** Whether the formula is proved to solve the equations. */
    boolean isSolution(Expr solution);

    /** Whether it is proved to solve them without their right-hand sides. */
    boolean solvesHomogeneous(Expr solution);

    /** Whether a formula is proved to be zero. False says nothing. */
    boolean vanishes(Expr formula);

    /** The values of a formula, in rising order, at the points where a solution is tried. */
    List<Probe> probes(Expr formula, Expr solution);

    /** Whether the formula may be zero on one interval and not on the next. */
    boolean hasBranches(Expr formula);

    /** The number of independent solutions, if that is proved. */
    OptionalInt dimension();

    /** Whether solutions of the homogeneous equations are proved to be independent. */
    boolean areIndependent(List<Expr> solutions);

    /** The values that determine a solution: its row in the Wronskian or the Casoratian. */
    List<Expr> state(Expr solution);
}
