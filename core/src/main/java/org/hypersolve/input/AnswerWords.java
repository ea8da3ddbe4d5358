package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/** Cuts the words of an answer, such as Axe and c1cos, into the problem's names, functions, and single letters. */
final class AnswerWords {
    /** They may open a statement, as in "for any constants A, B". */
    private static final Set<String> DECLARING = Vocabulary.set("any some arbitrary real complex constant constants");

    private final Tokens tokens;
    private final Set<String> known;
    private final List<String> unknowns;
    private int constants;

    private AnswerWords(Tokens tokens, Set<String> known, List<String> unknowns) {
        this.unknowns = unknowns;
        this.tokens = tokens;
        this.known = known;
    }

    static Tokens split(Tokens tokens, Set<String> known, List<String> unknowns) {
        return tokens.rewrite(new AnswerWords(tokens, known, unknowns)::split);
    }

    private int split(int i, List<Token> out) {
        Token word = tokens.get(i);
        int special = word.is(Kind.WORD) && !known.contains(word.text()) ? phrase(i, out) : i;
        if (special > i) {
            return special;
        }
        if (known.contains(word.text())
                && tokens.holdsName(i + 1)
                && unknowns.contains(word.text())
                && known.contains(tokens.get(i + 2).text())) {
            // y(x)
            out.add(word.through(tokens.get(i + 3)));
            return i + 4;
        }
        if (!word.is(Kind.WORD)
                || known.contains(word.text())
                || word.text().startsWith("%")
                || Vocabulary.isCall(word.text())
                || isLabel(i)
                || Vocabulary.INFINITY.contains(word.text())
                || Vocabulary.WHOLE_WORDS.contains(word.text())) {
            return i;
        }
        if (known.contains(word.subscript())
                && tokens.holdsName(i + 1)
                && tokens.get(i + 1).isTight()) {
            throw word.unsupported("The function " + word.text() + " is not known. For a product, write a star.");
        }
        String base = word.base();
        List<Token> pieces = new ArrayList<>();
        for (int from = 0, to; from < base.length(); from = to) {
            to = from + pieceLength(base.substring(from));
            Token piece = word.part(from, to == base.length() ? word.text().length() : to);
            pieces.add(Characters.isDigit(base.charAt(from)) ? piece.as(Kind.NUMBER, base.substring(from, to)) : piece);
        }
        long strangers = pieces.stream()
                .map(Token::text)
                .filter(piece -> !known.contains(piece) && !piece.equals("e") && !Vocabulary.isCall(piece))
                .count();
        if (strangers > 2) {
            throw word.unsupported("The " + (tokens.get(i + 1).opensArguments() ? "function " : "name ") + word.text()
                    + " is not known.");
        }
        out.addAll(pieces);
        return i + 1;
    }

    /** A word that is not cut: of a declaration, "const", or a constant before a vector or with a prime. */
    private int phrase(int i, List<Token> out) {
        Token word = tokens.get(i);
        int end = tokens.skipPrimes(i + 1);
        if (DECLARING.contains(word.text())
                && !out.isEmpty()
                && out.get(out.size() - 1).is(Kind.STOP)) {
            return tokens.is(i + 1, Kind.STOP) ? i + 2 : i + 1;
        } else if (word.isWord("c")
                && tokens.is(i + 1, Kind.DOT)
                && tokens.get(i + 2).isWord("c")) {
            throw word.to(tokens.get(i + 2))
                    .unsupported("Write the complex conjugate out, with a constant of its own.");
        } else if (word.text().equalsIgnoreCase("const") || word.isWord("constant")) {
            out.add(word.as(Kind.WORD, "const" + ++constants));
            return i + 1;
        } else if (unknowns.size() > 1
                && Spelling.pieces(word.base(), false).size() == 1
                && !Vocabulary.isCall(word.text())
                && tokens.hasOuter(i + 2, tokens.partner(i + 1), Kind.COMMA)) {
            out.addAll(List.of(word, word.then(Kind.TIMES, "*")));
            return i + 1;
        } else if (end > i + 1 && Spelling.pieces(word.base(), false).size() == 1) {
            out.add(word.as(Kind.WORD, word.base() + "_" + word.subscript() + "p".repeat(end - i - 1))
                    .through(tokens.get(end - 1)));
            return end;
        }
        return i;
    }

    /** The xy of xy = ... is a product. */
    private boolean isLabel(int i) {
        String word = tokens.get(i).text();
        if (word.length() == 2 && known.contains(word.substring(0, 1)) && known.contains(word.substring(1))) {
            return false;
        }
        int sign = tokens.isApplied(i) ? i + 4 : i + 1;
        return tokens.is(sign, Kind.EQUALS) || tokens.is(sign, Kind.ASSIGN) || tokens.is(sign, Kind.COLON);
    }

    private int pieceLength(String rest) {
        int usual = Spelling.pieces(rest, false).get(0).length();
        return known.stream().filter(rest::startsWith).mapToInt(String::length).reduce(usual, Math::max);
    }
}
