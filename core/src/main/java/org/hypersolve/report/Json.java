package org.hypersolve.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A JSON value, as its text on one line. */
record Json(String text) {
    static final Json NULL = new Json("null");

    /** Numbers keep this many digits, which hides the last bits, where platforms may differ. */
    private static final int DIGITS = 10;

    static Json of(String value) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                // Pure ASCII survives any console encoding, and lone surrogates too.
                out.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
            } else {
                out.append(c);
            }
        }
        return new Json(out.append('"').toString());
    }

    static Json of(boolean value) {
        return new Json(String.valueOf(value));
    }

    /** A rounded number, or null if it is not finite. */
    static Json of(double value) {
        return Math.abs(value) <= Double.MAX_VALUE ? new Json(Decimals.of(value, DIGITS)) : NULL;
    }

    static <T> Json array(List<T> items, Function<? super T, Json> element) {
        return new Json("["
                + String.join(",", items.stream().map(element).map(Json::text).toList()) + "]");
    }

    static Fields object() {
        return new Fields();
    }

    /** Builds an object, with its fields in the order given. */
    static final class Fields {
        private final StringBuilder out = new StringBuilder();

        Fields put(String name, Json value) {
            out.append(out.length() == 0 ? "\"" : ",\"")
                    .append(name)
                    .append("\":")
                    .append(value.text);
            return this;
        }

        Fields put(String name, String value) {
            return put(name, of(value));
        }

        Fields put(String name, double value) {
            return put(name, of(value));
        }

        <T> Fields put(String name, List<T> items, Function<? super T, Json> element) {
            return put(name, array(items, element));
        }

        /** Leaves the field out if there is no value. */
        <T> Fields putIfAny(String name, Optional<T> value, Function<? super T, Json> json) {
            return value.isPresent() ? put(name, json.apply(value.get())) : this;
        }

        <T> Fields putIfAny(String name, List<T> items, Function<? super T, Json> element) {
            return items.isEmpty() ? this : put(name, items, element);
        }

        Json build() {
            return new Json("{" + out + "}");
        }
    }
}
