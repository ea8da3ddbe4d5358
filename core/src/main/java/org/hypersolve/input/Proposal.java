package org.hypersolve.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.value.ConstantField;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Scope;

/** An answer that a reader proposes for a problem: one or more formulas, in the problem's names and free constants. */
public final class Proposal {
    private final String text;
    private final Problem problem;
    private final Choices choices;
    private final String variable;
    /** For each solution, its formula for each unknown. */
    private final List<List<Node>> members;

    private final List<Expr> formulas;
    private final List<String> constants;
    private final List<String> notes;

    Proposal(
            String text,
            Problem problem,
            Choices choices,
            String variable,
            List<List<Node>> members,
            Set<String> notes) {
        this.text = text;
        this.problem = problem;
        this.choices = choices;
        this.variable = variable;
        this.members = members;
        Scope scope = scope(Map.of(), notes);
        this.formulas = evaluate(scope);
        this.constants = scope.parameters().names().stream()
                .filter(name -> !problem.names().parameters().contains(name) && !name.equals(variable))
                .toList();
        if (!constants.isEmpty()) {
            notes.add(String.join(", ", constants)
                    + (constants.size() == 1 ? " is read as a free constant." : " are read as free constants."));
        }
        this.notes = List.copyOf(notes);
    }

    /** Tuples, for a system. */
    public List<Expr> formulas() {
        return formulas;
    }

    /** The names that the problem does not have. */
    public List<String> constants() {
        return constants;
    }

    /** Which reading was taken where there was a choice. */
    public List<String> notes() {
        return notes;
    }

    /** The formulas with values for some of the constants; empty if they then have none. */
    public Optional<List<Expr>> with(Map<String, Scalar> values) {
        try {
            return Optional.of(evaluate(scope(values, new LinkedHashSet<>())));
        } catch (InputException undefined) {
            return Optional.empty();
        }
    }

    /** The first solution at a point, as a function of one of its constants; empty if it has no value there. */
    public Optional<List<Expr>> asFunctionOf(String constant, Scalar point) {
        try {
            Evaluator evaluator = new Evaluator(
                    scope(Map.of(variable, point), new LinkedHashSet<>()), constant, Evaluator.Unknowns.NONE);
            return Optional.of(members.get(0).stream()
                    .map(node -> evaluator.coefficient(node).formula())
                    .toList());
        } catch (InputException undefined) {
            return Optional.empty();
        }
    }

    private Scope scope(Map<String, Scalar> values, Set<String> gathered) {
        ConstantField field = new ConstantField(gathered);
        List<Scalar> scalars = new ArrayList<>();
        AnswerReader.formulasOf(problem).forEach(formula -> scalars.addAll(Trees.scalars(formula)));
        scalars.forEach(field::include);
        return Parser.scope(text, choices, values, field, gathered).forAnswer();
    }

    private List<Expr> evaluate(Scope scope) {
        Evaluator evaluator = new Evaluator(scope, variable, Evaluator.Unknowns.NONE);
        return members.stream()
                .map(member -> Exprs.tuple(member.stream()
                        .map(node -> evaluator.coefficient(node).formula())
                        .toList()))
                .toList();
    }
}
