package org.hypersolve.method.confluent;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;

/**
 * Two solutions, as one choice of special functions writes them.
 *
 * @param conditions what the parameters must satisfy for the two to be defined and independent
 * @param base says which classical equation the functions solve, and with what parameters
 */
record Basis(List<Expr> solutions, List<Text> conditions, Expr argument, List<Step.Block> base) {
    /** The one with the fewest series left unsummed, then the shortest, then with the shortest first solution. */
    static Basis plainest(List<Basis> choices) {
        return Collections.min(
                choices,
                Comparator.comparingLong(Basis::series)
                        .thenComparingInt(basis -> Trees.size(new Expr.Sum(basis.solutions)))
                        .thenComparingInt(basis -> Trees.size(basis.solutions.get(0))));
    }

    private long series() {
        return solutions.stream()
                .filter(solution -> Trees.contains(solution, e -> e instanceof Expr.Hypergeometric))
                .count();
    }
}
