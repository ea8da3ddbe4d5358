package org.hypersolve.input.token;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Token.Kind;

/**
 * A name with its scripts, primes and arguments, as in BesselJ(n, x), P_l^m(x) and Ai'(x). Each part is a row of tokens.
 *
 * @param open the bracket of the arguments
 */
record Application(
        Token head,
        int primes,
        List<List<Token>> lower,
        List<List<Token>> upper,
        Token open,
        List<List<Token>> arguments,
        int end) {
    /** The start of the names in a template that stand for anything. */
    static final String SLOT = "slot";

    /** Empty unless arguments follow the word at i. */
    static Optional<Application> at(Tokens tokens, int i) {
        List<List<Token>> lower = List.of();
        List<List<Token>> upper = List.of();
        int primes = 0;
        int next = i + 1;
        while (tokens.is(next, Kind.PRIME)
                || tokens.is(next, Kind.UNDERSCORE)
                || (tokens.is(next, Kind.POWER) && upper.isEmpty())) {
            if (tokens.is(next, Kind.PRIME)) {
                primes++;
                next++;
            } else if (!tokens.get(next + 1).startsOperand()) {
                return Optional.empty();
            } else {
                // Sage's gen_legendre_P has two.
                lower = tokens.is(next, Kind.UNDERSCORE)
                        ? Stream.concat(lower.stream(), script(tokens, next + 1).stream())
                                .toList()
                        : lower;
                upper = tokens.is(next, Kind.POWER) ? script(tokens, next + 1) : upper;
                next = tokens.skip(next + 1);
            }
        }
        return tokens.get(next).opensArguments()
                ? Optional.of(new Application(
                        tokens.get(i), primes, lower, upper, tokens.get(next), tokens.items(next), tokens.skip(next)))
                : Optional.empty();
    }

    /** The shape of a spelling such as BesselJ(#1, #z); empty if it is more than one call. */
    static Optional<Application> ofTemplate(String template) {
        try {
            Tokens row = tokens(template);
            return at(row, 0).filter(shape -> shape.end() == row.size());
        } catch (InputException program) {
            return Optional.empty();
        }
    }

    static Tokens tokens(String template) {
        return Typesetting.flatten(Lexer.read(template.replace("#", SLOT), new TreeSet<>()));
    }

    static List<List<Token>> script(Tokens tokens, int from) {
        if (!tokens.is(from, Kind.OPEN)) {
            return List.of(List.of(tokens.get(from)));
        }
        return tokens.is(from + 1, Kind.OPEN) && tokens.skip(from + 1) == tokens.partner(from)
                ? script(tokens, from + 1)
                : tokens.items(from);
    }

    /** The row for each slot in a template of the same shape, whose other parts must be the same too. */
    Optional<Map<String, List<Token>>> match(Application template) {
        Map<String, List<Token>> slots = new TreeMap<>();
        boolean fits = head.text().equals(template.head.text())
                && primes == template.primes
                && match(lower, template.lower, slots)
                && match(upper, template.upper, slots)
                && match(arguments, template.arguments, slots);
        return fits ? Optional.of(slots) : Optional.empty();
    }

    private static boolean match(List<List<Token>> rows, List<List<Token>> template, Map<String, List<Token>> slots) {
        boolean fits = rows.size() == template.size();
        for (int i = 0; fits && i < rows.size(); i++) {
            Token wanted = template.get(i).get(0);
            if (wanted.is(Kind.OPEN)) {
                Tokens row = new Tokens(rows.get(i));
                fits = row.is(0, Kind.OPEN)
                        && row.skip(0) == row.size()
                        && match(row.items(0), new Tokens(template.get(i)).items(0), slots);
            } else if (wanted.is(Kind.WORD) && wanted.text().startsWith(SLOT)) {
                fits = template.get(i).size() == 1 && slots.put(wanted.text(), rows.get(i)) == null;
            } else {
                fits = rows.get(i).size() == 1 && rows.get(i).get(0).is(wanted.kind(), wanted.text());
            }
        }
        return fits;
    }
}
