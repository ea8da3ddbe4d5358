package org.hypersolve.input.token;

import java.util.Locale;
import java.util.Set;

/** Makes plain what other programs, and our own reports, put into an answer. Every character keeps its place. */
final class PastedAnswer {
    private static final Set<String> OPENINGS = Vocabulary.set("so thus hence therefore then finally we my");
    private static final Set<String> FOLLOWING = Vocabulary.set("get obtain find have given by final");
    private static final String SYMBOL = "Symbol('";

    private PastedAnswer() {}

    static String plain(String text, Set<String> notes) {
        return withNamedSlots(withBareSymbols(withUnderscores(withoutOpening(withoutRemarks(text, notes)))));
    }

    /** Beside lines such as y1 = ..., a sentence with several words before any equals sign is a remark. */
    private static String withoutRemarks(String text, Set<String> notes) {
        StringBuilder kept = new StringBuilder();
        boolean assigns = false;
        boolean remarks = false;
        for (int from = 0, to; from < text.length(); from = to) {
            to = text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from) + 1;
            String line = text.substring(from, to);
            boolean remark = isRemark(line);
            assigns |= !remark && line.contains("=");
            remarks |= remark;
            kept.append(remark ? " ".repeat(line.length() - 1) + "\n" : line);
        }
        if (assigns && remarks) {
            notes.add("The lines of words are ignored.");
        }
        return assigns ? kept.toString() : text;
    }

    private static boolean isRemark(String line) {
        boolean sentence =
                Characters.isLetter(line.charAt(0)) && line.stripTrailing().endsWith(".");
        int words = 0;
        for (int i = 0, end; sentence && i < line.length() && line.charAt(i) != '='; i = end + 1) {
            end = Characters.skipLetters(line, i);
            String word = line.substring(i, end);
            boolean apart = Characters.at(line, end) == ' ' && (i == 0 || line.charAt(i - 1) == ' ');
            words += apart && word.length() > 1 && !Vocabulary.isCall(word) && !Vocabulary.FILLERS.contains(word)
                    ? 1
                    : 0;
            if (Characters.at(line, end) == '=') {
                break;
            }
        }
        return words > 1 || line.startsWith("Assumption:");
    }

    /** The "So we get" before a formula. */
    private static String withoutOpening(String text) {
        int end = 0;
        for (int from = Characters.skipSpaces(text, 0), to; ; from = Characters.skipSpaces(text, end)) {
            to = Characters.skipLetters(text, from);
            String word = text.substring(from, to).toLowerCase(Locale.ROOT);
            boolean prose = OPENINGS.contains(word)
                    || (end > 0 && (FOLLOWING.contains(word) || Vocabulary.FILLERS.contains(word)));
            if (to == from || !prose || " ,:\n".indexOf(Characters.at(text, to)) < 0) {
                return " ".repeat(end) + text.substring(end);
            }
            end = to + 1;
        }
    }

    /** A name in Mathematica has a dollar for its underscore. */
    private static String withUnderscores(String text) {
        for (int i = text.indexOf('$'); i >= 0; i = text.indexOf('$', i + 1)) {
            if (!Character.isLetterOrDigit(Characters.at(text, i + 1))
                    || !(Character.isLetterOrDigit(Characters.at(text, i - 1)) || Characters.at(text, i - 1) == ']')) {
                return text;
            }
        }
        return text.replace('$', '_');
    }

    /** Inside a string, the second quote of SymPy's Symbol('E') would be a prime. */
    private static String withBareSymbols(String text) {
        char[] kept = text.toCharArray();
        for (int i = text.indexOf(SYMBOL); i >= 0; i = text.indexOf(SYMBOL, i + 1)) {
            int close = text.indexOf('\'', i + SYMBOL.length());
            if (close > 0) {
                kept[i + SYMBOL.length() - 1] = ' ';
                kept[close] = ' ';
            }
        }
        return new String(kept);
    }

    /** Mathematica's Root[#1^3 - 2 &, 1] gets a letter that the text does not have. */
    private static String withNamedSlots(String text) {
        char letter = 'z';
        while (letter > 'j' && text.indexOf(letter) >= 0) {
            letter--;
        }
        return text.contains("Root[") && text.contains("&") && text.indexOf(letter) < 0
                ? text.replace("#1", letter + " ").replace('#', letter).replace('&', ' ')
                : text;
    }
}
