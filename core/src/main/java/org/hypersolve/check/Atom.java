package org.hypersolve.check;

import org.hypersolve.formula.Expr;

/**
 * An indeterminate of the ring in which formulas are checked. Atoms need not be algebraically independent: what is zero
 * in that ring is zero as a function, which is the direction that matters.
 */
sealed interface Atom {
    /** The base of a power whose exponent is not a small integer. */
    record Base(Form value) implements Atom {}

    /** The exponential of a term outside the function field. */
    record Exponential(Form argument) implements Atom {}

    /** A function known only by its derivative, such as a logarithm, an integral or a constant. */
    record Primitive(Expr function) implements Atom {}

    /** A solution of a second-order equation, or its derivative by its own argument. */
    record Special(Expr function, boolean isDerivative) implements Atom {}

    /** The Wronskian of a classical pair of special functions, which is not zero. */
    record Wronskian(Expr first, Expr second) implements Atom {}
}
