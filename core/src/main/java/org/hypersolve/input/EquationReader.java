package org.hypersolve.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Roles;
import org.hypersolve.input.tree.SageValues;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.tree.Signals;
import org.hypersolve.input.value.Arithmetic;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Linear;
import org.hypersolve.input.value.Parameters;

/** Reads a script as one or more differential equations, with their conditions and questions. */
final class EquationReader {
    private EquationReader() {}

    private record UnknownFunctions(List<String> names, String variable) implements Evaluator.Unknowns {
        @Override
        public Linear.Slot at(Node occurrence, int unknown) {
            if (occurrence instanceof Node.Call
                    && !(occurrence.children().size() == 1
                            && occurrence.children().get(0).isName(variable))) {
                throw occurrence.unsupported("In the equation, " + names.get(unknown) + " can only be taken at "
                        + variable + ". If this is a product, write it with a star.");
            }
            return new Linear.Slot(unknown, 0);
        }
    }

    static Problem read(Script script, Optional<String> chosen, Source source) {
        Parameters parameters = source.scope().parameters();
        if (script.equations().stream().anyMatch(EquationReader::hasStiffness)) {
            parameters.readStiffness();
        }
        Roles roles = new Roles(script, parameters::isConstant);
        String variable = variable(roles, roles.namedVariable(), chosen, source);
        List<String> functions =
                roles.functions().isEmpty() ? List.of(operand(script, roles.symbols(), variable)) : roles.functions();
        if (functions.contains(variable)) {
            throw script.equations()
                    .get(0)
                    .invalid(variable + " is an unknown function, so it cannot be the variable.");
        }
        if (roles.functions().isEmpty() && roles.symbols().contains("theta") && !variable.equals("theta")) {
            source.notes().add("Beside the other operator, theta is read as a parameter.");
        }
        Evaluator evaluator =
                new Evaluator(source.scope(), variable, new UnknownFunctions(roles.functions(), variable));
        List<Linear> forms = new ArrayList<>();
        List<Node> equations = script.equations().stream()
                .map(equation -> Signals.read(
                        equation, roles.functions(), variable, source.scope().text(), source.notes()))
                .toList();
        for (Node equation : equations) {
            checkLostPowers(equation, variable, roles.symbols());
            forms.add(Arithmetic.checked(
                    evaluator.equation(Bars.read(equation, script, functions, evaluator, source.notes())), equation));
        }
        Forms.check(forms, script.equations(), functions);
        script.checkMentioned(functions, variable);
        Script whole = script.withConditions(SageValues.conditions(
                script.sageValues(), functions, forms.get(0).order()));
        Limits.check(
                whole.conditions().size(), Limits.CONDITIONS, "The number of conditions and questions", source.whole());
        ConditionReader asked =
                new ConditionReader(whole, functions, orders(forms, functions.size()), variable, source.scope());
        Names names = source.names(functions, variable, symbols(roles, variable));
        return Forms.problem(
                forms,
                functions,
                asked,
                names,
                source.allNotes(),
                Wording.of(equations, functions, variable, source.scope()));
    }

    private static List<Integer> orders(List<Linear> forms, int unknowns) {
        return IntStream.range(0, unknowns)
                .mapToObj(j -> forms.stream()
                        .mapToInt(form -> form.coefficients(j).size() - 1)
                        .max()
                        .orElseThrow())
                .toList();
    }

    /** The names that the user may choose as the variable. */
    private static List<String> symbols(Roles roles, String variable) {
        Set<String> symbols = new LinkedHashSet<>(List.of(variable));
        if (roles.namedVariable().isEmpty()) {
            roles.symbols().stream()
                    .filter(name -> !Parameters.isAmbiguous(name))
                    .forEach(symbols::add);
            symbols.add(roles.usualVariable());
        }
        return List.copyOf(symbols);
    }

    /** Whether E and I stand side by side in a product, as a beam's stiffness does: E I, or I E before a fourth derivative. */
    private static boolean hasStiffness(Node equation) {
        boolean beam = equation.contains(node -> node instanceof Node.Derivative derivative && derivative.order() == 4);
        return equation.contains(node -> node instanceof Node.Product
                && IntStream.range(1, node.children().size()).anyMatch(i -> {
                    Node left = node.children().get(i - 1);
                    Node right = node.children().get(i);
                    return (left.isName("E") && right.isName("I")) || (beam && left.isName("I") && right.isName("E"));
                }));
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

            if (!Vocabulary.VARIABLES.contains(usual)
                    || usual.equals("y")
                    || roles.isSurprising(usual)
                    || (!rivals.isEmpty() && !(occurs && usual.equals("x")))) {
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

    /** Text copied from a PDF has x2 for x² and e2x for e²ˣ, and reading that as a parameter would solve another equation. */
    private static void checkLostPowers(Node equation, String variable, List<String> symbols) {
        boolean powers = equation.contains(Node.Power.class::isInstance);
        equation.visit(node -> {
            for (int i = 1;
                    !powers
                            && node instanceof Node.Product product
                            && i < node.children().size();
                    i++) {
                if (node.children().get(i - 1) instanceof Node.Name name
                        && name.text().length() == 2
                        && name.text().charAt(0) == 'e'
                        && Characters.isDigit(name.text().charAt(1))
                        && product.links().get(i) == Node.Link.TIGHT
                        && node.children().get(i).isName(variable)) {
                    throw name.invalid("This could be an exponential or a product: write e^("
                            + name.text().charAt(1) + variable + ") or " + name.text() + "*" + variable + ".");
                }
            }
        });
        String square = variable + "2";
        if (symbols.contains(square) && !symbols.contains(variable + "1") && !powers) {
            equation.visit(node -> {
                if (node.isName(square)) {
                    throw node.invalid(square + " could be a power or a parameter: write " + variable + "^2 or "
                            + variable + "_2.");
                }
            });
        }
    }
}
