package org.hypersolve.method.reduction;

import java.util.List;
import java.util.Optional;
import org.hypersolve.formula.Expr;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Operator;

/**
 * An operator written as a product of first-order factors and at most one core of order two, or its symmetric square. It
 * turns any pair of solutions of the core into solutions of the whole.
 */
public sealed interface Reduction permits FirstOrderFactor, Core, SymmetricSquare, GaugedSquare, Composition {
    /** The reduction of an operator of any order, if we find one. */
    static Optional<Reduction> of(Operator operator) {
        return Splitting.of(operator.monic());
    }

    /** The monic operator. */
    Operator operator();

    /** The equation of order two that is left to solve, if any. */
    Optional<Operator> core();

    /** A basis of solutions, given one for the core. */
    List<Expr> basis(List<Expr> pair);

    /** A solution of operator(y) = side, by integrals. */
    Expr integrate(Expr side, List<Expr> pair);

    /** The blocks of the derivation. */
    List<Step.Block> explain();

    /** A solution of operator(y) = side, with integrals only for the terms that have no rational multiple for a solution. */
    default Expr solve(Expr side, List<Expr> pair) {
        return RationalMultiples.solve(operator(), side, rest -> integrate(rest, pair));
    }
}
