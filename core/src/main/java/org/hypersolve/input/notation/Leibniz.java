package org.hypersolve.input.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/**
 * Rewrites d²y/dx² with primes, and d/dx as an operator. It takes a d both above and below the line, so d is still free
 * to be a parameter.
 */
public final class Leibniz {
    /** No denominator such as {{dx}^{2}} has more tokens. */
    private static final int LONGEST_DENOMINATOR = 16;

    private static final int LONGEST_NUMERATOR = 500;

    private final Tokens tokens;

    private Leibniz(Tokens tokens) {
        this.tokens = tokens;
    }

    public static Tokens rewrite(Tokens tokens) {
        return tokens.rewrite(new Leibniz(tokens)::quotient);
    }

    private record Denominator(String variable, int order, int end) {}

    /** A word cut at its d, as in x·d2·y. */
    private record Differential(int from, int to, int order) {}

    private int quotient(int i, List<Token> out) {
        if (!tokens.is(i, Kind.OVER)) {
            return i;
        }
        return denominator(i + 1)
                .filter(below -> replaceNumerator(out, below))
                .map(Denominator::end)
                .orElse(i);
    }

    private Optional<Denominator> denominator(int from) {
        boolean bracketed = tokens.is(from, Kind.OPEN);
        int end = tokens.skip(from) + (!bracketed && isD(tokens.get(from).text()) ? 1 : 0);
        if (tokens.is(end, Kind.POWER)) {
            end = tokens.skip(end + 1);
        }
        if (end - from > LONGEST_DENOMINATOR || end > tokens.size()) {
            return Optional.empty();
        }
        List<Token> parts = tokens.slice(from, end);
        parts.removeIf(token -> token.is(Kind.OPEN) || token.is(Kind.CLOSE));
        int order = 1;
        int size = parts.size();
        if (size > 2
                && parts.get(size - 2).is(Kind.POWER)
                && parts.get(size - 1).isSmallInteger()) {
            order = Integer.parseInt(parts.get(size - 1).text());
            size -= 2;
        }
        if (size == 0
                || size > 2
                || !parts.get(0).is(Kind.WORD)
                || !parts.get(size - 1).is(Kind.WORD)) {
            return Optional.empty();
        }
        String first = parts.get(0).text();
        if (size == 2) {
            return isD(first) ? Optional.of(new Denominator(parts.get(1).text(), order, end)) : Optional.empty();
        }
        boolean differential = first.startsWith("d")
                && Characters.isLetter(Characters.at(first, 1))
                && !Vocabulary.SYMBOLS.contains(first);
        return differential ? Optional.of(new Denominator(first.substring(1), order, end)) : Optional.empty();
    }

    private static boolean isD(String word) {
        return word.equals("d") || word.equals("partial");
    }

    /** Looks back through the term for the nearest d, which may lie inside the bracket that ends at the line. */
    private boolean replaceNumerator(List<Token> out, Denominator below) {
        int depth = 0;
        boolean inLastGroup = true;
        for (int i = out.size() - 1; i >= 0 && i >= out.size() - LONGEST_NUMERATOR; i--) {
            Token token = out.get(i);
            depth += token.is(Kind.CLOSE) ? 1 : token.is(Kind.OPEN) ? -1 : 0;
            inLastGroup &= depth > 0;
            if (depth < 0 || (depth == 0 && (token.isSign() || token.is(Kind.EQUALS) || token.is(Kind.COMMA)))) {
                return false;
            }
            Optional<Differential> d = token.is(Kind.WORD) ? differential(token) : Optional.empty();
            if (d.isPresent() && (depth == 0 || (depth == 1 && inLastGroup && !isSum(out)))) {
                List<Token> numerator = out.subList(i, out.size() - depth);
                List<Token> derivative = derivative(new Tokens(numerator), d.get(), below);
                if (!derivative.isEmpty()) {
                    numerator.clear();
                    out.addAll(i, derivative);
                    return true;
                }
            } else if (d.isPresent()
                    && inLastGroup
                    && below.order() > 1
                    && out.get(i + 1).is(Kind.POWER)
                    && !isSum(out)) {
                throw token.to(tokens.get(below.end() - 1))
                        .invalid("This derivative cannot be read: write it as d^2y/dx^2 is written.");
            }
        }
        return false;
    }

    /** Whether the bracket at the end holds several terms, as in (a + d)/(dx). */
    private static boolean isSum(List<Token> out) {
        int depth = 1;
        for (int i = out.size() - 2; depth > 0; i--) {
            if (depth == 1 && out.get(i).isSign() && out.get(i - 1).endsOperand()) {
                return true;
            }
            depth += out.get(i).is(Kind.CLOSE) ? 1 : out.get(i).is(Kind.OPEN) ? -1 : 0;
        }
        return false;
    }

    private static Optional<Differential> differential(Token word) {
        int from = 0;
        for (String piece : Spelling.pieces(word.base(), false)) {
            int to = from + piece.length();
            int letters = Characters.skipLetters(piece, 0);
            if (isD(piece.substring(0, letters))
                    && piece.length() - letters <= 2
                    && Characters.at(word.text(), to) != '_') {
                int order = letters == piece.length() ? 1 : Integer.parseInt(piece.substring(letters));
                return Optional.of(new Differential(from, to, order));
            }
            from = to;
        }
        return Optional.empty();
    }

    /** What stands for a numerator that starts with the word of the d; empty if that d is a parameter. */
    private List<Token> derivative(Tokens numerator, Differential d, Denominator below) {
        Token word = numerator.get(0);
        List<Token> operand = new ArrayList<>();
        int order = d.order();
        int rest = 1;
        if (d.to() < word.text().length()) {
            operand.add(word.part(d.to(), word.text().length()));
        } else if (numerator.is(1, Kind.POWER)) {
            Token exponent = numerator.get(numerator.is(2, Kind.OPEN) ? 3 : 2);
            rest = numerator.skip(2);
            order = exponent.isSmallInteger() && rest <= 5 ? Integer.parseInt(exponent.text()) : -1;
        }
        operand.addAll(numerator.slice(Math.min(rest, numerator.size()), numerator.size()));
        if (!operand.isEmpty() && !operand.get(0).startsOperand()) {
            return List.of();
        }
        Token whole = word.part(d.from(), d.to()).through(tokens.get(below.end() - 1));
        String variable = variable(below, order, whole);
        List<Token> out = new ArrayList<>();
        if (d.from() > 0) {
            out.add(word.part(0, d.from()));
        }
        if (operand.isEmpty()) {
            out.add(whole.as(Kind.DERIVATION, variable));
            out.add(whole.then(Kind.POWER, "^"));
            out.add(whole.then(Kind.NUMBER, Integer.toString(order)));
            return out;
        }
        Token first = operand.get(0);
        if (operand.size() == 1
                && first.is(Kind.WORD)
                && Spelling.pieces(first.base(), false).size() == 1) {
            out.add(whole.as(Kind.WORD, first.text()));
        } else {
            out.add(whole.as(Kind.OPEN, "{"));
            out.addAll(operand);
            out.add(whole.then(Kind.CLOSE, "}"));
        }
        for (int k = 0; k < order; k++) {
            out.add(whole.then(Kind.PRIME, variable));
        }
        return out;
    }

    private static String variable(Denominator below, int order, Token whole) {
        Limits.checkOrder(order, whole);
        String digits = Integer.toString(order);
        if (order > 1 && below.order() == 1 && below.variable().endsWith(digits)) {
            // d2y/dx2, as it comes from a PDF.
            return below.variable().substring(0, below.variable().length() - digits.length());
        }
        if (order != below.order()) {
            throw whole.invalid("This derivative has one order above the line and another below it.");
        }
        return below.variable();
    }
}
