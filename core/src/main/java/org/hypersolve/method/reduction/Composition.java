package org.hypersolve.method.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Operator;

/** The operator left∘right. Its solutions are the functions that the right factor sends to solutions of the left. */
record Composition(Operator operator, Reduction left, Reduction right) implements Reduction {
    @Override
    public Optional<Operator> core() {
        return left.core().or(right::core);
    }

    @Override
    public List<Expr> basis(List<Expr> pair) {
        List<Expr> basis = new ArrayList<>(right.basis(pair));
        for (Expr image : left.basis(pair)) {
            Expr solution = Trees.variablePart(Collected.tidy(right.solve(image, pair)));
            basis.add(solution instanceof Expr.Poly p ? Exprs.of(PowerProduct.readable(p.polynomial())) : solution);
        }
        return basis;
    }

    @Override
    public Expr integrate(Expr side, List<Expr> pair) {
        return right.solve(left.solve(side, pair), pair);
    }

    @Override
    public List<Step.Block> explain() {
        List<Step.Block> blocks = new ArrayList<>(right.explain());
        blocks.addAll(left.explain());
        return blocks;
    }
}
