package org.hypersolve.method.reduction;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Operator;

/** The operator ∂ − slope. */
record FirstOrderFactor(RationalFunction slope) implements Reduction {
    @Override
    public Operator operator() {
        return Operator.of(slope.negate(), RationalFunction.ONE);
    }

    @Override
    public Optional<Operator> core() {
        return Optional.empty();
    }

    @Override
    public List<Expr> basis(List<Expr> pair) {
        return List.of(solution());
    }

    @Override
    public Expr integrate(Expr side, List<Expr> pair) {
        Expr h = solution();
        return Collected.tidy(Exprs.product(h, Integration.of(Exprs.quotient(side, h))));
    }

    @Override
    public List<Step.Block> explain() {
        Expr h = solution();
        return List.of(
                CommonSteps.isShort(h)
                        ? Step.prose("A factor of order one, with the solution $%s$.", h)
                        : Step.prose("A factor of order one."));
    }

    private Expr solution() {
        return Hyperexponential.expIntegral(slope, List.of()).toExpr(new Radicals());
    }
}
