package org.hypersolve.input.notation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Reasons;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/** Rewrites the derivatives y_xx, y^(2), D2y, D(y), (D@@2)(y) and Derivative[2][y] in one notation. */
public final class DerivativeMarks {
    private final Tokens tokens;
    private final boolean marked;
    private final Set<String> primed = new LinkedHashSet<>();
    /** The derivatives that the equation writes with primes. */
    private final Set<String> written = new LinkedHashSet<>();

    private final boolean leibniz;
    private final Set<String> subscripted = new LinkedHashSet<>();
    private final Set<String> notes;

    private DerivativeMarks(Tokens tokens, Set<String> notes) {
        this.tokens = tokens;
        this.notes = notes;
        this.marked = tokens.any(i -> tokens.isDerivativeMark(i)
                && !(tokens.is(i - 1, Kind.CLOSE) && !tokens.get(i).text().isEmpty()));
        this.leibniz = tokens.any(i -> tokens.isDerivativeMark(i)
                && tokens.is(i, Kind.PRIME)
                && !tokens.get(i).text().isEmpty());
        Set<String> once = new LinkedHashSet<>();
        boolean operators = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token word = tokens.get(i);
            operators |= word.is(Kind.DERIVATION) || Operators.isOperatorName(word);
            if (!word.is(Kind.WORD) || Operators.isOperatorName(word)) {
                continue;
            }
            if (tokens.is(i + 1, Kind.PRIME)) {
                primed.add(word.text());
                int end = tokens.skipPrimes(i + 1);
                if (!tokens.holdsNumber(end)) {
                    written.add(word.text() + "'".repeat(end - i - 1));
                }
            } else if (repeatedLetter(word.subscript()).isPresent()) {
                subscripted.add(word.base());
            } else if (Vocabulary.VARIABLES.contains(word.subscript())) {
                once.add(word.base());
            }
        }
        if (subscripted.isEmpty() && !operators) {
            subscripted.addAll(once);
        }
        if (marked) {
            subscripted.retainAll(primed);
        }
    }

    public static Tokens rewrite(Tokens tokens, Set<String> notes) {
        return tokens.rewrite(new DerivativeMarks(tokens, notes)::mark);
    }

    /** The x of a subscript xx or xxx. */
    static Optional<String> repeatedLetter(String subscript) {
        if (!Characters.isLetter(Characters.at(subscript, 0))) {
            return Optional.empty();
        }
        List<String> letters = Spelling.pieces(subscript.replace("_", ""), false);
        boolean repeated = letters.size() > 1 && letters.stream().allMatch(letters.get(0)::equals);
        return repeated ? Optional.of(letters.get(0)) : Optional.empty();
    }

    private int mark(int i, List<Token> out) {
        Token token = tokens.get(i);
        if (token.is(Kind.OPEN)
                && tokens.get(i + 1).isWord("D")
                && (tokens.is(i + 2, Kind.REPEAT) || isMaplePower(i))) {
            return derive(i, order(i + 3, tokens.partner(i)), tokens.skip(i), out);
        }
        if (!token.is(Kind.WORD)) {
            return i;
        }
        int end = token.isWord("D") || token.isWord("Dt") || token.isWord("df") || token.isWord("Derivative")
                ? functional(i, out)
                : i;
        if (end > i) {
            return end;
        }
        if (subscripted.contains(token.base()) && Characters.isLetter(Characters.at(token.subscript(), 0))) {
            out.add(token.as(Kind.WORD, token.base()));
            Spelling.pieces(token.subscript().replace("_", ""), false)
                    .forEach(variable -> out.add(token.then(Kind.PRIME, variable)));
            return i + 1;
        }
        return tokens.is(i + 1, Kind.POWER) ? bracketedOrder(i, out) : i;
    }

    /** (D^(2))(y)(x) */
    private boolean isMaplePower(int open) {
        int after = tokens.skip(open);
        return tokens.is(open + 2, Kind.POWER)
                && tokens.skip(open + 3) == after - 1
                && isFunction(after)
                && isFollowedByPoint(after);
    }

    /** The forms that put D before a bracket. */
    private int functional(int i, List<Token> out) {
        Token word = tokens.get(i);
        int after = tokens.skip(i + 1);
        if (tokens.is(i + 1, Kind.REPEAT)) {
            return derive(i, order(i + 2, i + 3), i + 3, out);
        }
        if (tokens.is(i + 1, Kind.POWER) && isFunction(tokens.skip(i + 2)) && isFollowedByPoint(tokens.skip(i + 2))) {
            return derive(i, order(i + 2, tokens.skip(i + 2)), tokens.skip(i + 2), out);
        }
        if (!tokens.get(i + 1).opensArguments()) {
            return i;
        }
        if (tokens.get(i + 1).text().equals("[")
                && tokens.is(i + 2, Kind.NUMBER)
                && tokens.get(after).opensArguments()) {
            // Mathematica gives the order; Maple and Sage list the argument's position once for each derivative.
            int order = word.isWord("Derivative") ? order(i + 2, after - 1) : (after - i - 1) / 2;
            return derive(i, order, after, out);
        }
        if (tokens.hasOuter(i + 2, after - 1, Kind.COMMA)) {
            out.add(word.as(Kind.WORD, "diff"));
            return i + 1;
        }
        return word.isWord("D") && isFunction(i + 1) ? derive(i, 1, i + 1, out) : i;
    }

    /** Whether a bracket holds the name of a function, or D of one. */
    private boolean isFunction(int open) {
        if (tokens.holdsOne(open, Kind.WORD)) {
            return isFollowedByPoint(open)
                    || (!marked
                            && Vocabulary.FUNCTIONS.contains(
                                    tokens.get(open + 1).text()));
        }
        return tokens.get(open).opensArguments()
                && tokens.get(open + 1).isWord("D")
                && tokens.skip(open + 2) == tokens.partner(open)
                && (isFunction(open + 2) || tokens.holdsOne(open + 2, Kind.WORD));
    }

    private boolean isFollowedByPoint(int open) {
        int next = tokens.skip(open);
        while (tokens.is(next, Kind.CLOSE)) {
            next++;
        }
        return tokens.holdsNumber(next) || tokens.holdsName(next);
    }

    private int derive(int start, int order, int end, List<Token> out) {
        out.add(tokens.get(start).as(Kind.DERIVE, Integer.toString(order)).through(tokens.get(end - 1)));
        return end;
    }

    /** The integer in a range, inside any brackets. */
    private int order(int from, int to) {
        if (tokens.is(from, Kind.OPEN) && tokens.skip(from) == to) {
            return order(from + 1, to - 1);
        }
        Located place = tokens.get(from).to(tokens.get(to - 1));
        if (tokens.hasOuter(from, to, Kind.COMMA)) {
            throw place.unsupported(Reasons.PARTIAL);
        }
        if (to != from + 1 || !tokens.get(from).isSmallInteger()) {
            throw place.unsupported(Reasons.ORDER_IS_NO_NUMBER);
        }
        int order = Integer.parseInt(tokens.get(from).text());
        Limits.checkOrder(order, place);
        return order;
    }

    /** y^{(2)} is a derivative, and so is y^(2) if y is the unknown; x^(2) is a power. */
    private int bracketedOrder(int i, List<Token> out) {
        Token word = tokens.get(i);
        int end = tokens.skip(i + 2);
        boolean typeset = tokens.get(i + 2).is(Kind.OPEN, "{") && tokens.skip(i + 3) == end - 1;
        int open = typeset ? i + 3 : i + 2;
        if (!tokens.get(open).is(Kind.OPEN, "(") || tokens.partner(open) != open + 2) {
            return i;
        }
        boolean applied = tokens.holdsName(end);
        boolean usual = Vocabulary.FUNCTIONS.contains(word.text());
        boolean likely = usual || ((typeset || applied) && !Vocabulary.VARIABLES.contains(word.text()));
        if (!primed.contains(word.text()) && (marked || !likely || Operators.isOperatorName(word))) {
            return i;
        }
        int order = order(open + 1, open + 2);
        if (!typeset && !applied) {
            if (written.contains(word.text() + "'".repeat(order)) || leibniz) {
                // Beside y'' or dy/dx, this is the square.
                return i;
            }
            notes.add(word.text() + "^(" + order + ") is read as a derivative, not as a power.");
        }
        out.add(word);
        for (int k = 0; k < order; k++) {
            out.add(tokens.get(end - 1).then(Kind.PRIME, ""));
        }
        return end;
    }
}
