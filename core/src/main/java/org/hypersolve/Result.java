package org.hypersolve;

/** What {@link Hypersolve#solve} returns. */
public sealed interface Result permits Solved, Unsolved {
    Status status();

    /** The time from text to checked answer. */
    double millis();
}
