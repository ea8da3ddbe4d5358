package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.integral.EllipticIntegral;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.SpecialCalls;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/**
 * One way to read the special functions whose spelling leaves a choice.
 *
 * @param letters whether the K of K(1 − x), or such an E, is a function and not a constant
 * @param modulus whether K(z) and EllipticK(z) take the modulus k = √m, as in some books and systems, and not the parameter m
 * @param maple whether HeunC is Maple's, and not Mathematica's
 */
record SpecialReading(String text, Set<String> known, boolean letters, boolean modulus, boolean maple) {
    private static final Set<String> ELLIPTIC = Vocabulary.set("K E EllipticK EllipticE");

    /** Those that may differ on these tokens, the usual one first. */
    static List<SpecialReading> all(String text, Tokens tokens, Set<String> known) {
        IntPredicate elliptic = i ->
                ELLIPTIC.contains(tokens.get(i).text()) && tokens.get(i + 1).is(Kind.OPEN, "(");
        boolean hasLetter =
                tokens.any(i -> elliptic.test(i) && tokens.get(i).text().length() == 1);
        List<SpecialReading> readings = new ArrayList<>();
        for (boolean letters : options(hasLetter)) {
            for (boolean modulus : options(tokens.any(elliptic))) {
                for (boolean maple : options(hasHeunC(tokens))) {
                    readings.add(new SpecialReading(text, known, letters, modulus, maple));
                }
            }
        }
        return readings;
    }

    private static List<Boolean> options(boolean open) {
        return open ? List.of(false, true) : List.of(false);
    }

    /** With the special functions found, and notes on the choices. */
    Tokens calls(Tokens typeset, Set<String> notes) {
        if (maple) {
            notes.add("HeunC is read in Maple's convention, and written here in Mathematica's.");
        }
        Tokens calls = SpecialCalls.rewrite(
                text,
                maple ? SpecialCalls.withMaplesHeun(typeset) : typeset,
                word -> mayBeFunction(word, typeset),
                notes);
        Set<Integer> opens = new TreeSet<>();
        IntStream.range(0, calls.size()).filter(i -> isAmbiguous(calls.get(i))).forEach(i -> opens.add(i + 1));
        if (!opens.isEmpty()) {
            notes.add(
                    modulus
                            ? "The argument of an elliptic integral is read as the modulus k, so that the parameter is k^2."
                            : "The argument of an elliptic integral is read as the parameter m, not as the modulus k.");
        }
        return modulus ? squared(calls, opens) : calls;
    }

    private static boolean hasHeunC(Tokens tokens) {
        return tokens.any(
                i -> tokens.get(i).isWord("HeunC") && tokens.get(i + 1).is(Kind.OPEN, "("));
    }

    private boolean isAmbiguous(Token name) {
        return name.text().startsWith(SpecialCalls.PREFIX)
                && Families.named(name.text().substring(SpecialCalls.PREFIX.length())) instanceof EllipticIntegral
                && ELLIPTIC.contains(name.excerpt(text))
                && Characters.at(text, name.end()) != '[';
    }

    /** With the square of what each of these brackets holds. */
    private static Tokens squared(Tokens tokens, Set<Integer> opens) {
        return tokens.rewrite((i, out) -> {
            Token bracket = tokens.get(i);
            if (opens.contains(i)) {
                out.addAll(List.of(bracket, bracket.then(Kind.OPEN, "{")));
            } else if (opens.contains(tokens.partner(i))) {
                out.addAll(List.of(
                        bracket.then(Kind.CLOSE, "}"),
                        bracket.then(Kind.POWER, "^"),
                        bracket.then(Kind.NUMBER, "2"),
                        bracket));
            } else {
                return i;
            }
            return i + 1;
        });
    }

    /** A lone letter before a bracket is a free constant, unless it stands so twice, as in E(m) and E(1 − m), or is K(m). */
    private boolean mayBeFunction(String word, Tokens tokens) {
        IntPredicate applied =
                i -> tokens.get(i).isWord(word) && tokens.get(i + 1).startsOperand() && tokens.is(i + 1, Kind.OPEN);
        boolean lone = word.length() == 1
                && tokens.any(i -> applied.test(i) && !tokens.hasOuter(i + 2, tokens.partner(i + 1), Kind.COMMA));
        return !known.contains(word)
                && (!lone
                        || (letters && ELLIPTIC.contains(word))
                        || (!word.equals("C")
                                && (IntStream.range(0, tokens.size())
                                                        .filter(applied)
                                                        .count()
                                                > 1
                                        || (word.equals("K")
                                                && tokens.any(i -> applied.test(i) && tokens.holdsName(i + 1))))));
    }
}
