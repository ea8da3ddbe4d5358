package org.hypersolve.formula.family.discrete;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Trees;

/** A function that has exact values at numbers, and neither a derivative nor a symbol for a value. */
public interface DiscreteFamily extends Family {
    /** Throws {@link Inexpressible} if there is no value. */
    Expr at(Rational argument);

    @Override
    default Optional<Expr> elementary(List<Scalar> parameters, Expr z) {
        if (!Trees.isConstant(z)) {
            return Optional.empty();
        } else if (z instanceof Expr.Constant c && c.value() instanceof Rational number) {
            return Optional.of(at(number));
        }
        throw new Inexpressible("a function of an integer at another constant");
    }

    /** The argument as a count of steps that can be taken one by one. */
    static int steps(Rational argument) {
        if (!argument.isInteger() || argument.abs().compareTo(Rational.of(5_000)) > 0) {
            throw new Inexpressible("no small integer");
        }
        return argument.intValueExact();
    }
}
