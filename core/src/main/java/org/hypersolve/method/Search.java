package org.hypersolve.method;

import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The settings of one search.
 *
 * @param maxAlgebraicDegree the user's bound on the algebraic degree of a pullback, if there is one
 * @param progress takes a short sentence whenever a long phase begins
 * @param hasAnswer whether a Liouvillian answer is in hand, so that only a quick search for a plainer one is wanted
 * @param faults takes the unexpected exception of a method, after which the search goes on with the next
 */
public record Search(
        OptionalInt maxAlgebraicDegree, Consumer<String> progress, boolean hasAnswer, Consumer<Throwable> faults) {
    public static final Search DEFAULT = new Search(OptionalInt.empty(), phase -> {}, false, fault -> {});

    public Search withMaxAlgebraicDegree(int degree) {
        return new Search(OptionalInt.of(degree), progress, hasAnswer, faults);
    }

    public Search withProgress(Consumer<String> listener) {
        return new Search(maxAlgebraicDegree, listener, hasAnswer, faults);
    }

    public Search withAnswer() {
        return new Search(maxAlgebraicDegree, progress, true, faults);
    }

    public Search withFaults(Consumer<Throwable> listener) {
        return new Search(maxAlgebraicDegree, progress, hasAnswer, listener);
    }

    public void report(String phase) {
        progress.accept(phase);
    }
}
