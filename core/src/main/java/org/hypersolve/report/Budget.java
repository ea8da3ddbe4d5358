package org.hypersolve.report;

import java.util.Optional;
import java.util.function.Supplier;
import org.hypersolve.Result;
import org.hypersolve.Status;
import org.hypersolve.algebra.Deadline;
import org.hypersolve.algebra.TooLargeException;

/** A time limit for the parts of a report that need computing, since a report must come whatever the input. */
record Budget(long millis) {
    static final Budget ORDINARY = new Budget(3000);

    /** A plot evaluates thousands of special functions, on a phone too. */
    static final Budget PLOT = new Budget(8000);

    /** After a timeout, the user has waited long enough. */
    private static final Budget OVERTIME = new Budget(120);

    static Budget after(Result result) {
        return result.status() == Status.TIMEOUT ? OVERTIME : ORDINARY;
    }

    /** The result of the work, or nothing if it ran out of time or memory. */
    <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(Deadline.within(millis, work));
        } catch (Deadline.Exceeded | TooLargeException | OutOfMemoryError e) {
            return Optional.empty();
        }
    }
}
