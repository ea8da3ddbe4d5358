package org.hypersolve.method;

import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The settings of one search.
 *
 * @param maxAlgebraicDegree the user's bound on the algebraic degree of a pullback, if there is one
 * @param progress takes a short sentence whenever a long phase begins
 */
public record Search(OptionalInt maxAlgebraicDegree, Consumer<String> progress) {
    public static final Search DEFAULT = new Search(OptionalInt.empty(), phase -> {});

    public void report(String phase) {
        progress.accept(phase);
    }
}
