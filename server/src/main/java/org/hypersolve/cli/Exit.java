package org.hypersolve.cli;

import org.hypersolve.Status;

/** The exit codes. A batch ends with the highest of its lines. */
final class Exit {
    static final int OK = 0;
    static final int UNSOLVED = 1;
    static final int BAD_INPUT = 2;
    static final int TIMEOUT = 3;
    static final int FAILURE = 4;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case SOLVED -> OK;
            case IMPOSSIBLE, NOT_FOUND -> UNSOLVED;
            case INVALID, UNSUPPORTED -> BAD_INPUT;
            case TIMEOUT -> TIMEOUT;
        };
    }
}
