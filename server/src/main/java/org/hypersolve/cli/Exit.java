package org.hypersolve.cli;

/** The exit codes. */
final class Exit {
    static final int OK = 0;
    static final int UNSOLVED = 1;
    static final int BAD_INPUT = 2;
    static final int TIMEOUT = 3;
    static final int FAILURE = 4;

    private Exit() {}
}
