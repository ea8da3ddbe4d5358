package org.hypersolve.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.family.elementary.Distribution;
import org.hypersolve.input.notation.MatlabMatrices;
import org.hypersolve.input.notation.PlainCases;
import org.hypersolve.input.notation.Statements;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Integrals;
import org.hypersolve.input.token.Lexer;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Subscripts;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Typesetting;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Grammar;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Signals;

/** Reads what a reader proposes as the answer to a problem: a formula, y = ..., a list of these, or a tuple for a system. */
public final class AnswerReader {
    private static final int MOST_LENGTH = 100_000;

    private final String text;
    private final Problem problem;
    private final List<String> unknowns;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private AnswerReader(String text, Problem problem) {
        this.text = text;
        this.problem = problem;
        this.unknowns = problem instanceof Problem.Differential general
                ? general.unknowns()
                : List.of(problem.names().function());
        known.addAll(problem.names().parameters());
        known.addAll(unknowns);
        known.addAll(arbitrary());
        known.add(problem.names().variable());
    }

    /**
     * The readings of the text, the usual one first. Throws {@link InputException}, with a place in the answer. The
     * choices are those that the problem was read with.
     */
    public static List<Proposal> read(String text, Problem problem, Choices choices) {
        Located whole = new Located.Span(0, text.length());
        Limits.check(text.length(), MOST_LENGTH, "The length of the answer", whole);
        if (text.strip().toLowerCase(Locale.ROOT).startsWith("no ")) {
            throw whole.unsupported(
                    "Only a formula can be checked. Solve the problem to see whether it has a solution.");
        }
        AnswerReader reader = new AnswerReader(text, problem);
        Tokens typeset = Typesetting.flatten(Lexer.readAnswer(text, reader.notes));
        List<Proposal> readings = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (SpecialReading reading : SpecialReading.all(text, typeset, reader.known)) {
            AnswerReader other = new AnswerReader(text, problem);
            other.notes.addAll(reader.notes);
            try {
                readings.add(other.read(typeset, reading, choices));
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw refusals.get(0);
        }
        return readings;
    }

    static List<Expr> formulasOf(Problem problem) {
        if (problem instanceof Problem.Recurrence recurrence) {
            return Stream.concat(recurrence.coefficients().stream().map(Exprs::of), Stream.of(recurrence.forcing()))
                    .toList();
        }
        return problem.differential()
                .map(general -> general.system().formulas())
                .orElse(List.of());
    }

    private Set<String> arbitrary() {
        Set<String> names = new LinkedHashSet<>();
        formulasOf(problem).stream()
                .flatMap(formula -> Trees.nodes(formula).stream())
                .flatMap(node -> GivenFunction.of(node).stream())
                .forEach(function -> names.add(function.letter()));
        return names;
    }

    private Proposal read(Tokens typeset, SpecialReading reading, Choices choices) {
        List<Tokens> rows = DoubleSigns.rows(text, typeset).stream()
                .map(row -> words(reading.calls(row, notes)))
                .toList();
        String variable = variable(rows.get(0));
        if (typeset.any(i -> typeset.is(i, Kind.NUMBER) && typeset.get(i).text().contains("."))) {
            notes.add("Decimals are taken as exact, so a rounded number is not the right one.");
        }
        List<List<Node>> members = rows.stream()
                .flatMap(row -> new AnswerMembers(unknowns, known, notes)
                        .of(statements(row, variable), variable, new Located.Span(0, text.length())).stream())
                .distinct()
                .toList();
        return new Proposal(text, problem, withNumbers(choices, rows.get(0)), variable, members, notes);
    }

    private Tokens words(Tokens calls) {
        Tokens joined = Subscripts.join(Integrals.rewrite(
                AnswerCalls.rewrite(calls, name -> problem instanceof Problem.Recurrence && !known.contains(name))));
        return AnswerWords.split(
                Statements.separate(
                        MatlabMatrices.rewrite(PlainCases.rewrite(
                                withPlainSigns(new ResidueCases(problem.names().variable()).withEquations(joined)))),
                        text,
                        notes),
                known,
                unknowns);
    }

    private List<Node> statements(Tokens tokens, String variable) {
        Set<String> functions = arbitrary();
        Stream.of("Gamma", "gamma").filter(name -> !known.contains(name)).forEach(functions::add);
        boolean switched = formulasOf(problem).stream()
                .flatMap(formula -> Families.in(formula).stream())
                .anyMatch(function -> function.family() instanceof Distribution);
        IntStream.range(0, tokens.size())
                .mapToObj(i -> tokens.get(i).text())
                .filter(word -> switched && Signals.isName(word) && !known.contains(word))
                .forEach(functions::add);
        List<Node> typed = Grammar.formulas(text, tokens, functions, notes).stream()
                .map(statement ->
                        switched ? Signals.readAnswer(statement, List.copyOf(known), variable, text, notes) : statement)
                .toList();
        List<Node> statements = new ArrayList<>(new Abbreviations(problem, unknowns)
                .expand(problem instanceof Problem.Recurrence ? new ResidueCases(variable).joined(typed) : typed));
        statements.removeIf(statement -> isDeclared(statement, typed));
        return statements;
    }

    /** The A of "..., A, B ∈ ℝ", of which the rest is a range. */
    private boolean isDeclared(Node statement, List<Node> all) {
        return statement instanceof Node.Name name
                && !known.contains(name.text())
                && all.get(0) != statement
                && all.get(0).mentions(name.text());
    }

    /** Assignments and rules are equations here, and Maple's a..b is a list. */
    private static Tokens withPlainSigns(Tokens tokens) {
        return tokens.rewrite((i, out) -> {
            Token token = tokens.get(i);
            if (token.is(Kind.ELLIPSIS) && tokens.get(i - 1).isSign()) {
                throw token.unsupported(
                        "The first terms of a series cannot be checked. Write it as a sum over an index.");
            }
            boolean sign = token.is(Kind.ASSIGN)
                    || (token.is(Kind.COLON) && tokens.get(i + 1).gap() != Token.Gap.BREAK);
            if (!sign && !(token.is(Kind.ELLIPSIS) && tokens.get(i + 1).gap() != Token.Gap.BREAK)) {
                return i;
            }
            out.add(sign ? token.as(Kind.EQUALS, "=") : token.as(Kind.COMMA, ","));
            return i + 1;
        });
    }

    /** Where nothing in the problem fixes the variable, the answer may use another. */
    private String variable(Tokens tokens) {
        String own = problem.names().variable();
        Optional<Token> other = IntStream.range(0, tokens.size())
                .mapToObj(tokens::get)
                .filter(token -> token.is(Kind.WORD)
                        && Vocabulary.VARIABLES.contains(token.text())
                        && !token.isWord("y")
                        && !known.contains(token.text()))
                .findFirst();
        if (other.isEmpty()
                || tokens.any(i -> tokens.get(i).text().startsWith(AnswerCalls.PREFIX))
                || tokens.any(i -> tokens.get(i).isWord(own))) {
            return own;
        }
        if (!formulasOf(problem).stream().allMatch(Trees::isConstant)) {
            throw other.get()
                    .invalid("The variable of this problem is " + own + ", not "
                            + other.get().text() + ".");
        }
        notes.add(other.get().text() + " is read as the variable " + own + ".");
        return other.get().text();
    }

    /** In an answer e is Euler's number under any exponent, unless the problem has it as a parameter; E may follow D. */
    private Choices withNumbers(Choices choices, Tokens tokens) {
        Choices all = choices;
        for (String name : Vocabulary.list("e E i I")) {
            boolean parameter = known.contains(name)
                    || (name.equals("E") && tokens.any(i -> tokens.get(i).isWord("D")));
            if (!choices.constants().containsKey(name) && !(parameter && name.equalsIgnoreCase("e"))) {
                all = all.withConstant(name, !parameter);
            }
        }
        return all;
    }
}
