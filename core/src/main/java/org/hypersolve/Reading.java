package org.hypersolve;

import java.util.Optional;
import org.hypersolve.input.Problem;

/**
 * What the solver made of the text.
 *
 * @param problem the problem as it was typed
 * @param equation the differential equation: the problem itself, or the one of a sequence's generating function
 * @param guess present if that equation was guessed from terms
 * @param exponential whether the problem is a sequence, and its generating function the exponential one
 */
public record Reading(
        Problem problem, Optional<Problem.Equation> equation, Optional<Guess> guess, boolean exponential) {
    /** The equation was fitted to some of the terms and confirmed on the spare ones. */
    public record Guess(int terms, int spare) {}

    public Reading {
        exponential = exponential && !(problem instanceof Problem.Equation);
    }

    /** Whether the problem is given by terms or by a recurrence. */
    public boolean isSequence() {
        return !(problem instanceof Problem.Equation);
    }
}
