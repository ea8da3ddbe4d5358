package org.hypersolve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A JSON value. Its text is put together only once, at the end, since copying long formulas is slow in a browser. */
final class Json {
    static final Json NULL = literal("null");

    /** Numbers keep this many digits, which hides the last bits, where platforms may differ. */
    private static final int DIGITS = 10;

    private final Consumer<StringBuilder> writer;

    private Json(Consumer<StringBuilder> writer) {
        this.writer = writer;
    }

    /** The value on one line. */
    String text() {
        StringBuilder out = new StringBuilder();
        writer.accept(out);
        return out.toString();
    }

    private static Json literal(String text) {
        return new Json(out -> out.append(text));
    }

    static Json of(String value) {
        return new Json(out -> quote(value, out));
    }

    private static void quote(String value, StringBuilder out) {
        out.append('"');
        int from = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            // Pure ASCII survives any console encoding, and lone surrogates too.
            boolean coded = c < ' ' || c > '~';
            if (coded || c == '"' || c == '\\') {
                out.append(value.substring(from, i)).append('\\');
                out.append(coded ? "u" + Integer.toHexString(0x10000 + c).substring(1) : String.valueOf(c));
                from = i + 1;
            }
        }
        out.append(value.substring(from)).append('"');
    }

    static Json of(boolean value) {
        return literal(String.valueOf(value));
    }

    /** A rounded number, or null if it is not finite. */
    static Json of(double value) {
        return Math.abs(value) <= Double.MAX_VALUE ? literal(Decimals.of(value, DIGITS)) : NULL;
    }

    static <T> Json array(List<T> items, Function<? super T, Json> element) {
        return joined('[', items.stream().map(element).toList(), ']');
    }

    private static Json joined(char open, List<Json> parts, char close) {
        return new Json(out -> {
            out.append(open);
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).writer.accept(i == 0 ? out : out.append(','));
            }
            out.append(close);
        });
    }

    static Fields object() {
        return new Fields();
    }

    /** Builds an object, with its fields in the order given. */
    static final class Fields {
        private final List<Json> members = new ArrayList<>();

        Fields put(String name, Json value) {
            members.add(new Json(
                    out -> value.writer.accept(out.append('"').append(name).append("\":"))));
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
            return joined('{', List.copyOf(members), '}');
        }
    }
}
