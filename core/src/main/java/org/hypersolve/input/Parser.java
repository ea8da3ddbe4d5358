package org.hypersolve.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.notation.Definitions;
import org.hypersolve.input.notation.DerivativeMarks;
import org.hypersolve.input.notation.Differentials;
import org.hypersolve.input.notation.EndConditions;
import org.hypersolve.input.notation.Leibniz;
import org.hypersolve.input.notation.LinearRecurrences;
import org.hypersolve.input.notation.MatlabMatrices;
import org.hypersolve.input.notation.Operators;
import org.hypersolve.input.notation.PlainCases;
import org.hypersolve.input.notation.SequenceNames;
import org.hypersolve.input.notation.ShiftOperator;
import org.hypersolve.input.notation.SourcePoints;
import org.hypersolve.input.notation.Statements;
import org.hypersolve.input.notation.Words;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Columns;
import org.hypersolve.input.token.Integrals;
import org.hypersolve.input.token.Lexer;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.SpecialCalls;
import org.hypersolve.input.token.Subscripts;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Typesetting;
import org.hypersolve.input.tree.Grammar;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.value.ConstantField;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Parameters;
import org.hypersolve.input.value.Scope;

/** Reads a problem from text in any notation of docs/input.md. Its methods throw {@link InputException}. */
public final class Parser {
    private Parser() {}

    public static Problem parse(String text, Optional<String> variable, Map<String, String> values) {
        return parse(text, new Choices(variable, values, Map.of()));
    }

    /** Reads equations, an operator, a recurrence or the terms of a sequence. */
    public static Problem parse(String text, Choices given) {
        Set<String> notes = new LinkedHashSet<>();
        Tokens tokens = tokens(Columns.asBFile(text), notes);
        if (tokens.size() == 0) {
            throw new Located.Span(0, text.length())
                    .invalid("Enter an equation, a recurrence or the terms of a sequence.");
        }
        Optional<String> chosen =
                given.variable().filter(name -> !name.isBlank()).map(Parser::name);
        Scope scope = scope(text, given, Map.of(), new ConstantField(notes), notes);
        return GuessCalls.read(text, tokens, chosen)
                .or(() -> TermsReader.read(text, tokens, chosen.orElse("x")))
                .or(() -> SeriesReader.read(text, tokens))
                .map(terms -> withNotes((Problem.Terms) terms, notes))
                .orElseGet(() -> equation(scope, tokens, chosen));
    }

    private static Problem withNotes(Problem.Terms read, Set<String> notes) {
        return new Problem.Terms(
                read.terms(),
                read.names(),
                Stream.concat(read.notes().stream(), notes.stream().limit(Source.MOST_NOTES))
                        .toList());
    }

    /** With the user's values and choices, and with more values beside them. */
    static Scope scope(String text, Choices given, Map<String, Scalar> more, ConstantField field, Set<String> notes) {
        Map<String, Boolean> choices = choices(given.constants());
        Map<String, Scalar> values = values(given.values(), choices, field);
        values.putAll(more);
        return new Scope(text, new Parameters(values, choices), field, notes, false);
    }

    /** Each pass turns some notations into plain ones; their order matters. */
    private static Problem equation(Scope scope, Tokens typed, Optional<String> chosen) {
        Set<String> notes = scope.notes();
        Tokens primed = Differentials.rewrite(
                Leibniz.rewrite(LinearRecurrences.rewrite(SourcePoints.rewrite(typed, notes), notes)));
        Tokens plain = MatlabMatrices.rewrite(EndConditions.rewrite(PlainCases.rewrite(primed), notes));
        Words words = new Words(ShiftOperator.rewrite(Statements.separate(plain, scope.text(), notes)));
        Source source = new Source(scope, words);
        Tokens tokens = words.split();
        Optional<SequenceNames> sequence = SequenceNames.find(tokens);
        if (sequence.isPresent()) {
            tokens = Definitions.expand(sequence.get().withArguments(tokens), notes);
            return RecurrenceReader.read(
                    script(source, tokens, new TreeSet<>(List.of(sequence.get().sequence(), "Gamma"))),
                    sequence.get(),
                    source);
        }
        tokens = Operators.rewrite(DerivativeMarks.rewrite(Definitions.expand(tokens, notes), notes));
        return EquationReader.read(script(source, tokens, Set.of()), chosen, source);
    }

    /** Reads a constant such as -3/2, 0.25 or a + 1. */
    public static Scalar constant(String text) {
        return constant(Scope.of(text), tokens(text));
    }

    static Scalar constant(Scope scope, Tokens tokens) {
        List<Node> nodes = Grammar.statements(scope.text(), tokens, Set.of(), scope.notes());
        if (nodes.size() != 1) {
            throw new Located.Span(0, scope.text().length())
                    .invalid("One number is expected, such as 3, -1/2 or 0.25.");
        }
        return new Evaluator(scope, "", Evaluator.Unknowns.NONE).constant(nodes.get(0));
    }

    /** The canonical form of a name: alpha for α or \alpha, and a_1 for a₁ or a_{1}. */
    private static String name(String text) {
        try {
            Tokens tokens = tokens(text);
            if (tokens.size() == 1
                    && tokens.is(0, Kind.WORD)
                    && Characters.isLetter(tokens.get(0).text().charAt(0))) {
                return tokens.get(0).text();
            }
        } catch (InputException e) {
            throw inOption(text, " is not a name: " + e.getMessage());
        }
        throw inOption(text, " is not a name, such as x, alpha or a_1.");
    }

    private static Tokens tokens(String text) {
        return tokens(text, new LinkedHashSet<>());
    }

    private static Tokens tokens(String text, Set<String> notes) {
        Limits.check(
                text.length(),
                Limits.LENGTH,
                "The length of the text",
                new Located.Span(Math.min(text.length(), Limits.LENGTH), text.length()));
        Tokens typeset = AnswerCalls.rewriteSums(Typesetting.flatten(Lexer.read(text, notes)));
        return Subscripts.join(
                Integrals.rewrite(SpecialCalls.rewrite(text, typeset, SpecialCalls::isUnmistakable, notes)));
    }

    private static Script script(Source source, Tokens tokens, Set<String> functions) {
        return Script.of(
                FiniteSums.writtenOut(
                        Grammar.statements(source.scope().text(), tokens, functions, source.notes()), tokens),
                source.whole(),
                source.notes());
    }

    private static Map<String, Boolean> choices(Map<String, Boolean> constants) {
        Map<String, Boolean> choices = new TreeMap<>();
        new TreeMap<>(constants).forEach((key, constant) -> {
            if (!Parameters.isAmbiguous(name(key))) {
                throw inOption(key, " has only one reading. There is a choice for i, I, e, E and pi.");
            }
            choices.put(name(key), constant);
        });
        return choices;
    }

    private static Map<String, Scalar> values(
            Map<String, String> values, Map<String, Boolean> choices, ConstantField field) {
        Map<String, Scalar> constants = new TreeMap<>();
        new TreeMap<>(values).forEach((key, value) -> {
            String name = name(key);
            try {
                if (!value.isBlank()) {
                    constants.put(
                            name,
                            constant(
                                    new Scope(
                                            value,
                                            new Parameters(Map.of(), choices),
                                            field,
                                            new LinkedHashSet<>(),
                                            false),
                                    tokens(value)));
                }
            } catch (InputException e) {
                throw inOption(name, " has a value that cannot be read. " + e.getMessage());
            }
        });
        return constants;
    }

    /** An option has no place in the text. */
    private static InputException inOption(String option, String complaint) {
        return new Located.Span(0, 0)
                .invalid("\"" + new Located.Span(0, option.length()).excerpt(option) + "\"" + complaint);
    }
}
