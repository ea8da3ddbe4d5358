package org.hypersolve.input.token;

import static org.hypersolve.input.token.Characters.skipLetters;
import static org.hypersolve.input.token.Characters.skipSpaces;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Token.Gap;
import org.hypersolve.input.token.Token.Kind;

/** The meaning of what follows a backslash: TeX's commands and Mathematica's named characters. */
final class TexCommands {
    private static final Set<String> SIZES = Vocabulary.set(
            "left right middle big Big bigg Bigg bigl bigr Bigl Bigr" + " biggl biggr Biggl Biggr mleft mright");
    private static final Set<String> STYLES = Vocabulary.set("displaystyle textstyle scriptstyle rm it bf cal sf"
            + " nonumber notag limits nolimits thinspace enspace medspace space mathop mathord ensuremath");
    private static final Set<String> FURNITURE = Vocabulary.set("label tag hspace vspace phantom vphantom color");
    private static final Set<String> FONTS = Vocabulary.set(
            "mathrm mathit mathbf mathsf mathcal mathscr mathbb mathnormal"
                    + " boldsymbol bm operatorname text textrm textit textnormal mbox hbox boxed vec overrightarrow underline pmb textbf");
    private static final Set<String> WITH_ARGUMENTS =
            Vocabulary.set("binom dbinom tbinom over dot ddot dddot ddddot tilde hat bar");
    private static final Set<String> FUNCTIONS = Vocabulary.set("int infty lim");

    private final AsciiText source;
    private final String text;
    private final boolean isAnswer;
    private final TreeMap<String, String> variants = new TreeMap<>();

    TexCommands(AsciiText source, boolean isAnswer) {
        this.isAnswer = isAnswer;
        this.source = source;
        this.text = source.text();
    }

    /** What a command stands for. */
    sealed interface Meaning {}

    record Symbol(Kind kind, String text, int end) implements Meaning {}

    record Space(Gap gap, int end) implements Meaning {}

    /** The start of an environment; its name is empty at the end of one. */
    record Boundary(String name, int end) implements Meaning {}

    record RowEnd(int end) implements Meaning {}

    Meaning at(int backslash) {
        int end = skipLetters(text, backslash + 1);
        if (end > backslash + 1) {
            // An empty group only ends the command's name.
            return named(text.substring(backslash + 1, end), backslash, text.startsWith("{}", end) ? end + 2 : end);
        }
        int nameEnd = skipLetters(text, end + 1);
        char c = Characters.at(text, end);
        if (c == '[' && Characters.at(text, nameEnd) == ']' && nameEnd > end + 2) {
            return mathematica(text.substring(end + 1, nameEnd), backslash, nameEnd + 1);
        }
        return switch (c) {
            case '{' -> new Symbol(Kind.OPEN, "{", end + 1);
            case '}' -> new Symbol(Kind.CLOSE, "}", end + 1);
            case ',', ';', ':', ' ', '>', '\n' -> new Space(Gap.SPACE, end + 1);
            case '!' -> new Space(Gap.NONE, end + 1);
            case '[', ']', '(', ')', 0 -> new Space(Gap.BREAK, end + 1);
            case '\\' -> new RowEnd(lineSkipEnd(end + 1));
            default -> throw source.unexpected(backslash);
        };
    }

    /** Skips the [2mm] of a line break. */
    private int lineSkipEnd(int i) {
        int unit = Characters.skipDigits(text, i + 1);
        boolean length = Characters.at(text, i) == '[' && unit > i + 1 && skipLetters(text, unit) == unit + 2;
        return length && Characters.at(text, unit + 2) == ']' ? unit + 3 : i;
    }

    private Meaning named(String name, int start, int end) {
        if (name.startsWith("var") && Vocabulary.SYMBOLS.contains(name.substring(3))) {
            return new Symbol(Kind.WORD, variants.computeIfAbsent(name, this::variantName), end);
        }
        Optional<String> usual = FunctionNames.ofRussian(name);
        if (usual.isPresent()) {
            return new Symbol(Kind.WORD, usual.get(), end);
        }
        if (Vocabulary.SYMBOLS.contains(name)
                || (FunctionNames.plain(name).isPresent() && !name.equals("binom"))
                || FUNCTIONS.contains(name)) {
            return new Symbol(Kind.WORD, name, end);
        }
        if (FONTS.contains(name) || WITH_ARGUMENTS.contains(name)) {
            return new Symbol(Kind.COMMAND, FONTS.contains(name) ? "font" : name, end);
        }
        if (SIZES.contains(name)) {
            return new Space(Gap.NONE, invisibleDelimiterEnd(end));
        }
        if (STYLES.contains(name)) {
            return new Space(Gap.NONE, skipSpaces(text, end));
        }
        if (FURNITURE.contains(name)) {
            return new Space(Gap.BREAK, groupEnd(end));
        }
        if (name.equals("begin") || name.equals("end")) {
            int from = skipSpaces(text, text.indexOf('{', end) + 1);
            int close = groupEnd(end);
            String environment = text.substring(from, skipLetters(text, from));
            if (environment.isEmpty() || environment.length() > Limits.NAME_LENGTH) {
                throw source.span(start, close).invalid("The name of an environment is expected here.");
            }
            return name.equals("end")
                    ? new Boundary("", close)
                    : new Boundary(environment, Environment.hasColumns(environment) ? groupEnd(close) : close);
        }
        return switch (name) {
            case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac" -> new Symbol(Kind.COMMAND, "frac", end);
            case "dv", "odv", "pdv", "deriv", "od", "diff" -> new Symbol(Kind.COMMAND, "dv", end);
            case "d", "dd", "ud", "dif", "rmd" -> new Symbol(Kind.WORD, "d", end);
            case "overline" -> new Symbol(Kind.COMMAND, "bar", end);
            case "widetilde", "widehat" -> new Symbol(Kind.COMMAND, name.substring("wide".length()), end);
            case "cdot", "times", "ast", "star" -> new Symbol(Kind.TIMES, "*", end);
            case "div" -> new Symbol(Kind.OVER, "/", end);
            case "prime" -> new Symbol(Kind.PRIME, "", end);
            case "dots", "ldots", "cdots", "dotsc", "dotsb" -> new Symbol(Kind.ELLIPSIS, "...", end);
            case "le", "leq", "lt", "leqslant" -> new Symbol(Kind.COMPARE, "<", end);
            case "ge", "geq", "gt", "geqslant" -> new Symbol(Kind.COMPARE, ">", end);
            case "ne", "neq", "in" -> new Symbol(Kind.COMPARE, "!", end);
            case "to", "rightarrow", "longrightarrow", "mapsto" -> new Symbol(Kind.COLON, Token.ARROW, end);
            case "sum", "prod" -> {
                if (!isAnswer && name.equals("prod")) {
                    throw source.span(start, end)
                            .unsupported("A product over an index is out of scope: write its factors out.");
                }
                yield new Symbol(Kind.WORD, name, end);
            }
            case "lfloor", "rfloor", "approx" -> {
                if (!isAnswer) {
                    throw unknown(start, end);
                }
                yield name.equals("approx")
                        ? new Symbol(Kind.EQUALS, "=", end)
                        : name.equals("lfloor")
                                ? new Symbol(Kind.OPEN, Token.FLOOR, end)
                                : new Symbol(Kind.CLOSE, ")", end);
            }
            case "top", "intercal" -> new Symbol(Kind.WORD, "T", end);
            case "imath" -> new Symbol(Kind.WORD, "%i", end);
            case "equiv" -> new Symbol(Kind.EQUALS, "=", end);
            case "coloneqq" -> new Symbol(Kind.ASSIGN, ":", end);
            case "vert", "rvert", "lvert", "mid" -> new Symbol(Kind.BAR, "|", end);
            case "lbrace", "lbrack" -> new Symbol(Kind.OPEN, name.equals("lbrace") ? "{" : "[", end);
            case "rbrace", "rbrack" -> new Symbol(Kind.CLOSE, name.equals("rbrace") ? "}" : "]", end);
            case "quad", "qquad", "newline" -> new Space(Gap.BREAK, end);
            case "cr" -> new RowEnd(end);
            case "pm", "mp" -> new Symbol(Kind.BAR, Token.PLUS_MINUS, end);
            default -> throw unknown(start, end);
        };
    }

    /** A variant letter takes the plain letter's name, unless that is in use too. */
    private String variantName(String name) {
        return text.contains("\\" + name.substring(3)) ? name : name.substring(3);
    }

    /** Skips the dot of \right. and the lone brace before a list of cases. */
    private int invisibleDelimiterEnd(int end) {
        int i = skipSpaces(text, end);
        if (Characters.at(text, i) == '.') {
            return i + 1;
        }
        int next = i + 2;
        while (Characters.at(text, next) == ' ' || Characters.at(text, next) == '\n') {
            next++;
        }
        return text.startsWith("\\{", i) && text.startsWith("\\begin", next) ? i + 2 : end;
    }

    private int groupEnd(int from) {
        int open = skipSpaces(text, Characters.at(text, from) == '*' ? from + 1 : from);
        int depth = 0;
        for (int i = open; Characters.at(text, open) == '{' && i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        throw source.span(from - 1, from).invalid("An argument in braces is missing here.");
    }

    private Meaning mathematica(String name, int start, int end) {
        String letter = name;
        for (String style : Vocabulary.list("Formal Script Curly")) {
            letter = letter.startsWith(style) ? letter.substring(style.length()) : letter;
        }
        letter = letter.startsWith("Capital") ? letter.substring("Capital".length()) : letter.toLowerCase(Locale.ROOT);
        if (letter.length() == 1 || Vocabulary.SYMBOLS.contains(letter)) {
            return new Symbol(Kind.WORD, letter, end);
        }
        return switch (name) {
            case "Prime" -> new Symbol(Kind.PRIME, "", end);
            case "Equal" -> new Symbol(Kind.EQUALS, "==", end);
            case "Times" -> new Symbol(Kind.TIMES, "*", end);
            case "Rule" -> new Symbol(Kind.COLON, Token.ARROW, end);
            case "Infinity" -> new Symbol(Kind.WORD, "infinity", end);
            case "ImaginaryI" -> new Symbol(Kind.WORD, "%i", end);
            case "ExponentialE" -> new Symbol(Kind.WORD, "%e", end);
            case "InvisibleSpace", "InvisibleTimes", "IndentingNewLine" -> new Space(Gap.SPACE, end);
            default -> throw unknown(start, end);
        };
    }

    private InputException unknown(int start, int end) {
        return source.span(start, end)
                .invalid("The command " + new Located.Span(start, end).excerpt(text) + " is not known.");
    }
}
