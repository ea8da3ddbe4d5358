package org.hypersolve.input.tree;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/** Tells a function at an argument, y(x), from a product, x(1 − x). */
final class Applications {
    private final Tokens tokens;
    private final Set<String> given;
    private final Set<String> primed = new LinkedHashSet<>();
    /** The names that are somewhere applied to a single name, and so are never factors before a bracket. */
    private final Set<String> applied;
    /** The brackets that hold the point of a condition. */
    private final BitSet points = new BitSet();

    Applications(Tokens tokens, Set<String> functions) {
        this.tokens = tokens;
        this.given = functions;
        this.applied = new LinkedHashSet<>(functions);
    }

    /** Takes for functions also the names that the text uses so. */
    static Applications inferred(Tokens tokens, Set<String> functions) {
        Applications applications = new Applications(tokens, functions);
        applications.infer();
        return applications;
    }

    private void infer() {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.is(i, Kind.WORD) && tokens.is(i + 1, Kind.PRIME)) {
                primed.add(tokens.get(i).text());
            }
        }
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.isApplied(i)) {
                String name = tokens.get(i).text();
                String argument = tokens.get(tokens.skipPrimes(i + 1) + 1).text();
                boolean factor = primed.contains(argument) || (argument.equals("y") && !primed.contains(name));
                boolean variable = name.equals("x") && !primed.contains(name) && !argument.equals("t");
                if (!factor
                        && !variable
                        && !name.equals(argument)
                        && !(primed.contains(name) && tokens.holdsNumber(tokens.skipPrimes(i + 1)))) {
                    applied.add(name);
                }
            }
        }
        Set<String> unknowns = new LinkedHashSet<>(primed);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.is(i, Kind.WORD) && tokens.isDerivativeMark(i) && tokens.is(i + 2, Kind.WORD)) {
                unknowns.add(tokens.get(i + 2).text());
            }
        }
        for (String name : List.of("f", "g", "delta")) {
            if (isInput(name, unknowns)) {
                applied.add(name);
            }
        }
        if (tokens.any(i -> i + 1 < tokens.size() && (tokens.is(i, Kind.STOP) || tokens.is(i, Kind.COMMA)))) {
            findPoints(0, tokens.size(), unknowns);
        }
    }

    /** The f of y'' = f(t − a) and the δ of y'' = δ'(t − 1): always before a bracket, and on a right side without unknowns. */
    private boolean isInput(String name, Set<String> unknowns) {
        IntPredicate named = i -> tokens.get(i).isWord(name);
        IntPredicate unknown = i -> !named.test(i)
                && tokens.is(i, Kind.WORD)
                && unknowns.contains(tokens.get(i).text());
        return tokens.any(named)
                && (name.equals("f")
                        || (name.equals("g")
                                ? tokens.any(i -> named.test(i) && isRepeated(i + 1))
                                : primed.contains(name)))
                && tokens.any(unknown)
                && !tokens.any(i -> {
                    if (!named.test(i)) {
                        return false;
                    }
                    Token open = tokens.get(tokens.skipPrimes(i + 1));
                    int from = i;
                    int to = i;
                    while (from >= 0 && !tokens.is(from, Kind.EQUALS)) {
                        from--;
                    }
                    while (to < tokens.size()
                            && !tokens.is(to, Kind.COMMA)
                            && !tokens.is(to, Kind.STOP)
                            && !tokens.is(to, Kind.EQUALS)) {
                        to = tokens.skip(to);
                    }
                    return !open.opensArguments()
                            || !open.isTight()
                            || from < 0
                            || tokens.is(to, Kind.EQUALS)
                            || tokens.any(from, to, unknown);
                });
    }

    /** Whether a bracket stands after a step too, as in g(t − 2)u(t − 2). */
    private boolean isRepeated(int open) {
        IntFunction<List<String>> inside = i ->
                tokens.slice(i + 1, tokens.partner(i)).stream().map(Token::text).toList();
        return tokens.is(open, Kind.OPEN)
                && tokens.any(i -> tokens.is(i, Kind.OPEN)
                        && (Signals.isName(tokens.get(i - 1).text())
                                || FunctionNames.plain(tokens.get(i - 1).text()).equals(Optional.of("Heaviside")))
                        && inside.apply(i).equals(inside.apply(open)));
    }

    /** In a statement where every unknown has a bracket without a variable, as in y(L/2) = y'(2 + i), those are points. */
    private void findPoints(int from, int to, Set<String> unknowns) {
        for (int start = from, end; start < to; start = end + 1) {
            for (end = start;
                    end < to && !tokens.is(end, Kind.STOP) && !tokens.is(end, Kind.COMMA);
                    end = tokens.skip(end)) {
                if (tokens.is(end, Kind.OPEN)) {
                    findPoints(end + 1, tokens.partner(end), unknowns);
                }
            }
            boolean relation = tokens.hasOuter(start, end, Kind.EQUALS) || tokens.hasOuter(start, end, Kind.COLON);
            IntPredicate unknown = i ->
                    tokens.is(i, Kind.WORD) && unknowns.contains(tokens.get(i).text());
            if (relation && !tokens.any(start, end, i -> unknown.test(i) && !isPoint(tokens.skipPrimes(i + 1)))) {
                IntStream.range(start, end).filter(unknown).forEach(i -> points.set(tokens.skipPrimes(i + 1)));
            }
        }
    }

    private boolean isPoint(int open) {
        return tokens.get(open).opensArguments()
                && !tokens.any(
                        open,
                        tokens.partner(open),
                        i -> Vocabulary.VARIABLES.contains(tokens.get(i).text()));
    }

    /** Whether gamma before this bracket is Euler's function: at a number, in Mathematica, or where the caller says so. */
    boolean isGamma(String name, int open) {
        boolean plain = tokens.get(open).opensArguments() && tokens.get(open).isTight() && !primed.contains(name);
        return plain
                && (given.contains(name)
                        || tokens.holdsNumber(open)
                        || (name.equals("Gamma")
                                && tokens.get(open).text().equals("[")
                                && tokens.get(open - 1).isLiteral()));
    }

    boolean isFunction(String name) {
        return primed.contains(name) || applied.contains(name);
    }

    /** Whether the bracket at {@code open} holds arguments of the name before it. */
    boolean isCall(String name, int open) {
        if (!tokens.get(open).opensArguments()) {
            return false;
        }
        boolean value = tokens.is(tokens.skip(open), Kind.EQUALS) || tokens.is(tokens.skip(open), Kind.COLON);
        boolean longName = tokens.get(open).isTight()
                && !name.contains("_")
                && (Spelling.pieces(name, false).size() > 3 || Vocabulary.isOeisNumber(name));
        return applied.contains(name)
                || Vocabulary.isCall(name)
                || (longName && !primed.contains(name))
                || tokens.get(open).text().equals(Token.INDEX)
                || points.get(open)
                || tokens.hasOuter(open + 1, tokens.partner(open), Kind.COMMA)
                || ((value || primed.contains(name) || name.equals("S")) && tokens.holdsNumber(open));
    }

    /** Whether the bracket at {@code open} holds the argument of a derivative whose name is in brackets. */
    boolean isArgument(int open) {
        return tokens.holdsNumber(open) || tokens.holdsName(open);
    }
}
