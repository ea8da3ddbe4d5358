package org.hypersolve.input.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.hypersolve.input.token.Token.Kind;

/**
 * Finds the calls that only an answer may hold: sums and products over an index, the functions of sequences, and roots of
 * polynomials. Each becomes a call of one plain name, after {@link #PREFIX}.
 */
public final class AnswerCalls {
    public static final String PREFIX = SpecialCalls.PREFIX + ":";

    private static final Map<String, String> PLAIN = plainNames();

    private final Tokens tokens;
    private final Predicate<String> isFree;

    private AnswerCalls(Tokens tokens, Predicate<String> isFree) {
        this.tokens = tokens;
        this.isFree = isFree;
    }

    private static Map<String, String> plainNames() {
        Map<String, String> names = new TreeMap<>();
        for (String spellings : List.of(
                "sum Sum add",
                "product Product prod mul",
                "harmonic HarmonicNumber harmonic_number",
                "factorial2 Factorial2 doublefactorial double_factorial",
                "pochhammer Pochhammer RisingFactorial rising_factorial rf",
                "floor Floor",
                "fibonacci Fibonacci fib",
                "lucas Lucas LucasL",
                "catalan Catalan CatalanNumber",
                "CRootOf complex_root_of rootof",
                "RootOf",
                "Root",
                "RootSum",
                "Function Lambda")) {
            List<String> words = Vocabulary.list(spellings);
            words.forEach(word -> names.put(word, PREFIX + words.get(0)));
        }
        return names;
    }

    /** The test says whether the problem leaves a name free, and is asked of H, for the harmonic numbers. */
    public static Tokens rewrite(Tokens tokens, Predicate<String> isFree) {
        return withRanges(tokens.rewrite(new AnswerCalls(tokens, isFree)::call));
    }

    /** The sums alone, which an equation may hold too. */
    public static Tokens rewriteSums(Tokens tokens) {
        IntPredicate sum = i -> tokens.is(i, Kind.WORD)
                && tokens.get(i).text().equalsIgnoreCase("sum")
                && (!tokens.get(i).isLiteral()
                        || tokens.get(i + 1).opensArguments()
                        || tokens.is(i + 1, Kind.UNDERSCORE));
        AnswerCalls calls = new AnswerCalls(tokens, name -> false);
        return !tokens.any(sum)
                ? tokens
                : withRanges(tokens.rewrite((i, out) -> {
                    if (tokens.is(i, Kind.ELLIPSIS) && tokens.is(i - 2, Kind.EQUALS)) {
                        // k = 1..3
                        out.add(tokens.get(i).as(Kind.COMMA, ","));
                        return i + 1;
                    }
                    return sum.test(i) ? calls.call(i, out) : i;
                }));
    }

    private static Tokens withRanges(Tokens tokens) {
        Tokens rewritten = tokens;
        int count = 0;
        for (int i = rewritten.size() - 1; i >= 0; i--) {
            if (isRange(rewritten.get(i)) && rewritten.is(i + 1, Kind.UNDERSCORE) && rewritten.is(i + 2, Kind.OPEN)) {
                Limits.checkParameters(++count, rewritten.get(i));
                rewritten = indexed(rewritten, i);
            } else if (isRange(rewritten.get(i))) {
                throw rewritten.get(i).invalid("A sum or a product needs its range, as in \\sum_{k=0}^{n}.");
            }
        }
        return rewritten;
    }

    private static boolean isRange(Token word) {
        return word.is(Kind.WORD) && Vocabulary.set("sum Sum prod Product").contains(word.text());
    }

    private int call(int i, List<Token> out) {
        Token token = tokens.get(i);
        StringBuilder name = new StringBuilder(token.text());
        int open = i + 1;
        for (; open < i + 5 && tokens.is(open, Kind.UNDERSCORE); open += 2) {
            name.append('_').append(tokens.get(open + 1).text());
        }
        String plain = token.is(Kind.WORD) ? PLAIN.get(name.toString()) : null;
        if (plain != null && tokens.get(open).opensArguments()) {
            out.add(token.as(Kind.WORD, plain));
            return open;
        } else if (token.isWord("root")
                && tokens.is(i + 1, Kind.OPEN)
                && tokens.hasOuter(i + 2, tokens.partner(i + 1), Kind.EQUALS)) {
            // root(p, z ≈ 1.32)
            out.add(token.as(Kind.WORD, PREFIX + "RootOf"));
        } else if (token.is(Kind.OPEN, Token.FLOOR)) {
            out.addAll(List.of(token.as(Kind.WORD, PREFIX + "floor"), token.then(Kind.OPEN, "(")));
        } else if (token.is(Kind.BANG) && tokens.is(i + 1, Kind.BANG)) {
            out.add(token.as(Kind.BANG, Token.DOUBLE_BANG).through(tokens.get(i + 1)));
            return i + 2;
        } else if (token.is(Kind.OPEN, "{")
                && tokens.partner(i) == i + 4
                && tokens.is(i + 2, Kind.UNDERSCORE)
                && tokens.is(i + 5, Kind.UNDERSCORE)) {
            // {y_1}_2
            out.add(tokens.get(i + 1).after(token.gap()));
            out.addAll(tokens.slice(i + 2, i + 4));
            return i + 5;
        } else if (token.isWord("for")
                && tokens.get(i + 2).isWord("in")
                && tokens.get(i + 3).text().endsWith("range")) {
            return comprehension(i, out);
        } else if (token.isWord("over")
                && tokens.get(i + 2).isWord("roots")
                && tokens.get(i + 4).isWord("of")) {
            // Sum(f, over the roots r of p)
            out.addAll(List.of(tokens.get(i + 3), token.then(Kind.COMMA, ",")));
            return i + 5;
        } else {
            return token.isWord("H") && isFree.test("H") ? harmonic(i, out) : rising(i, out);
        }
        return i + 1;
    }

    /** H_n and H_n^{(2)}; with a number for its index H is a constant. */
    private int harmonic(int i, List<Token> out) {
        int end = tokens.skip(i + 2);
        boolean order = tokens.is(end, Kind.POWER)
                && tokens.get(tokens.get(end + 1).is(Kind.OPEN, "{") ? end + 2 : end + 1)
                        .is(Kind.OPEN, "(");
        int last = order ? tokens.skip(end + 1) : end;
        if (!tokens.is(i + 1, Kind.UNDERSCORE) || !tokens.any(i + 2, end, k -> tokens.is(k, Kind.WORD))) {
            return i;
        }
        List<List<Token>> arguments = new ArrayList<>(List.of(tokens.slice(i + 2, end)));
        if (last > end) {
            arguments.add(tokens.slice(end + 1, last));
        }
        out.addAll(call(tokens.get(i), "harmonic", arguments, tokens.get(last - 1)));
        return last;
    }

    /** Python's "for k in range(a, b)", which ends before b. */
    private int comprehension(int i, List<Token> out) {
        List<List<Token>> bounds = tokens.is(i + 4, Kind.OPEN) ? tokens.items(i + 4) : List.of();
        if (bounds.isEmpty() || bounds.size() > 2) {
            throw tokens.get(i + 3).unsupported("A range is read with its two bounds, and without a step.");
        }
        Token word = tokens.get(i);
        Token comma = word.then(Kind.COMMA, ",");
        out.addAll(List.of(comma, tokens.get(i + 1), comma));
        out.addAll(bounds.size() == 2 ? bounds.get(0) : List.of(word.then(Kind.NUMBER, "0")));
        out.add(comma);
        out.addAll(bounds.get(bounds.size() - 1));
        out.addAll(List.of(word.then(Kind.MINUS, "-"), word.then(Kind.NUMBER, "1")));
        return tokens.skip(i + 4);
    }

    /** Pochhammer's (a)_n. */
    private int rising(int i, List<Token> out) {
        int end = tokens.skip(i);
        if (!tokens.get(i).is(Kind.OPEN, "(")
                || !tokens.is(end, Kind.UNDERSCORE)
                || !tokens.get(end + 1).startsOperand()) {
            return i;
        }
        int last = tokens.skip(end + 1);
        out.addAll(call(
                tokens.get(i),
                "pochhammer",
                List.of(tokens.slice(i, end), tokens.slice(end + 1, last)),
                tokens.get(last - 1)));
        return last;
    }

    /** ∑_{k=a}^{b} f, the OEIS's Sum_{k=a..b} f and Sum_{k>=a} f, and ∑_{p=0} f over roots. The f ends with its term. */
    private static Tokens indexed(Tokens tokens, int at) {
        Token sign = tokens.get(at);
        int from = tokens.skip(at + 2);
        List<Token> range = tokens.slice(at + 3, from - 1);
        List<List<Token>> limits = new ArrayList<>(List.of(range));
        if (range.size() > 1
                && range.get(1).is(Kind.COMPARE, ">")
                && range.get(1).end() > range.get(1).start() + 1) {
            range.set(1, range.get(1).as(Kind.EQUALS, "="));
            limits.add(List.of(sign.then(Kind.WORD, "infinity")));
        } else if (tokens.is(from, Kind.POWER) && tokens.get(from + 1).startsOperand()) {
            limits.add(tokens.slice(from + 1, tokens.skip(from + 1)));
            from = tokens.skip(from + 1);
        }
        int to = from;
        while (to == from ? tokens.get(to).startsOperand() || tokens.get(to).isSign() : continuesTerm(tokens, to)) {
            to = tokens.skip(to);
        }
        if (to == from) {
            throw sign.invalid("This sum or product lacks its term.");
        }
        limits.add(0, tokens.slice(from, to));
        List<Token> out = tokens.slice(0, at);
        out.addAll(call(sign, sign.text().equalsIgnoreCase("sum") ? "sum" : "product", limits, tokens.get(to - 1)));
        out.addAll(tokens.slice(to, tokens.size()));
        return new Tokens(out);
    }

    private static boolean continuesTerm(Tokens tokens, int i) {
        Token token = tokens.get(i);
        return switch (token.kind()) {
            case PLUS, MINUS -> !tokens.get(i - 1).endsOperand();
            case TIMES, OVER, POWER, UNDERSCORE, BANG, PRIME -> true;
            default ->
                token.startsOperand()
                        && token.gap() != Token.Gap.BREAK
                        && !Vocabulary.CONNECTIVES.contains(token.text())
                        && !token.isWord("for");
        };
    }

    private static List<Token> call(Token first, String name, List<List<Token>> arguments, Token last) {
        List<Token> out = new ArrayList<>(List.of(first.as(Kind.WORD, PREFIX + name), first.then(Kind.OPEN, "(")));
        for (List<Token> argument : arguments) {
            out.addAll(argument);
            out.add(last.then(Kind.COMMA, ","));
        }
        out.set(out.size() - 1, last.then(Kind.CLOSE, ")"));
        return out;
    }
}
