package org.hypersolve.method;

import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The settings of one search.
 *
 * @param maxAlgebraicDegree the user's bound on the algebraic degree of a pullback, if there is one
 * @param progress takes a short sentence whenever a long phase begins
 * @param hasAnswer whether a Liouvillian answer is in hand, so that only a quick search for a plainer one is wanted
 */
public record Search(OptionalInt maxAlgebraicDegree, Consumer<String> progress, boolean hasAnswer) {
    public static final Search DEFAULT = new Search(OptionalInt.empty(), phase -> {});

    public Search(OptionalInt maxAlgebraicDegree, Consumer<String> progress) {
        this(maxAlgebraicDegree, progress, false);
    }

    public void report(String phase) {
        progress.accept(phase);
    }
}
