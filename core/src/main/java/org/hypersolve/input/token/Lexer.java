package org.hypersolve.input.token;

import static org.hypersolve.input.token.Characters.at;
import static org.hypersolve.input.token.Characters.isDigit;
import static org.hypersolve.input.token.Characters.isLetter;
import static org.hypersolve.input.token.Characters.skipDigits;
import static org.hypersolve.input.token.Characters.skipLetters;
import static org.hypersolve.input.token.Characters.skipSpaces;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.notation.Words;
import org.hypersolve.input.token.Token.Gap;
import org.hypersolve.input.token.Token.Kind;

/** Cuts text into tokens. A run of letters and digits is one word here; {@link Words} decides if it is a product. */
public final class Lexer {
    private static final Set<String> MODULES = Vocabulary.set("sp sym sympy smp np math DEtools gfun");

    private final AsciiText source;
    private final String text;
    private final TexCommands commands;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Environment> environments = new ArrayDeque<>();
    private int position;
    private int depth;
    private Gap gap = Gap.BREAK;
    private int closingQuote = -1;

    private Lexer(AsciiText source, boolean isAnswer) {
        this.source = source;
        this.text = source.text();
        this.commands = new TexCommands(source, isAnswer);
    }

    public static Tokens read(String text, Set<String> notes) {
        return read(text, false, notes);
    }

    /** An answer may also hold sums, products and floors. */
    public static Tokens readAnswer(String text, Set<String> notes) {
        return read(PastedAnswer.plain(text, notes), true, notes);
    }

    private static Tokens read(String text, boolean isAnswer, Set<String> notes) {
        Lexer lexer = new Lexer(AsciiText.of(Sentences.blank(Noise.blank(text), notes)), isAnswer);
        for (int steps = 0; lexer.position < lexer.text.length(); steps++) {
            Tokens.checkDeadline(steps);
            lexer.step();
        }
        return new Tokens(lexer.tokens);
    }

    private void step() {
        char c = text.charAt(position);
        char next = at(text, position + 1);
        switch (c) {
            case ' ', '~' -> skip(1, Gap.SPACE);
            case '\n' -> skip(1, Gap.BREAK);
            case '+' -> add(Kind.PLUS, "+", 1);
            case '-' ->
                add(next == '>' ? Kind.COLON : Kind.MINUS, next == '>' ? Token.ARROW : "-", next == '>' ? 2 : 1);
            case '*' -> add(next == '*' ? Kind.POWER : Kind.TIMES, "*", next == '*' ? 2 : 1);
            case '/' -> slash(next);
            case '^' -> add(Kind.POWER, "^", 1);
            case '(' -> add(Kind.OPEN, "(", 1);
            case ')' -> add(Kind.CLOSE, ")", 1);
            case '[', '{' -> add(Kind.OPEN, String.valueOf(c), 1);
            case ']', '}' -> add(Kind.CLOSE, String.valueOf(c), 1);
            case ',' -> add(Kind.COMMA, ",", 1);
            case ';' -> add(Kind.STOP, ";", 1);
            case ':' -> add(next == '=' ? Kind.ASSIGN : Kind.COLON, ":", next == '=' ? 2 : 1);
            case '=' -> add(Kind.EQUALS, next == '=' ? "==" : "=", next == '=' ? 2 : 1);
            case '<', '>' -> add(Kind.COMPARE, String.valueOf(c), next == '=' ? 2 : 1);
            case '!' -> add(next == '=' ? Kind.COMPARE : Kind.BANG, "!", next == '=' ? 2 : 1);
            case '_' -> add(Kind.UNDERSCORE, "_", next == '_' ? 2 : 1);
            case '|' -> add(Kind.BAR, "|", 1);
            case '&' -> ampersand(next);
            case '$' -> dollar();
            case '.' -> dot(next);
            case '\'', '"', '`' -> quote(c);
            case '\\' -> command();
            case '%' -> percent();
            default -> operand(c);
        }
    }

    private void operand(char c) {
        if (isDigit(c)) {
            number();
        } else if (isLetter(c)) {
            word();
        } else if (text.startsWith("@@", position)) {
            add(Kind.REPEAT, "@@", 2);
        } else if (c == '@') {
            add(Kind.TIMES, "@", 1);
        } else if (c == AsciiText.DOT_ABOVE) {
            add(Kind.PRIME, Token.NEWTON, 1);
        } else if (c == '?'
                && !tokens.isEmpty()
                && tokens.get(tokens.size() - 1).is(Kind.EQUALS)) {
            add(Kind.WORD, Vocabulary.ASKED, 1);
        } else if (c == '?'
                && at(text, position + 1) <= ' '
                && (at(text, position - 1) != ' ' || at(text, position + 1) != ' ')) {
            // It ends a question. Between two spaces it rather stands for a sign that an encoding has lost.
            skip(1, Gap.BREAK);
        } else {
            throw source.unexpected(position);
        }
    }

    private void add(Kind kind, String value, int length) {
        Located.Span span = source.span(position, position + length);
        Limits.check(tokens.size() + 1, Limits.TOKENS, "The count of numbers, names and signs", span);
        if (!isCarriedOver(kind)) {
            tokens.add(new Token(kind, value, span.start(), span.end(), gap));
        }
        depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
        if (kind == Kind.OPEN) {
            Limits.checkNesting(depth, span);
        }
        position += length;
        gap = Gap.NONE;
    }

    /** Some journals repeat the sign at which a line is broken. */
    private boolean isCarriedOver(Kind kind) {
        boolean sign = kind == Kind.PLUS || kind == Kind.MINUS || kind == Kind.TIMES || kind == Kind.EQUALS;
        return sign
                && gap == Gap.BREAK
                && !tokens.isEmpty()
                && tokens.get(tokens.size() - 1).is(kind);
    }

    private void skip(int length, Gap skipped) {
        position += length;
        gap = skipped.compareTo(gap) > 0 ? skipped : gap;
    }

    private boolean afterOperand() {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).endsOperand();
    }

    private void number() {
        int end = skipDigits(text, position);
        if (at(text, end) == '.' && isDigit(at(text, end + 1))) {
            end = skipDigits(text, end + 1);
        }
        int mantissaEnd = end;
        int marker = text.startsWith("*^", end) ? 2 : at(text, end) == 'e' || at(text, end) == 'E' ? 1 : 0;
        int digits = end + marker + (at(text, end + marker) == '-' || at(text, end + marker) == '+' ? 1 : 0);
        if (marker > 0 && isDigit(at(text, digits)) && !isEnergy(end, digits)) {
            end = skipDigits(text, digits);
        }
        Limits.checkDigits(end - position, source.span(position, end));
        String mantissa = text.substring(position, mantissaEnd);
        add(
                Kind.NUMBER,
                end == mantissaEnd ? mantissa : mantissa + "e" + text.substring(mantissaEnd + marker, end),
                end - position);
    }

    /** In (2E - 1)u, 2E+2 and 2E-2/r the E is a parameter; in 1E-3 and 2.5E+2 it starts a power of ten. */
    private boolean isEnergy(int letter, int digits) {
        String mantissa = text.substring(position, letter);
        boolean signed = at(text, letter) == 'E' && digits == letter + 2 && at(text, digits) != '0';
        boolean term = at(text, position - 1) == '('
                || at(text, skipDigits(text, digits)) == '/'
                || (at(text, letter + 1) == '+' && skipDigits(text, digits) == digits + 1);
        return signed && term && mantissa.length() == 1 && !mantissa.equals("1");
    }

    private void word() {
        int end = position;
        while (isLetter(at(text, end)) || isDigit(at(text, end))) {
            end++;
        }
        Limits.check(end - position, Limits.NAME_LENGTH, "The length of a name", source.span(position, end));
        String word = text.substring(position, end);
        int separator = at(text, end) == '.' ? 1 : text.startsWith(":-", end) ? 2 : 0;
        if (separator > 0 && MODULES.contains(word)) {
            skip(word.length() + separator, Gap.NONE);
        } else if (MODULES.contains(word) && at(text, end) == '[' && at(text, skipLetters(text, end + 1)) == ']') {
            int close = skipLetters(text, end + 1);
            add(Kind.WORD, close > end + 1 ? text.substring(end + 1, close) : word, close + 1 - position);
        } else if (word.equals("Inactive") && text.startsWith("[Integrate]", end)) {
            add(Kind.WORD, "Integrate", "Inactive[Integrate]".length());
        } else {
            add(Kind.WORD, word, word.length());
        }
    }

    private void slash(char next) {
        if (next == '.' && !isDigit(at(text, position + 2))) {
            add(Kind.BAR, Token.REPLACE, 2);
        } else {
            add(Kind.OVER, "/", next == '/' ? 2 : 1);
        }
    }

    /** Mathematica's "and", or an alignment mark. */
    private void ampersand(char next) {
        if (next == '&' && afterOperand()) {
            add(Kind.COMMA, ",", 2);
        } else if (isInTable() && !tokens.get(tokens.size() - 1).is(Kind.COMMA)) {
            add(Kind.COMMA, ",", 1);
        } else {
            skip(1, Gap.SPACE);
        }
    }

    /** Maple's x$2 is always inside a call; elsewhere a dollar ends TeX's mathematics or a Maxima statement. */
    private void dollar() {
        char next = at(text, skipSpaces(text, position + 1));
        if (depth > 0 && afterOperand() && (isDigit(next) || isLetter(next) || next == '(')) {
            add(Kind.REPEAT, "$", 1);
        } else {
            skip(1, Gap.BREAK);
        }
    }

    private void dot(char next) {
        if (next == '.') {
            int end = position;
            while (at(text, end) == '.') {
                end++;
            }
            add(Kind.ELLIPSIS, "...", end - position);
        } else if (isDigit(next)) {
            number();
        } else if (next == '*' || next == '/' || next == '^') {
            skip(1, Gap.NONE);
        } else if ((isLetter(next) || next == '(' || next == '{') && gap == Gap.NONE && afterOperand()) {
            add(Kind.DOT, ".", 1);
        } else {
            skip(1, Gap.BREAK);
        }
    }

    /** A prime after an operand; else Maxima's quote, or the start of a string, whose quotes are dropped. */
    private void quote(char c) {
        boolean maxima = text.startsWith("diff(", position + 1)
                || text.startsWith("at(", position + 1)
                || text.startsWith("integrate(", position + 1);
        if (position == closingQuote) {
            skip(1, Gap.SPACE);
        } else if (text.startsWith("`$`", position)) {
            skip(3, Gap.NONE);
        } else if ((afterOperand() || isRaised() || afterSignAsSubscript()) && !maxima) {
            add(Kind.PRIME, "", 1);
            if (c == '"') {
                tokens.add(tokens.get(tokens.size() - 1).after(Gap.NONE));
            }
        } else {
            if (closingQuote < position) {
                closingQuote = stringEnd(c);
            }
            if (!maxima && closingQuote == text.length()) {
                throw source.span(position, position + 1).invalid("This prime follows no function.");
            }
            skip(1, Gap.SPACE);
        }
    }

    private boolean afterSignAsSubscript() {
        return at(text, position - 2) == '_' && "+-*".indexOf(at(text, position - 1)) >= 0;
    }

    /** Whether this is the start of a superscript, as in y^{''}. */
    private boolean isRaised() {
        return at(text, position - 1) == '^' || (at(text, position - 1) == '{' && at(text, position - 2) == '^');
    }

    private int stringEnd(char quote) {
        for (int i = text.indexOf(quote, position + 1); i >= 0; i = text.indexOf(quote, i + 1)) {
            if (",)];.\n\0".indexOf(at(text, skipSpaces(text, i + 1))) >= 0) {
                return i;
            }
        }
        return text.length();
    }

    /** Maxima's %pi and %o1, and the last result. */
    private void percent() {
        int letters = skipLetters(text, position + 1);
        int end = letters > position + 1 ? skipDigits(text, letters) : letters;
        if (end == position + 1 && afterOperand()) {
            throw source.unexpected(position);
        }
        String name = text.substring(position + 1, end);
        add(
                Kind.WORD,
                name.isEmpty() ? "last" : name.equals("e") || name.equals("i") ? "%" + name : name,
                end - position);
    }

    private void command() {
        TexCommands.Meaning meaning = commands.at(position);
        if (meaning instanceof TexCommands.Symbol symbol) {
            add(symbol.kind(), symbol.text(), symbol.end() - position);
        } else if (meaning instanceof TexCommands.Space space) {
            skip(space.end() - position, space.gap());
        } else if (meaning instanceof TexCommands.RowEnd row) {
            if (isInTable() && !text.startsWith("\\end", skipWhitespace(row.end()))) {
                mark(List.of(Kind.CLOSE, Kind.COMMA, Kind.OPEN));
            }
            skip(row.end() - position, isInTable() ? Gap.SPACE : Gap.BREAK);
        } else if (meaning instanceof TexCommands.Boundary boundary) {
            boundary(boundary);
        }
    }

    private boolean isInTable() {
        return !environments.isEmpty() && environments.peek() != Environment.LAYOUT;
    }

    private int skipWhitespace(int from) {
        int i = from;
        while (at(text, i) == ' ' || at(text, i) == '\n') {
            i++;
        }
        return i;
    }

    /** A table becomes a list of its rows, in braces. */
    private void boundary(TexCommands.Boundary boundary) {
        boolean table = isInTable();
        if (boundary.name().isEmpty()) {
            mark(table ? List.of(Kind.CLOSE, Kind.CLOSE) : List.of());
            if (environments.poll() == Environment.PIECEWISE) {
                mark(Kind.CLOSE, ")");
            }
        } else {
            // Equation editors put braces between a bracket and its table.
            int last = tokens.size()
                    - (tokens.size() > 1
                                    && tokens.get(tokens.size() - 1).is(Kind.OPEN, "{")
                                    && tokens.get(tokens.size() - 2).opensArguments()
                            ? 2
                            : 1);
            Optional<Token> before = last < 0 ? Optional.empty() : Optional.of(tokens.get(last));
            environments.push(Environment.of(boundary.name(), before, source.span(position, boundary.end())));
            table = isInTable();
            if (environments.peek() == Environment.PIECEWISE) {
                mark(Kind.WORD, "Piecewise");
                mark(Kind.OPEN, "(");
            }
            mark(table ? List.of(Kind.OPEN, Kind.OPEN) : List.of());
        }
        skip(boundary.end() - position, table ? Gap.SPACE : Gap.BREAK);
    }

    private void mark(List<Kind> kinds) {
        kinds.forEach(kind -> mark(kind, kind == Kind.OPEN ? "{" : kind == Kind.CLOSE ? "}" : ","));
    }

    /** Adds a token in the place of the next character, and stays before that. */
    private void mark(Kind kind, String value) {
        gap = gap == Gap.BREAK ? Gap.SPACE : gap;
        add(kind, value, 1);
        position--;
    }
}
