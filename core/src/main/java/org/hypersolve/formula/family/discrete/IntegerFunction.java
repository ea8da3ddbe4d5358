package org.hypersolve.formula.family.discrete;

import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.family.FunctionName;

/** The floor, and the double factorial. */
public enum IntegerFunction implements DiscreteFamily {
    FLOOR,
    DOUBLE_FACTORIAL;

    @Override
    public Expr at(Rational argument) {
        if (this == FLOOR) {
            return Exprs.of(argument.floor());
        }
        int top = DiscreteFamily.steps(argument);
        Scalar product = Rational.ONE;
        for (int k = top; k > 1; k -= 2) {
            product = product.multiply(k);
        }
        if (top < 0 && top % 2 == 0) {
            throw new Inexpressible("a pole of the double factorial");
        }
        for (int k = top + 2; k < 0; k += 2) {
            product = product.divide(k);
        }
        return Exprs.of(product);
    }

    @Override
    public FunctionName spelling() {
        return this == FLOOR
                ? FunctionName.of("floor(#z)", "\\operatorname{floor}(#z)")
                : FunctionName.of("factorial2(#z)", "\\operatorname{factorial2}(#z)");
    }
}
