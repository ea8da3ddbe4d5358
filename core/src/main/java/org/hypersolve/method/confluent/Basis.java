package org.hypersolve.method.confluent;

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
    /** Puts elementary solutions before series, and short ones before long. */
    static final Comparator<Expr> PLAINER =
            Comparator.comparing(Basis::hasSeries).thenComparingInt(Trees::size);

    private static boolean hasSeries(Expr solution) {
        return Trees.contains(solution, e -> e instanceof Expr.Hypergeometric);
    }

    /** The number of solutions with a series that is not summed. */
    long series() {
        return solutions.stream().filter(Basis::hasSeries).count();
    }

    int size() {
        return solutions.stream().mapToInt(Trees::size).sum();
    }
}
