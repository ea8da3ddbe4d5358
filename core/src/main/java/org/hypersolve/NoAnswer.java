package org.hypersolve;

import java.util.List;

/** Ends a run whose problem was understood but has no answer. */
final class NoAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;
    private final transient List<String> hints;

    NoAnswer(Status status, String message, String... hints) {
        super(message);
        this.status = status;
        this.hints = List.of(hints);
    }

    Status status() {
        return status;
    }

    List<String> hints() {
        return hints;
    }
}
