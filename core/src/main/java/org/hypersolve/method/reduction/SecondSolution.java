package org.hypersolve.method.reduction;

import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.operator.Operator;

/** Reduction of order. */
public final class SecondSolution {
    private SecondSolution() {}

    /** The solution y1·∫W/y1² of an operator of order two. */
    public static Expr of(Operator operator, Expr y1) {
        return Exprs.product(y1, Integration.of(new Core(operator.monic()).ratioSlope(y1)));
    }
}
