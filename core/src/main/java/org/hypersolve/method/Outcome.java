package org.hypersolve.method;

import java.util.List;
import java.util.function.Supplier;
import org.hypersolve.formula.Expr;

/** How a method ended. Reasons are plain sentences for the user. */
public sealed interface Outcome {
    /**
     * A basis of solutions, not yet checked.
     *
     * @param method the name that results carry
     * @param assumptions what the parameters must satisfy
     * @param derivation called only if someone asks for the steps
     */
    record Found(String method, List<Expr> solutions, List<Text> assumptions, Supplier<List<Step>> derivation)
            implements Outcome {}

    /** There is a proof that no solution of this method's form exists. An empty reason is not worth telling. */
    record Excluded(String reason) implements Outcome {}

    /** The search ended without a proof. */
    record NotFound(String reason) implements Outcome {}
}
