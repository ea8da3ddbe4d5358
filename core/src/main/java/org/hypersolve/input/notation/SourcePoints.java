package org.hypersolve.input.notation;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;

/** Reads the x' of a Green's function's δ(x − x') as a point, and not as a derivative. */
public final class SourcePoints {
    private SourcePoints() {}

    public static Tokens rewrite(Tokens tokens, Set<String> notes) {
        for (int i = 0; i < tokens.size(); i++) {
            if (isImpulseAtPrime(tokens, i)) {
                return renamed(tokens, tokens.get(i + 2).text(), notes);
            }
        }
        return tokens;
    }

    private static boolean isImpulseAtPrime(Tokens tokens, int i) {
        return tokens.is(i + 5, Kind.PRIME)
                && tokens.is(i + 1, Kind.OPEN)
                && tokens.partner(i + 1) == i + 6
                && tokens.is(i + 3, Kind.MINUS)
                && tokens.get(i + 4).isWord(tokens.get(i + 2).text())
                && (tokens.get(i).isWord("delta")
                        || FunctionNames.plain(tokens.get(i).text()).equals(Optional.of("DiracDelta")));
    }

    private static Tokens renamed(Tokens tokens, String variable, Set<String> notes) {
        Set<String> taken =
                tokens.slice(0, tokens.size()).stream().map(Token::text).collect(Collectors.toCollection(TreeSet::new));
        int index = 0;
        while (taken.contains(variable + "_" + index)) {
            index++;
        }
        String point = variable + "_" + index;
        notes.add(variable + "' is read as a point, and called " + point + ".");
        return tokens.rewrite((i, out) -> {
            if (!tokens.get(i).isWord(variable) || !tokens.is(i + 1, Kind.PRIME)) {
                return i;
            }
            out.add(tokens.get(i).as(Kind.WORD, point).through(tokens.get(i + 1)));
            return i + 2;
        });
    }
}
