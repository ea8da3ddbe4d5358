package org.hypersolve.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the answers of two builds. */
public final class Parity {
    /** Sines and logarithms differ in their last bits between platforms. Formulas are strings, and must be equal. */
    private static final double TOLERANCE = 1e-6;

    private static final int CONTEXT = 60;

    private Parity() {}

    /** The first place where they differ, other than in time. */
    public static Optional<String> difference(JsonNode a, JsonNode b) {
        return difference("", a, b);
    }

    private static Optional<String> difference(String path, JsonNode a, JsonNode b) {
        if (a.isObject() && b.isObject()) {
            return Stream.concat(a.propertyStream(), b.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .filter(name -> !name.equals("millis"))
                    .flatMap(name -> difference(path + "/" + name, a.path(name), b.path(name)).stream())
                    .findFirst();
        }
        if (a.isArray() && b.isArray()) {
            return IntStream.range(0, Math.max(a.size(), b.size()))
                    .boxed()
                    .flatMap(i -> difference(path + "/" + i, a.path(i), b.path(i)).stream())
                    .findFirst();
        }
        boolean same = a.isNumber() && b.isNumber()
                ? Math.abs(a.asDouble() - b.asDouble()) <= TOLERANCE * Math.max(1, Math.abs(a.asDouble()))
                : a.equals(b);
        if (same) {
            return Optional.empty();
        }
        int at = Arrays.mismatch(a.toString().toCharArray(), b.toString().toCharArray());
        return Optional.of(path + ": " + excerpt(a, at) + " against " + excerpt(b, at));
    }

    private static String excerpt(JsonNode node, int at) {
        String text = node.toString();
        return node.isMissingNode()
                ? "nothing"
                : text.substring(Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT));
    }
}
