package org.hypersolve.algebra;

import java.util.function.Supplier;

/**
 * The time by which the current computation must end. It is ambient, one for each thread, so that arithmetic needs no
 * extra argument; long loops call {@link #check()}.
 */
public final class Deadline {
    private static final ThreadLocal<Deadline> CURRENT = new ThreadLocal<>();
    private static final long LONGEST_MILLIS = 1L << 40;

    private final long endNanos;

    private Deadline(long endNanos) {
        this.endNanos = endNanos;
    }

    /** Thrown by {@link #check()} once the time is up. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Runs the work under a deadline, or under the enclosing one if that is sooner. */
    public static <T> T within(long millis, Supplier<T> work) {
        Deadline outer = CURRENT.get();
        long end = System.nanoTime() + Math.min(millis, LONGEST_MILLIS) * 1_000_000;
        CURRENT.set(outer != null && outer.endNanos - end < 0 ? outer : new Deadline(end));
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Throws {@link Exceeded} if the time is up. */
    public static void check() {
        Deadline current = CURRENT.get();
        if (current != null && System.nanoTime() - current.endNanos > 0) {
            throw new Exceeded();
        }
    }

    /** Checks only when a step costs enough word operations to be worth a look at the clock. */
    public static void checkIfCostly(long cost) {
        if (cost > 2000) {
            check();
        }
    }
}
