package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.input.token.Reasons;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Conditions;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Roles;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.value.Arithmetic;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Linear;
import org.hypersolve.operator.Operator;

/** Reads a script as a differential equation with its initial values. */
final class EquationReader {
    private EquationReader() {}

    private record UnknownFunction(String name, String variable) implements Evaluator.Unknown {
        @Override
        public Operator at(Node occurrence) {
            if (occurrence instanceof Node.Call
                    && !(occurrence.children().size() == 1
                            && occurrence.children().get(0).isName(variable))) {
                throw occurrence.unsupported("In the equation, " + name + " can only be taken at " + variable
                        + ". If this is a product, write it with a star.");
            }
            return Operator.ONE;
        }
    }

    static Problem.Equation read(Script script, Optional<String> chosen, Source source) {
        Node equation = script.equation();
        Roles roles = new Roles(equation);
        Optional<String> named = roles.namedVariable(script.mentioned());
        String variable = variable(roles, named, chosen, source);
        String function = roles.function().orElseGet(() -> operand(script, roles.symbols(), variable));
        if (function.equals(variable)) {
            throw equation.invalid(variable + " is the unknown function, so it cannot be the variable.");
        }
        checkLostPowers(equation, variable, roles.symbols());
        Evaluator evaluator = source.evaluator(
                variable,
                roles.function().isPresent() ? new UnknownFunction(function, variable) : Evaluator.Unknown.NONE);
        Linear form = Arithmetic.checked(evaluator.equation(equation), equation);
        if (form.operator().order() < 1) {
            throw equation.invalid(
                    form.is(Linear.Kind.COEFFICIENT)
                            ? Reasons.NO_UNKNOWN
                            : "No derivative is left: they all cancel or have the coefficient zero.");
        }
        if (roles.function().isEmpty() && roles.symbols().contains("theta") && !variable.equals("theta")) {
            source.notes().add("Beside the other operator, theta is read as a parameter.");
        }
        List<InitialValue> values = new ArrayList<>();
        for (Conditions.Condition condition : Conditions.of(script, function, variable)) {
            values.add(new InitialValue(
                    evaluator.constant(condition.point()), condition.order(), evaluator.constant(condition.value())));
        }
        List<String> symbols = new ArrayList<>(List.of(variable));
        if (named.isEmpty()) {
            roles.symbols().stream().filter(name -> !name.equals(variable)).forEach(symbols::add);
            if (!symbols.contains(roles.usualVariable())) {
                symbols.add(roles.usualVariable());
            }
        }
        Names names = source.names(function, variable, symbols);
        return new Problem.Equation(
                form.operator(), form.free().negate(), List.copyOf(values), names, source.allNotes());
    }

    private static String variable(Roles roles, Optional<String> named, Optional<String> chosen, Source source) {
        if (named.isPresent() && chosen.isPresent() && !named.equals(chosen)) {
            source.notes()
                    .add("The variable is " + named.get() + ", which the equation names, not " + chosen.get() + ".");
        }
        return named.or(() -> chosen).orElseGet(() -> {
            String usual = roles.usualVariable();
            List<String> rivals = roles.symbols();
            boolean occurs = rivals.remove(usual);
            if (!Vocabulary.VARIABLES.contains(usual) || (!rivals.isEmpty() && !(occurs && usual.equals("x")))) {
                source.notes().add("The variable is taken to be " + usual + (occurs ? "." : ", which does not occur."));
            }
            return usual;
        });
    }

    /** A name for the function on which a bare operator acts: that of the initial values, if there are any. */
    private static String operand(Script script, List<String> symbols, String variable) {
        List<String> names = new ArrayList<>();
        script.conditions()
                .forEach(clause -> clause.visit(node -> {
                    if (node instanceof Node.Call call && !Vocabulary.isCall(call.name())) {
                        names.add(call.name());
                    }
                }));
        names.addAll(Vocabulary.FUNCTIONS);
        names.removeIf(name -> symbols.contains(name) || name.equals(variable));
        return names.isEmpty() ? "y_0" : names.get(0);
    }

    /** Text copied from a PDF has x2 for x², and reading that as a parameter would solve another equation. */
    private static void checkLostPowers(Node equation, String variable, List<String> symbols) {
        String square = variable + "2";
        if (symbols.contains(square)
                && !symbols.contains(variable + "1")
                && !equation.contains(Node.Power.class::isInstance)) {
            equation.visit(node -> {
                if (node.isName(square)) {
                    throw node.invalid(square + " could be a power or a parameter: write " + variable + "^2 or "
                            + variable + "_2.");
                }
            });
        }
    }
}
