package org.hypersolve;

/** How a problem ended. */
public enum Status {
    SOLVED("solved"),
    /** Proved: no solution of the forms that the solver covers. */
    IMPOSSIBLE("impossible"),
    /** The search ended, without a proof. */
    NOT_FOUND("not-found"),
    TIMEOUT("timeout"),
    /** Understood, but out of scope. */
    UNSUPPORTED("unsupported"),
    INVALID("invalid");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    /** The word that JSON and the page use. */
    public String label() {
        return label;
    }
}
