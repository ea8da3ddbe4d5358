package org.hypersolve.method;

/** The data that came with a problem contradict each other, or are too few to pose it. The message is for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String hint;

    public Refusal(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    /** What to try next. */
    public String hint() {
        return hint;
    }
}
