package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.input.Token.Gap;
import org.hypersolve.input.Token.Kind;

/**
 * Finds where one statement ends and the next begins, and marks that with a stop. Words of prose, equation numbers and
 * ranges such as "for n > 1" are dropped.
 */
final class Statements {
    private final Tokens tokens;
    private final List<Token> out = new ArrayList<>();
    /** Where the current statement starts; −1 between statements. */
    private int start = -1;

    private boolean hasEquals;

    private Statements(Tokens tokens) {
        this.tokens = tokens;
    }

    static Tokens separate(Tokens text) {
        Tokens tokens = withoutOuterBraces(text);
        Statements statements = new Statements(tokens);
        for (int i = 0, steps = 0; i < tokens.size(); steps++) {
            Tokens.checkDeadline(steps);
            i = statements.step(i);
        }
        return new Tokens(statements.out);
    }

    private static Tokens withoutOuterBraces(Tokens tokens) {
        int depth = 0;
        while (tokens.get(depth).is(Kind.OPEN, "{") && tokens.partner(depth) == tokens.size() - 1 - depth) {
            depth++;
        }
        return depth == 0 ? tokens : new Tokens(tokens.slice(depth, tokens.size() - depth));
    }

    private int step(int i) {
        Token token = tokens.get(i);
        if (token.is(Kind.COLON) && start == i - 1 && isLabel(start)) {
            out.add(token.as(Kind.ASSIGN, ":"));
            hasEquals = false;
            return i + 1;
        }
        if (token.is(Kind.ELLIPSIS) && start >= 0 && tokens.get(i + 1).gap() == Gap.BREAK && i + 1 < tokens.size()) {
            // MATLAB's continued line.
            return i + 1;
        }
        int end = separatorEnd(i);
        if (end > i || (start >= 0 && startsAnother(i))) {
            stop(token);
        }
        end = end > i || start >= 0 ? end : rangeEnd(i);
        if (end > i) {
            return end;
        }
        start = start < 0 ? i : start;
        hasEquals |= token.is(Kind.EQUALS);
        for (int k = i; k < tokens.skip(i); k++) {
            Token inner = tokens.get(k);
            out.add(inner.is(Kind.STOP) || inner.isWord("and") ? inner.as(Kind.COMMA, ",") : inner);
        }
        return tokens.skip(i);
    }

    private void stop(Token token) {
        if (start >= 0) {
            out.add(token.as(Kind.STOP, ";"));
        }
        start = -1;
        hasEquals = false;
    }

    private boolean isLabel(int i) {
        return tokens.is(i, Kind.WORD) && tokens.is(i + 1, Kind.COLON) && i + 2 < tokens.size();
    }

    /** The end of the punctuation or prose that starts here; else i. */
    private int separatorEnd(int i) {
        Token token = tokens.get(i);
        Token next = tokens.get(i + 1);
        return switch (token.kind()) {
            case COMMA -> {
                if (isDecimalComma(i)) {
                    throw tokens.get(i - 1)
                            .to(next)
                            .invalid("Write a decimal with a point, and no commas in a number.");
                }
                yield i + 1;
            }
            case STOP, COLON -> i + 1;
            case ELLIPSIS -> start < 0 ? i + 1 : i;
            case OPEN -> isAside(i) ? tokens.skip(i) : i;
            case WORD -> {
                if (token.isWord("for")) {
                    yield forEnd(i + 1);
                }
                boolean prose =
                        Vocabulary.CONNECTIVES.contains(token.text()) || Vocabulary.FILLERS.contains(token.text());
                boolean call =
                        next.is(Kind.OPEN) && (next.isTight() || isWholeCall(i)) && Vocabulary.isCall(token.text());
                yield prose && !call && !isDefinition(i) ? i + 1 : i;
            }
            default -> i;
        };
    }

    private boolean isWholeCall(int i) {
        return tokens.hasOuter(i + 2, tokens.partner(i + 1), Kind.COMMA);
    }

    private boolean isDecimalComma(int i) {
        return tokens.is(i - 1, Kind.NUMBER)
                && tokens.is(i + 1, Kind.NUMBER)
                && tokens.get(i).isTight()
                && tokens.get(i + 1).isTight()
                && rangeEnd(i + 1) == i + 1;
    }

    /** An equation's number, or a range, in brackets after it. */
    private boolean isAside(int open) {
        int close = tokens.partner(open);
        Token next = tokens.get(close + 1);
        if (tokens.hasOuter(open + 1, close, Kind.COMPARE)) {
            return !tokens.get(open).isTight() && isRange(open + 1, close);
        }
        if (tokens.is(close - 1, Kind.ELLIPSIS) && tokens.is(open + 2, Kind.EQUALS)) {
            return true;
        }
        Token previous = tokens.get(open - 1);
        boolean apart = tokens.get(open).gap() == Gap.BREAK || tokens.get(open).start() - previous.end() > 1;
        boolean last = next.gap() == Gap.BREAK || next.is(Kind.COMMA) || next.is(Kind.STOP);
        boolean after = start < 0 ? open > 0 : hasEquals && previous.endsOperand() && apart;
        return after && last && tokens.holdsOne(open, Kind.NUMBER);
    }

    /** The end of "for y", "for all n > 1" or "for n = 2, 3, ...". */
    private int forEnd(int from) {
        int i = tokens.get(from).isWord("all") ? from + 1 : from;
        if (tokens.is(i, Kind.WORD) && tokens.is(i + 1, Kind.EQUALS)) {
            int end = i + 2;
            while (tokens.is(end, Kind.NUMBER) || tokens.is(end, Kind.COMMA)) {
                end++;
            }
            return tokens.is(end, Kind.ELLIPSIS) ? end + 1 : i;
        }
        if (tokens.is(i + 1, Kind.COMPARE) && tokens.is(i + 2, Kind.NUMBER)) {
            return i + 3;
        }
        boolean alone = tokens.is(i, Kind.WORD) && endsClause(tokens.isApplied(i) ? i + 4 : i + 1);
        return alone ? clauseEnd(i) : i;
    }

    private int rangeEnd(int i) {
        int end = clauseEnd(i);
        return tokens.hasOuter(i, end, Kind.COMPARE) && isRange(i, end) ? end : i;
    }

    private boolean isRange(int from, int to) {
        return !tokens.any(from, to, k -> tokens.is(k, Kind.EQUALS) || tokens.is(k, Kind.PRIME));
    }

    private int clauseEnd(int from) {
        int i = tokens.skip(from);
        while (!endsClause(i)) {
            i = tokens.skip(i);
        }
        return i;
    }

    private boolean endsClause(int i) {
        Token token = tokens.get(i);
        return token.gap() == Gap.BREAK
                || token.is(Kind.COMMA)
                || token.is(Kind.STOP)
                || token.is(Kind.COLON)
                || (token.is(Kind.WORD) && Vocabulary.CONNECTIVES.contains(token.text()));
    }

    /** A line break ends a statement only if what follows cannot be its continuation. */
    private boolean startsAnother(int i) {
        Token token = tokens.get(i);
        if (token.isTight() || !tokens.get(i - 1).endsOperand() || !(token.startsOperand() || token.isSign())) {
            return false;
        }
        if (tokens.startsCondition(i) && (hasEquals || token.gap() == Gap.BREAK)) {
            return true;
        }
        if (token.gap() != Gap.BREAK) {
            return false;
        }
        if ((hasEquals && tokens.hasOuter(i, clauseEnd(i), Kind.EQUALS)) || rangeEnd(i) > i) {
            return true;
        }
        boolean closed = isDefinition(start) || tokens.startsCondition(start) || isCommand(start);
        boolean named = isDefinition(i)
                && (!tokens.is(i + 1, Kind.EQUALS) || token.text().length() > 2);
        return !token.isSign() && (closed || named || isCommand(i));
    }

    private boolean isDefinition(int i) {
        return tokens.is(i, Kind.WORD)
                && (tokens.is(i + 1, Kind.EQUALS) || tokens.is(i + 1, Kind.ASSIGN) || isLabel(i));
    }

    private boolean isCommand(int i) {
        String word = tokens.get(i).text();
        return tokens.is(i, Kind.WORD)
                && tokens.is(i + 1, Kind.OPEN)
                && (Vocabulary.isWrapper(word) || Vocabulary.SET_UP.contains(word));
    }
}
