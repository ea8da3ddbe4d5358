package org.hypersolve.input.token;

import org.hypersolve.input.InputException;

/** Something with a place in the user's text, where an error can point. */
public interface Located {
    int start();

    /** Exclusive. */
    int end();

    default InputException invalid(String message) {
        return new InputException(message, start(), end(), false);
    }

    default InputException unsupported(String message) {
        return new InputException(message, start(), end(), true);
    }

    /** The least span that holds both; a definition may stand before or after its use. */
    default Span to(Located other) {
        return new Span(Math.min(start(), other.start()), Math.max(end(), other.end()));
    }

    /** The text at this place, on one line and short enough for a message. */
    default String excerpt(String text) {
        int longest = 40;
        int end = Math.min(end(), start() + longest);
        if (end < end() && Character.isHighSurrogate(text.charAt(end - 1))) {
            end--;
        }
        StringBuilder excerpt = new StringBuilder();
        for (int i = start(); i < end; i++) {
            excerpt.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return excerpt + (end < end() ? "..." : "");
    }

    /** A bare place. */
    record Span(int start, int end) implements Located {}
}
