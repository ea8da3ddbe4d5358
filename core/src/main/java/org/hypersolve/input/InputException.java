package org.hypersolve.input;

/** The text cannot be taken: the message names the cause, and the offsets the place. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;
    private final boolean unsupported;

    public InputException(String message, int start, int end, boolean unsupported) {
        super(message);
        this.start = start;
        this.end = end;
        this.unsupported = unsupported;
    }

    public int start() {
        return start;
    }

    /** Exclusive. */
    public int end() {
        return end;
    }

    /** Whether the text was understood, but is out of scope. */
    public boolean isUnsupported() {
        return unsupported;
    }
}
