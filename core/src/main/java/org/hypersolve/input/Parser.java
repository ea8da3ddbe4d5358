package org.hypersolve.input;

import java.util.Map;
import java.util.Optional;

/** Reads a problem from text. */
public final class Parser {
    private Parser() {}

    public static Problem parse(String text, Optional<String> variable, Map<String, String> values) {
        throw new InputException("No notation is read yet.", 0, text.length(), true);
    }
}
