package org.hypersolve;

import java.util.Optional;

/** What every {@link Result} says of its run. */
record Ending(double millis, long millisLeft, Optional<Throwable> fault) {}
