package org.hypersolve.input.token;

/** A word, number or sign. One that a pass has made has the place of the text that it stands for. */
public record Token(Kind kind, String text, int start, int end, Gap gap) implements Located {
    /** The bracket that holds a compound subscript, as in a_{n+1}. */
    public static final String INDEX = "_(";

    /** The text of the sign of a double factorial, in an answer. */
    public static final String DOUBLE_BANG = "!!";

    /** The bracket ⌊. */
    static final String FLOOR = "floor(";

    /** The text of a prime that was written as a dot. */
    public static final String NEWTON = ".";

    /** The text of a bar that was written as Mathematica's /. */
    public static final String REPLACE = "/.";

    /** The text of a colon that was written as an arrow. */
    public static final String ARROW = "->";
    /** The text of a bar that stands for ±. */
    public static final String PLUS_MINUS = "+-";

    public enum Kind {
        NUMBER,
        WORD,
        /** A TeX command that takes arguments. */
        COMMAND,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER,
        /** One derivative of what precedes; the text is the variable, {@link #NEWTON} or empty. */
        PRIME,
        /** Derivatives of the bracket that follows; the text is their number. */
        DERIVE,
        /** The operator d/dx; the text is the variable or empty. */
        DERIVATION,
        /** The operator x·d/dx; the text is the variable or empty. */
        EULER,
        OPEN,
        CLOSE,
        COMMA,
        /** The end of a statement. */
        STOP,
        COLON,
        ASSIGN,
        EQUALS,
        COMPARE,
        DOT,
        ELLIPSIS,
        UNDERSCORE,
        BAR,
        BANG,
        /** Maple's $ and @@. */
        REPEAT,
        END
    }

    /** What lies between a token and the one before. */
    public enum Gap {
        NONE,
        SPACE,
        /** A line break or its like, where a statement may end. */
        BREAK
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean is(Kind otherKind, String otherText) {
        return kind == otherKind && text.equals(otherText);
    }

    public boolean isWord(String word) {
        return is(Kind.WORD, word);
    }

    public boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    /** Whether the user typed this text as it is, not as a TeX command or a Greek letter. */
    public boolean isLiteral() {
        return end - start == text.length();
    }

    public boolean isTight() {
        return gap == Gap.NONE;
    }

    /** Whether this is an integer of at most four digits. */
    public boolean isSmallInteger() {
        return kind == Kind.NUMBER && text.length() <= 4 && Characters.skipDigits(text, 0) == text.length();
    }

    /** Whether this bracket can hold a function's arguments; braces only group. */
    public boolean opensArguments() {
        return kind == Kind.OPEN && !text.equals("{");
    }

    public boolean startsOperand() {
        return switch (kind) {
            case NUMBER, WORD, COMMAND, DERIVE, DERIVATION, EULER, OPEN -> true;
            default -> false;
        };
    }

    public boolean endsOperand() {
        return switch (kind) {
            case NUMBER, WORD, PRIME, DERIVATION, EULER, CLOSE, BANG -> true;
            default -> false;
        };
    }

    /** Another token in the place of this one. */
    public Token as(Kind otherKind, String otherText) {
        return new Token(otherKind, otherText, start, end, gap);
    }

    /** Another token in the same place, to follow this one. */
    public Token then(Kind otherKind, String otherText) {
        return new Token(otherKind, otherText, start, end, Gap.NONE);
    }

    public Token after(Gap otherGap) {
        return new Token(kind, text, start, end, otherGap);
    }

    public Token through(Located last) {
        return new Token(kind, text, start, Math.max(end, last.end()), gap);
    }

    /** Some of the characters of a word or a number. */
    public Token part(int from, int to) {
        return new Token(
                kind,
                text.substring(from, to),
                Math.min(start + from, end - 1),
                to == text.length() ? end : Math.min(start + to, end),
                from == 0 ? gap : Gap.NONE);
    }

    /** A word without its subscript. */
    public String base() {
        int underscore = text.indexOf('_');
        return underscore < 0 ? text : text.substring(0, underscore);
    }

    /** A word's subscript; empty if it has none. */
    public String subscript() {
        int underscore = text.indexOf('_');
        return underscore < 0 ? "" : text.substring(underscore + 1);
    }
}
