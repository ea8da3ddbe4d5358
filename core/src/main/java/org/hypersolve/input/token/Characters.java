package org.hypersolve.input.token;

import java.util.Optional;

/** What the characters of typeset mathematics stand for. */
public final class Characters {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵐˣᵗᵃᵇᶜⁱˢʳᶻ";
    private static final String SUPERSCRIPTS_PLAIN = "0123456789+-()nkmxtabcisrz";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖₘₓₜᵣₐₑᵢⱼₗₚₛ";
    private static final String SUBSCRIPTS_PLAIN = "0123456789+-()nkmxtraeijlps";
    private static final String LOOK_ALIKES = "。−–—‐‑‒﹣·⋅∙•×∗⁄∕÷′’‘´ʹʼ″“”ʺˆ≡⩵ℎⅆⅅµ∆ϵϑϕϱϰϖϴху\u2126\uF74C\uF431";
    private static final String LOOK_ALIKES_PLAIN = ".-------******///''''''\"\"\"\"^==hdDμΔεθφρκπΘxyΩd=";
    /** Cyrillic, phonetic and Greek letters that look like Latin or Greek ones. */
    private static final String LETTERS = "аеорсіјѕкАВЕКМНОРСТХУЅІѰѱФфГПѲѳΑΒΕΖΗΙΚΜΝΟΡΤΥΧοɑɣɛɸɵɷƒıɡßƟƩℯℊ";

    private static final String LETTERS_PLAIN = "aeopcijskABEKMHOPCTXYSIΨψΦφΓΠΘθABEZHIKMNOPTYXoαγεφθωfigβΘΣeg";

    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑";
    private static final String FRACTIONS_PLAIN = "1213231434152535451656171838587819";
    private static final String DOTTED = "ẋẏżẇṙṡḟġḣṗ";
    private static final String DOTTED_PLAIN = "xyzwrsfghp";
    private static final String TWICE_DOTTED = "ẍÿüẅḧ";
    private static final String TWICE_DOTTED_PLAIN = "xyuwh";

    /** One alphabet of mathematical Greek ends with these. */
    private static final String GREEK_TAIL = "∂εθκφρπ";

    private Characters() {}

    /** The plain character for a look-alike, a full-width form or a mathematical italic; else the same. */
    static int plain(int c) {
        if (c < 0x80) {
            return c;
        }
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return c - 0xFF01 + '!';
        }
        if (c >= 0x1D400 && c <= 0x1D6A3) {
            int letter = (c - 0x1D400) % 52;
            return letter < 26 ? 'A' + letter : 'a' + letter - 26;
        }
        if (c >= 0x1D6A8 && c <= 0x1D7C9) {
            int letter = (c - 0x1D6A8) % 58;
            return letter < 25
                    ? 'Α' + letter
                    : letter == 25 ? '∇' : letter < 51 ? 'α' + letter - 26 : GREEK_TAIL.charAt(letter - 51);
        }
        if (c >= 0x1D7CE && c <= 0x1D7FF) {
            return '0' + (c - 0x1D7CE) % 10;
        }
        return translate(c, LOOK_ALIKES, LOOK_ALIKES_PLAIN)
                .or(() -> translate(c, LETTERS, LETTERS_PLAIN))
                .map(plain -> (int) plain)
                .orElse(c);
    }

    static Optional<Character> superscript(int c) {
        return translate(c, SUPERSCRIPTS, SUPERSCRIPTS_PLAIN);
    }

    static Optional<Character> subscript(int c) {
        return translate(c, SUBSCRIPTS, SUBSCRIPTS_PLAIN);
    }

    private static Optional<Character> translate(int c, String from, String to) {
        int i = c > 0xFFFF ? -1 : from.indexOf((char) c);
        return i < 0 ? Optional.empty() : Optional.of(to.charAt(i));
    }

    /** The TeX for a character that is short for several, such as ¼ or ẍ, or that has a name, such as α. */
    static Optional<String> tex(int c) {
        if (c >= 'α' && c <= 'ω') {
            return Optional.of("\\" + Vocabulary.GREEK.get(c - 'α'));
        }
        if (c >= 'Α' && c <= 'Ω') {
            return Optional.of("\\" + Vocabulary.capitalised(Vocabulary.GREEK.get(c - 'Α')));
        }
        if (isFraction(c)) {
            int i = 2 * FRACTIONS.indexOf((char) c);
            return Optional.of("\\frac" + FRACTIONS_PLAIN.substring(i, i + 2));
        }
        return translate(c, DOTTED, DOTTED_PLAIN)
                .map(letter -> "\\dot " + letter)
                .or(() -> translate(c, TWICE_DOTTED, TWICE_DOTTED_PLAIN).map(letter -> "\\ddot " + letter))
                .or(() -> Optional.ofNullable(
                        switch (c) {
                            case '∂' -> "\\partial";
                            case 'ℏ', 'ħ' -> "\\hbar";
                            case 'ℓ' -> "\\ell";
                            case 'ℝ', 'ℂ', 'ℕ', 'ℤ' -> "\\mathbb " + "RCNZ".charAt("ℝℂℕℤ".indexOf(c));
                            case '∞' -> "\\infty";
                            case '√' -> "\\sqrt";
                            case '∫' -> "\\int";
                            case '∑' -> "\\sum";
                            case '∏' -> "\\prod";
                            case '⌊' -> "\\lfloor";
                            case '⌋' -> "\\rfloor";
                            case '±', '∓' -> "\\pm";
                            case '…', '⋯' -> "...";
                            case '≤', '⩽' -> "<=";
                            case '≥', '⩾' -> ">=";
                            case '≠', '∈' -> "!=";
                            case 'ⅇ' -> "{%e}";
                            case 'ⅈ' -> "{%i}";
                            case '∛' -> "\\sqrt[3]";
                            case 'ᵀ' -> "^T";
                            case '≔' -> ":=";
                            case '≈' -> "=";
                            case '→', '⟶' -> "->";
                            case '‴' -> "'''";
                            case '⁗' -> "''''";
                            default -> null;
                        }));
    }

    static boolean isFraction(int c) {
        return c <= 0xFFFF && FRACTIONS.indexOf((char) c) >= 0;
    }

    static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    static boolean isSpace(int c) {
        return c == ' '
                || c == '\t'
                || c == '\f'
                || c == 0xA0
                || (c >= 0x2000 && c <= 0x200A)
                || c == 0x202F
                || c == 0x205F
                || c == 0x3000;
    }

    /** Byte-order marks, joiners, soft hyphens and the invisible operators of MathML. */
    static boolean isInvisible(int c) {
        return c == 0xFEFF || c == 0xAD || (c >= 0x200B && c <= 0x200F) || (c >= 0x2060 && c <= 0x2064);
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The character at i; zero for any i out of range. */
    public static char at(String text, int i) {
        return i < 0 || i >= text.length() ? 0 : text.charAt(i);
    }

    public static int skipDigits(String text, int from) {
        int i = from;
        while (isDigit(at(text, i))) {
            i++;
        }
        return i;
    }

    public static int skipLetters(String text, int from) {
        int i = from;
        while (isLetter(at(text, i))) {
            i++;
        }
        return i;
    }

    static int skipSpaces(String text, int from) {
        int i = from;
        while (isSpace(at(text, i)) || isInvisible(at(text, i))) {
            i++;
        }
        return i;
    }
}
