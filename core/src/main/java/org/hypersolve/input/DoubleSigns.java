package org.hypersolve.input;

import java.util.List;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;

/** Reads an answer with ± and ∓ twice: with the upper signs, and with the lower ones. */
final class DoubleSigns {
    private DoubleSigns() {}

    static List<Tokens> rows(String text, Tokens tokens) {
        return tokens.any(i -> isDouble(tokens.get(i)))
                ? List.of(row(text, tokens, true), row(text, tokens, false))
                : List.of(tokens);
    }

    private static boolean isDouble(Token token) {
        return token.is(Kind.BAR, Token.PLUS_MINUS);
    }

    private static Tokens row(String text, Tokens tokens, boolean upper) {
        return tokens.rewrite((i, out) -> {
            Token sign = tokens.get(i);
            if (!isDouble(sign)) {
                return i;
            }
            boolean reversed = text.startsWith("∓", sign.start()) || text.startsWith("\\mp", sign.start());
            Token single = upper == reversed ? sign.as(Kind.MINUS, "-") : sign.as(Kind.PLUS, "+");
            boolean subscript = tokens.is(i - 1, Kind.UNDERSCORE);
            out.addAll(
                    subscript
                            ? List.of(sign.then(Kind.OPEN, "{"), single, sign.then(Kind.CLOSE, "}"))
                            : List.of(single));
            return i + 1;
        });
    }
}
