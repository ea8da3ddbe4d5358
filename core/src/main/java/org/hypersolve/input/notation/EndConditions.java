package org.hypersolve.input.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Gap;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/**
 * Rewrites conditions that are said in words or with arrows as limit(y, point) = value: "y bounded at 0", "y → 0 as
 * x → ∞", "lim y = 0", "|y(0)| < ∞" and "y(±1) = 0".
 */
public final class EndConditions {
    private static final Set<String> VERBS = Vocabulary.set("is be stays remains must");
    private static final Set<String> BOUNDED = Vocabulary.set("bounded finite regular");
    private static final Set<String> VANISHING = Vocabulary.set("decays vanishes decaying vanishing");
    private static final Set<String> PLACES = Vocabulary.set("at as near when for");

    private static final Set<String> PERIOD = Vocabulary.set("has periodic with of period");

    private final Tokens tokens;
    private final Prose prose;
    private final Set<String> notes;
    private final boolean hasPeriod;

    private EndConditions(Tokens tokens, Set<String> notes) {
        this.tokens = tokens;
        this.prose = new Prose(tokens);
        this.notes = notes;
        this.hasPeriod = tokens.any(i -> tokens.get(i).text().startsWith("period"));
    }

    public static Tokens rewrite(Tokens tokens, Set<String> notes) {
        Tokens arrows = tokens.rewrite((i, out) -> arrow(tokens, i, out));
        Tokens plain = arrows.rewrite(new EndConditions(arrows, notes)::condition);
        for (int i = 0; i < plain.size(); i++) {
            if (plain.get(i).is(Kind.BAR, Token.PLUS_MINUS)) {
                throw plain.get(i).invalid("This sign stands for two equations: choose + or -.");
            }
        }
        return plain;
    }

    /** "tends to", "goes to" and "approaches". */
    private static int arrow(Tokens tokens, int i, List<Token> out) {
        Token word = tokens.get(i);
        boolean pair = (word.isWord("tends") || word.isWord("goes"))
                && tokens.get(i + 1).isWord("to");
        if (!pair && !word.isWord("approaches")) {
            return i;
        }
        out.add(word.as(Kind.COLON, Token.ARROW));
        return i + (pair ? 2 : 1);
    }

    /** The points of a condition, each as its tokens, and where they end in the text. */
    private record Places(List<List<Token>> points, int end) {}

    private int condition(int i, List<Token> out) {
        Token token = tokens.get(i);
        if (token.isWord("normalizable")
                || token.isWord("normalisable")
                || token.isWord("integrable")
                || (token.is(Kind.COMPARE)
                        && tokens.get(i + 1).isWord("L")
                        && tokens.is(i + 2, Kind.POWER)
                        && token.text().equals("!"))) {
            throw token.unsupported(
                    "A norm is not read: give the conditions at the ends, as in y(-inf) = 0, y(inf) = 0.");
        }
        if (token.is(Kind.BAR, "|") && tokens.is(subjectEnd(i + 1), Kind.BAR)) {
            return predicate(i + 1, subjectEnd(i + 1), subjectEnd(i + 1) + 1, true, out)
                    .orElse(i);
        }
        if (!token.is(Kind.WORD) || !startsClause(i)) {
            return i;
        }
        if (token.isWord("lim")) {
            return limit(i, out);
        }
        int end = BOUNDED.contains(token.text()) || VANISHING.contains(token.text()) ? i : subjectEnd(i);
        return period(i, end, out).or(() -> predicate(i, end, end, false, out)).orElseGet(() -> ownPoint(i, end, out));
    }

    /** "y is periodic with period 2π", "y has period 2π" and "y is 2π-periodic". */
    private Optional<Integer> period(int from, int to, List<Token> out) {
        if (!hasPeriod) {
            return Optional.empty();
        }
        int start = to;
        while (VERBS.contains(tokens.get(start).text())
                || (start - to < PERIOD.size()
                        && PERIOD.contains(tokens.get(start).text()))) {
            start++;
        }
        int end = valueEnd(start);
        boolean before = tokens.get(start - 1).isWord("period") && start > to;
        boolean after = tokens.get(end - 1).isWord("periodic") && tokens.is(end - 2, Kind.MINUS) && end > start + 2;
        if (!before && !after && start > to && tokens.get(start - 1).isWord("periodic")) {
            throw tokens.get(start - 1).invalid("Give the period, as in \"y has period 2 pi\".");
        }
        if (to == from || end == start || hasPoint(from, to) || !(before || after)) {
            return Optional.empty();
        }
        emit(
                List.of(tokens.get(from)),
                List.of(tokens.slice(start, before ? end : end - 2)),
                List.of(tokens.get(end - 1).as(Kind.WORD, Vocabulary.PERIODIC)),
                out);
        return Optional.of(end);
    }

    private boolean startsClause(int i) {
        Token before = tokens.get(i - 1);
        return tokens.get(i).gap() == Gap.BREAK
                || !before.endsOperand()
                || Vocabulary.CONNECTIVES.contains(before.text())
                || Vocabulary.FILLERS.contains(before.text())
                || tokens.get(i).isWord("lim");
    }

    /** The end of y, y'(x) or y(0). */
    private int subjectEnd(int i) {
        int end = tokens.is(i, Kind.WORD) ? tokens.skipPrimes(i + 1) : i;
        return end > i && tokens.get(end).opensArguments() ? tokens.skip(end) : end;
    }

    /** What is said of the subject from {@code from} to {@code to}; of its absolute value, only that it is 0 or finite. */
    private Optional<Integer> predicate(int from, int to, int start, boolean absolute, List<Token> out) {
        int i = start;
        while (VERBS.contains(tokens.get(i).text())
                || (i == start
                        && tokens.is(i, Kind.EQUALS)
                        && BOUNDED.contains(tokens.get(i + 1).text()))) {
            i++;
        }
        Token word = tokens.get(i);
        boolean finite = word.is(Kind.COMPARE, "<")
                && Vocabulary.INFINITY.contains(tokens.get(i + 1).text())
                && (absolute || hasPoint(from, to));
        List<Token> value;
        int end = finite ? i + 2 : i + 1;
        if (finite || (word.is(Kind.WORD) && BOUNDED.contains(word.text()))) {
            value = List.of(word.as(Kind.WORD, Vocabulary.BOUNDED));
        } else if (word.is(Kind.WORD) && VANISHING.contains(word.text())) {
            value = List.of(word.as(Kind.NUMBER, "0"));
        } else if (isArrow(i) || (word.is(Kind.EQUALS) && to > from)) {
            end = valueEnd(i + 1);
            value = tokens.slice(i + 1, end);
            boolean limit = PLACES.contains(tokens.get(end).text())
                    && (isArrow(end + 2) || isArrow(end + 4) || isArrow(i) || isNamedPoint(end + 1));
            if (value.isEmpty()
                    || !(limit || (isArrow(i) && hasPoint(from, to)))
                    || (absolute && !(value.size() == 1 && value.get(0).is(Kind.NUMBER, "0")))) {
                return Optional.empty();
            }
        } else {
            return Optional.empty();
        }
        boolean own = hasPoint(from, to);
        if (!own
                && tokens.get(end).isWord("on")
                && BOUNDED.contains(word.text())
                && tokens.hasOuter(end + 2, tokens.partner(end + 1), Kind.COMMA)) {
            notes.add("Boundedness on an interval is read as boundedness at its ends.");
            emit(to == from ? unknown(word) : tokens.slice(from, to), ends(end + 1), value, out);
            return Optional.of(tokens.skip(end + 1));
        }
        if (!own && !PLACES.contains(tokens.get(end).text())) {
            if (finite || to == from || !BOUNDED.contains(word.text()) || i > start) {
                return Optional.empty();
            }
            throw tokens.get(from).to(word).invalid("Say where, as in \"y bounded at 0\".");
        }
        int open = tokens.partner(to - 1);
        Places places = own ? new Places(points(open + 1, to - 1), end) : places(end + 1);
        emit(to == from ? unknown(word) : tokens.slice(from, own ? open : to), places.points(), value, out);
        return Optional.of(places.end());
    }

    private boolean hasPoint(int from, int to) {
        int open = tokens.partner(to - 1);
        return to > from && open < to - 1 && !(tokens.holdsName(open) && isVariable(open + 1));
    }

    private boolean isVariable(int i) {
        return Vocabulary.VARIABLES.contains(tokens.get(i).text())
                || tokens.get(i).isWord("theta");
    }

    private boolean isNamedPoint(int i) {
        return Vocabulary.INFINITY.contains(
                tokens.get(tokens.get(i).isSign() ? i + 1 : i).text());
    }

    private boolean isArrow(int i) {
        return tokens.get(i).is(Kind.COLON, Token.ARROW);
    }

    private int valueEnd(int from) {
        int end = from;
        while (end - from < Limits.PARAMETERS
                && end < tokens.size()
                && !PLACES.contains(tokens.get(end).text())
                && !tokens.is(end, Kind.EQUALS)
                && (end == from ? !tokens.is(end, Kind.CLOSE) : !prose.endsClause(end))) {
            end = tokens.skip(end);
        }
        return end;
    }

    /** The subject of a bare "finite at 0". */
    private List<Token> unknown(Token place) {
        int first = 0;
        while (first < tokens.size() && !(tokens.is(first, Kind.WORD) && tokens.is(first + 1, Kind.PRIME))) {
            first++;
        }
        String word = first < tokens.size() ? tokens.get(first).text() : "y";
        List<String> pieces = Spelling.pieces(word, false);
        return List.of(place.as(Kind.WORD, word.contains("_") ? word : pieces.get(pieces.size() - 1)));
    }

    /** Reads "x = 0 and at 1", "the origin" or "|x| → ∞". */
    private Places places(int start) {
        List<List<Token>> points = new ArrayList<>();
        for (int from = start, end;
                ;
                from = end + (PLACES.contains(tokens.get(end + 1).text()) ? 2 : 1)) {
            from += tokens.get(from).isWord("the") ? 1 : 0;
            if (from >= tokens.size() || tokens.is(from, Kind.CLOSE)) {
                throw tokens.get(from - 1).invalid("A point is missing after this.");
            }
            boolean named = tokens.is(from, Kind.WORD) && (isArrow(from + 1) || tokens.is(from + 1, Kind.EQUALS));
            end = prose.clauseEnd(named ? from + 2 : tokens.is(from, Kind.BAR) && isArrow(from + 3) ? from + 4 : from);
            points.addAll(points(from, Math.min(end, tokens.size())));
            Token next = tokens.get(end + 1);
            boolean more = PLACES.contains(next.text())
                    || next.is(Kind.NUMBER)
                    || next.isSign()
                    || isNamedPoint(end + 1)
                    || next.isWord("pi")
                    || (named && next.isWord(tokens.get(from).text()));
            if (!tokens.get(end).isWord("and")
                    || !more
                    || (next.is(Kind.NUMBER) && tokens.hasOuter(end + 1, prose.clauseEnd(end + 1), Kind.EQUALS))) {
                return new Places(points, Math.min(end, tokens.size()));
            }
        }
    }

    private List<List<Token>> ends(int open) {
        int comma = open + 1;
        while (!tokens.is(comma, Kind.COMMA)) {
            comma = tokens.skip(comma);
        }
        return List.of(
                points(open + 1, comma).get(0),
                points(comma + 1, tokens.partner(open)).get(0));
    }

    /** One point, or two for ±a and |x| → a; without the variable before it or a side after it. */
    private List<List<Token>> points(int start, int end) {
        boolean absolute = tokens.get(start).is(Kind.BAR, "|") && tokens.is(start + 2, Kind.BAR) && isArrow(start + 3);
        boolean named = tokens.is(start, Kind.WORD) && (isArrow(start + 1) || tokens.is(start + 1, Kind.EQUALS));
        int from = start + (absolute ? 4 : named ? 2 : 0);
        boolean both = tokens.get(from).is(Kind.BAR, Token.PLUS_MINUS);
        List<Token> point = tokens.slice(both ? from + 1 : from, sideStart(end));
        if (point.isEmpty()) {
            throw tokens.get(start - 1).invalid("A point is missing after this.");
        }
        if (sideStart(end) < end) {
            notes.add("The side from which a point is approached is ignored.");
        }
        point.replaceAll(token -> token.isWord("origin") ? token.as(Kind.NUMBER, "0") : token);
        if (!absolute && !both) {
            return List.of(point);
        }
        List<Token> negative = new ArrayList<>(point);
        negative.add(0, point.get(0).as(Kind.MINUS, "-"));
        return List.of(negative, point);
    }

    /** Where the + of 0+, 0^+ or 0^{+} starts; else the end. */
    private int sideStart(int end) {
        int sign = tokens.is(end - 1, Kind.CLOSE) && tokens.partner(end - 1) == end - 3 ? end - 2 : end - 1;
        if (!tokens.get(sign).isSign()) {
            return end;
        }
        int start = tokens.partner(end - 1);
        return tokens.is(start - 1, Kind.POWER) ? start - 1 : start;
    }

    /** y(x → ∞), y(x = 0), y(0+) and y(±1), before an equals sign. */
    private int ownPoint(int from, int to, List<Token> out) {
        int open = tokens.partner(to - 1);
        boolean unusual = to > from
                && open < to - 2
                && !Vocabulary.isCall(tokens.get(from).text())
                && tokens.is(to, Kind.EQUALS)
                && (isArrow(open + 2)
                        || tokens.is(open + 2, Kind.EQUALS)
                        || tokens.is(open + 1, Kind.BAR)
                        || sideStart(to - 1) < to - 1);
        if (!unusual || to + 1 >= tokens.size() || tokens.is(to + 1, Kind.CLOSE)) {
            return from;
        }
        int end = valueEnd(to + 1);
        emit(tokens.slice(from, open), points(open + 1, to - 1), tokens.slice(to + 1, end), out);
        return end;
    }

    /** lim_{x → ∞} y(x), lim(x → ∞) y and lim x → ∞ y, before "= value" or "< ∞". */
    private int limit(int i, List<Token> out) {
        boolean bracketed = tokens.is(i + 1, Kind.OPEN);
        int from =
                bracketed ? tokens.skip(i + 1) : tokens.skip(tokens.get(i + 3).isSign() ? i + 4 : i + 3);
        int to = from;
        while (to < tokens.size()
                && !tokens.is(to, Kind.EQUALS)
                && !tokens.is(to, Kind.COMPARE)
                && (to == from ? !tokens.is(to, Kind.CLOSE) : !prose.endsClause(to))) {
            to = tokens.skip(to);
        }
        boolean finite = tokens.is(to, Kind.COMPARE) && isNamedPoint(to + 1);
        if (to == from || !(finite || tokens.is(to, Kind.EQUALS)) || !isArrow(bracketed ? i + 3 : i + 2)) {
            throw tokens.get(i).invalid("A limit is read as in lim_{x -> inf} y(x) = 0.");
        }
        int end = valueEnd(to + 1);
        int bars = finite && tokens.is(from, Kind.BAR) && tokens.is(to - 1, Kind.BAR) && to > from + 2 ? 1 : 0;
        emit(
                tokens.slice(from + bars, to - bars),
                bracketed ? points(i + 2, from - 1) : points(i + 1, from),
                finite ? List.of(tokens.get(to + 1).as(Kind.WORD, Vocabulary.BOUNDED)) : tokens.slice(to + 1, end),
                out);
        return end;
    }

    private static void emit(List<Token> subject, List<List<Token>> points, List<Token> value, List<Token> out) {
        Token first = subject.get(0);
        for (List<Token> point : points) {
            Token last = point.get(point.size() - 1);
            if (!out.isEmpty() && out.get(out.size() - 1).endsOperand()) {
                out.add(first.as(Kind.COMMA, ",").after(Gap.SPACE));
            }
            out.addAll(List.of(first.as(Kind.WORD, "limit").after(Gap.SPACE), first.then(Kind.OPEN, "(")));
            out.addAll(subject);
            out.add(first.then(Kind.COMMA, ","));
            out.addAll(point);
            out.addAll(List.of(last.then(Kind.CLOSE, ")"), last.then(Kind.EQUALS, "=")));
            out.addAll(value);
        }
    }
}
