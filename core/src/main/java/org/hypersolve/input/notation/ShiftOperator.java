package org.hypersolve.input.notation;

import java.util.List;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Gap;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;

/** Rewrites an operator in Sn, as ore_algebra prints it, as a recurrence in a(n). */
public final class ShiftOperator {
    private static final String SHIFT = "Sn";

    private final Tokens tokens;
    private final String sequence;

    private ShiftOperator(Tokens tokens) {
        this.tokens = tokens;
        int condition = 0;
        while (condition < tokens.size() && !tokens.startsCondition(condition)) {
            condition++;
        }
        this.sequence = condition < tokens.size() ? tokens.get(condition).text() : "a";
    }

    public static Tokens rewrite(Tokens tokens) {
        boolean shifts = tokens.any(i -> tokens.get(i).isWord(SHIFT)) && !tokens.any(tokens::isDerivativeMark);
        return shifts ? tokens.rewrite(new ShiftOperator(tokens)::statement) : tokens;
    }

    private int statement(int start, List<Token> out) {
        if (start > 0 && !tokens.is(start - 1, Kind.STOP)) {
            return start;
        }
        int end = start;
        while (end < tokens.size() && !tokens.is(end, Kind.STOP)) {
            end++;
        }
        if (!tokens.any(start, end, i -> tokens.get(i).isWord(SHIFT))) {
            return start;
        }
        boolean named = tokens.is(start + 1, Kind.EQUALS) || tokens.is(start + 1, Kind.ASSIGN);
        int term = named && !tokens.get(start).isWord(SHIFT) ? start + 2 : start;
        for (int i = term; i <= end; i = tokens.skip(i)) {
            if (i == end
                    || ((tokens.get(i).isSign() || tokens.is(i, Kind.EQUALS))
                            && tokens.get(i - 1).endsOperand()
                            && i > term)) {
                term(term, i, out);
                out.addAll(tokens.slice(i, Math.min(i + 1, end)));
                term = i + 1;
            }
        }
        return end;
    }

    private void term(int from, int to, List<Token> out) {
        boolean raised = tokens.is(to - 2, Kind.POWER) && tokens.get(to - 3).isWord(SHIFT);
        int shift = raised ? to - 3 : tokens.get(to - 1).isWord(SHIFT) ? to - 1 : to;
        Token last = tokens.get(to - 1);
        if (from >= to || tokens.any(from, shift, i -> tokens.get(i).isWord(SHIFT))) {
            throw tokens.get(from).to(last).unsupported("Expand this operator, so that a power of Sn ends each term.");
        }
        out.addAll(tokens.slice(from, shift));
        out.add(last.as(Kind.WORD, sequence).after(Gap.SPACE));
        out.add(last.then(Kind.OPEN, "("));
        out.add(last.then(Kind.WORD, "n"));
        out.add(last.then(Kind.PLUS, "+"));
        out.add(raised ? last : last.then(Kind.NUMBER, shift == to ? "0" : "1"));
        out.add(last.then(Kind.CLOSE, ")"));
    }
}
