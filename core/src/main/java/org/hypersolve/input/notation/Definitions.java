package org.hypersolve.input.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Spelling;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;

/**
 * Puts what a statement such as {@code p := x^2} defines wherever its name is used, before it or after. A definition that
 * nothing uses, such as {@code ode := ...}, stays as a statement without its name.
 */
public final class Definitions {
    private static final Set<String> NEVER_DEFINED = Vocabulary.set("x y z t");

    private final Tokens tokens;
    private final Set<String> notes;
    private final Set<String> differentiated = new LinkedHashSet<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private final List<Token> out = new ArrayList<>();

    /** A statement from {@code start} to {@code end}; it defines nothing if its body is the whole of it. */
    private record Definition(int start, int body, int end) {}

    private Definitions(Tokens tokens, Set<String> notes) {
        this.tokens = tokens;
        this.notes = notes;
    }

    public static Tokens expand(Tokens tokens, Set<String> notes) {
        return new Definitions(tokens, notes).expand();
    }

    private Tokens expand() {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.is(i, Kind.WORD) && (tokens.is(i + 1, Kind.PRIME) || isInDiff(i))) {
                differentiated.add(tokens.get(i).text());
            }
        }
        List<Definition> statements = new ArrayList<>();
        for (int start = 0, end; start < tokens.size(); start = end + 1) {
            for (end = start; end < tokens.size() && !tokens.is(end, Kind.STOP); ) {
                end++;
            }
            Definition statement = new Definition(start, bodyStart(start, end), end);
            statements.add(statement);
            for (int name = start; name < statement.body() && !isUnnamed(statement); name += 2) {
                if (name == start || tokens.is(name - 1, Kind.EQUALS)) {
                    definitions.put(tokens.get(name).text(), statement);
                }
            }
        }
        if (statements.stream().allMatch(statement -> statement.body() == statement.start())) {
            return tokens;
        }
        for (Definition statement : statements) {
            for (int i = statement.body(); i < statement.end(); i++) {
                if (tokens.is(i, Kind.WORD) && !isOptionName(i)) {
                    used.add(tokens.get(i).text());
                }
            }
        }
        statements.forEach(this::keepIfUnused);
        return new Tokens(out);
    }

    /** The name of a solver's result stands for nothing that the problem needs, and neither does the Ly of Ly = ... = 0. */
    private boolean isUnnamed(Definition statement) {
        return isSolverCall(statement.body()) || tokens.is(statement.start() + 1, Kind.WORD);
    }

    private boolean isSolverCall(int i) {
        return tokens.is(i, Kind.WORD) && Vocabulary.isWrapper(tokens.get(i).text()) && tokens.is(i + 1, Kind.OPEN);
    }

    private boolean isInDiff(int i) {
        boolean method = tokens.is(i + 1, Kind.DOT) && tokens.isDerivativeMark(i + 2);
        boolean operand = tokens.is(i - 1, Kind.OPEN) && tokens.is(i - 2, Kind.WORD) && tokens.isDerivativeMark(i - 2);
        return method || (operand && (tokens.is(i + 1, Kind.COMMA) || tokens.is(i + 1, Kind.CLOSE)));
    }

    /** The first ics of ics=ics. */
    private boolean isOptionName(int i) {
        return tokens.is(i - 1, Kind.COMMA)
                && tokens.get(i + 1).is(Kind.EQUALS, "=")
                && tokens.get(i).text().length() > 2;
    }

    /** Where the body of a definition starts; the start itself if the statement is an equation. */
    private int bodyStart(int start, int end) {
        String name = tokens.get(start).text();
        int sign = tokens.isApplied(start) && !tokens.is(start + 1, Kind.PRIME) ? start + 4 : start + 1;
        if (!tokens.is(start, Kind.WORD) || sign + 1 >= end) {
            return start;
        }
        if (tokens.is(sign, Kind.ASSIGN) || (tokens.is(sign, Kind.EQUALS) && isSolverCall(sign + 1))) {
            return sign + 1;
        }
        if (name.equals("L") && tokens.is(start + 1, Kind.WORD)) {
            boolean chain = tokens.is(start + 2, Kind.EQUALS) && tokens.hasOuter(start + 3, end, Kind.EQUALS);
            return chain || tokens.is(start + 2, Kind.ASSIGN) ? start + 3 : start;
        }
        if (!tokens.get(sign).is(Kind.EQUALS, "=") || NEVER_DEFINED.contains(name)) {
            return start;
        }
        boolean derivative = !Spelling.afterD(name).isEmpty() && !tokens.isDerivativeMark(sign + 1);
        boolean subscripted = Vocabulary.VARIABLES.contains(tokens.get(start).subscript())
                || DerivativeMarks.repeatedLetter(tokens.get(start).subscript()).isPresent();
        boolean recursive = tokens.any(sign + 1, end, i -> mentions(tokens.get(i), name));
        boolean marked = tokens.any(sign + 1, end, tokens::isDerivativeMark);
        boolean value = sign > start + 1
                && !marked
                && !Vocabulary.VARIABLES.contains(tokens.get(start + 2).text());
        if (derivative || subscripted || recursive || value || (differentiated.contains(name) && !marked)) {
            return start;
        }
        // a = b = 1/2 defines both.
        while (sign < start + 2 * Limits.PARAMETERS
                && !tokens.is(start + 1, Kind.OPEN)
                && tokens.is(sign + 1, Kind.WORD)
                && tokens.is(sign + 2, Kind.EQUALS)
                && !marked) {
            sign += 2;
        }
        return sign + 1;
    }

    private static boolean mentions(Token token, String name) {
        return token.is(Kind.WORD)
                && (token.text().equals(name)
                        || token.base().equals(name)
                        || Spelling.afterD(token.text()).equals(name));
    }

    private void keepIfUnused(Definition statement) {
        Token name = tokens.get(statement.start());
        if (statement.body() > statement.start() && !isUnnamed(statement)) {
            if (used.contains(name.text())) {
                return;
            }
            boolean constant = !tokens.any(
                    statement.body(),
                    statement.end(),
                    i -> tokens.get(i).startsOperand() && !tokens.is(i, Kind.NUMBER) && !tokens.is(i, Kind.OPEN));
            if (constant) {
                notes.add(name.text() + " is given a value but does not occur.");
                return;
            }
            if (tokens.is(statement.body() - 1, Kind.EQUALS) && name.text().length() == 1 && !name.isWord("L")) {
                notes.add(name.text() + " is read as the name of what follows, not as a side of the equation.");
            }
        }
        copy(statement, 0);
        out.add(tokens.get(statement.end() - 1).as(Kind.STOP, ";"));
    }

    private void copy(Definition statement, int depth) {
        for (int i = statement.body(); i < statement.end(); i++) {
            Tokens.checkDeadline(out.size());
            Token token = tokens.get(i);
            Definition definition = token.is(Kind.WORD) && !isOptionName(i) ? definitions.get(token.text()) : null;
            if (definition == null) {
                out.add(token);
                continue;
            }
            if (depth > definitions.size()) {
                throw token.invalid(token.text() + " is defined in terms of itself.");
            }
            Limits.checkNesting(depth + 1, token);
            Limits.check(
                    out.size(),
                    Limits.TOKENS,
                    "With all definitions written out, the count of numbers, names and signs",
                    token);
            out.add(token.as(Kind.OPEN, "{"));
            copy(definition, depth + 1);
            out.add(token.then(Kind.CLOSE, "}"));
            i = argumentEnd(definition, i) - 1;
        }
    }

    /** A function p(x) is used as p or as p(x). */
    private int argumentEnd(Definition definition, int use) {
        if (!tokens.is(definition.start() + 1, Kind.OPEN)
                || !tokens.get(use + 1).opensArguments()) {
            return use + 1;
        }
        String argument = tokens.get(definition.start() + 2).text();
        if (!tokens.holdsOne(use + 1, Kind.WORD) || !tokens.get(use + 2).isWord(argument)) {
            throw tokens.get(use)
                    .unsupported("A defined function can only be used at its own argument, " + argument + ".");
        }
        return use + 4;
    }
}
