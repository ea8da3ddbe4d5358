package org.hypersolve.input.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Blanks out the English around a problem, such as "How do I solve", and says so. A phrase needs a word that no formula
 * has, and it stays if one of its words could change the problem.
 */
final class Sentences {
    /** None of these reads as a product, as "any" and "my" do. */
    private static final Set<String> ENGLISH = Vocabulary.set("how what which please help thanks thank trying tried"
            + " want need know show prove verify obtain have suppose this these would could should someone anyone"
            + " particular solutions solving equations using method transform transforms coefficients generating"
            + " function sequence formula closed exercise example question hint first-order second-order order"
            + " ordinary nonhomogeneous non-homogeneous inhomogeneous eigenvalues eigenfunctions satisfying"
            + " s.t variation series ");

    private static final Set<String> SMALL = Vocabulary.set("is are an by for can do we it use in");
    private static final Set<String> MEANINGFUL = Vocabulary.set("bounded finite regular decays vanishes decaying"
            + " vanishing periodic period even odd dirichlet neumann normalizable integrable zero rest infinity"
            + " origin equals equal twice exponential");
    private static final String TEXT = "\\text{";
    private static final String PUNCTUATION = ".,:?!";
    private static final String OPERATORS = "+-*/^=−";

    /** @param next where the text goes on, after any punctuation */
    private record Word(String text, int start, int next) {
        boolean isIn(Set<String> words) {
            return words.contains(text.toLowerCase(Locale.ROOT));
        }
    }

    private final String text;
    private final char[] kept;
    private final Set<String> notes;

    private Sentences(String text, Set<String> notes) {
        this.text = text;
        this.kept = text.toCharArray();
        this.notes = notes;
    }

    static String blank(String text, Set<String> notes) {
        Sentences sentences = new Sentences(text, notes);
        for (int i = 0, steps = 0; i < text.length(); steps++) {
            Tokens.checkDeadline(steps);
            List<Word> run = sentences.run(i);
            if (!run.isEmpty() && run.stream().anyMatch(word -> word.isIn(ENGLISH))) {
                sentences.blank(run);
            }
            i = run.isEmpty() ? i + 1 : run.get(run.size() - 1).next();
        }
        return new String(sentences.kept);
    }

    /** The words that follow each other on one line. */
    private List<Word> run(int start) {
        List<Word> words = new ArrayList<>();
        boolean apart =
                isBoundary(start - 1) || (start >= TEXT.length() && text.startsWith(TEXT, start - TEXT.length()));
        for (int i = start; apart && Character.isLetter(at(i)); ) {
            int end = wordEnd(i);
            int next = PUNCTUATION.indexOf(at(end)) >= 0 ? end + 1 : end;
            if (!isBoundary(next) && at(next) != '}') {
                break;
            }
            words.add(new Word(text.substring(i, end), i, next));
            i = Characters.skipSpaces(text, next);
        }
        return words;
    }

    /** A word may be joined, as second-order, Bessel's and s.t. are. */
    private int wordEnd(int start) {
        int end = start;
        while (Character.isLetter(at(end))
                || (at(end) == '-' && end - start > 2 && Characters.skipLetters(text, end + 1) > end + 3)
                || ("'’".indexOf(at(end)) >= 0 && "stm".indexOf(at(end + 1)) >= 0 && isBoundary(end + 2))
                || (end == start + 1 && text.startsWith("s.t.", start))) {
            end++;
        }
        return end;
    }

    private boolean isBoundary(int i) {
        return at(i) == 0 || at(i) == '$' || Characters.isSpace(at(i)) || Characters.isLineBreak(at(i));
    }

    private void blank(List<Word> run) {
        Word first = run.get(0);
        char before = before(first.start());
        boolean opens = Character.isUpperCase(at(first.start())) && (before == 0 || "$.?!".indexOf(before) >= 0);
        Word last = run.get(run.size() - 1);
        int after = Characters.skipSpaces(text, last.next());
        boolean closes = isBoundary(after) || at(after) == '}' || PUNCTUATION.indexOf(at(last.next() - 1)) >= 0;
        int from = 0;
        int to = run.size();
        while (from < to && !opens && !isProse(run.get(from))) {
            from++;
        }
        while (from < to && !closes && !isProse(run.get(to - 1))) {
            to--;
        }
        List<Word> phrase = run.subList(from, to);
        if (phrase.stream().noneMatch(word -> word.isIn(ENGLISH))
                || phrase.stream().anyMatch(word -> word.isIn(MEANINGFUL))) {
            return;
        }
        Located span = new Located.Span(
                phrase.get(0).start(), phrase.get(phrase.size() - 1).next());
        notes.add("The words \"" + span.excerpt(text) + "\" are ignored.");
        Arrays.fill(kept, span.start(), span.end(), ' ');
        kept[span.start()] = before(span.start()) == 0 ? ' ' : ';';
    }

    /** Beside a sign, a word is a name. */
    private boolean isProse(Word word) {
        boolean listed = Stream.of(ENGLISH, SMALL, Vocabulary.FILLERS, Vocabulary.CONNECTIVES)
                .anyMatch(word::isIn);
        char after = at(Characters.skipSpaces(text, word.next()));
        return listed && OPERATORS.indexOf(before(word.start())) < 0 && "+*/^=".indexOf(after) < 0;
    }

    /** The last character before i that is no space; zero at the start. */
    private char before(int i) {
        int k = i - 1;
        while (Characters.isSpace(at(k)) || Characters.isLineBreak(at(k))) {
            k--;
        }
        return at(k);
    }

    private char at(int i) {
        return Characters.at(text, i);
    }
}
