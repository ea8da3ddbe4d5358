package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Reasons;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Vocabulary;

/** Finds the unknown function and the variable of a differential equation. */
public final class Roles {
    private static final Set<String> CONSTANTS = Vocabulary.set("a b c k m n");

    private final Node equation;
    /** How often each name occurs outside a function's brackets. */
    private final Map<String, Integer> names = new LinkedHashMap<>();

    private final Map<String, Node> differentiated = new LinkedHashMap<>();
    private final Map<String, Node> variables = new LinkedHashMap<>();
    private final List<Node.Call> calls = new ArrayList<>();
    private final List<Node.Derivative> derivatives = new ArrayList<>();
    private final List<Node.Derivation> derivations = new ArrayList<>();
    private final Optional<String> function;

    public Roles(Node equation) {
        this.equation = equation;
        equation.visit(this::record);
        if (derivatives.isEmpty() && derivations.isEmpty()) {
            throw equation.invalid(Reasons.NO_UNKNOWN);
        }
        function = findFunction();
        for (Node.Call call : calls) {
            if (function.equals(Optional.of(call.name())) && call.children().size() > 1) {
                throw call.unsupported(Reasons.PARTIAL);
            }
            if (function.equals(Optional.of(call.name())) && call.children().get(0) instanceof Node.Name name) {
                variables.putIfAbsent(name.text(), call);
            }
        }
        if (variables.size() > 1) {
            List<String> both = new ArrayList<>(variables.keySet());
            throw new ArrayList<>(variables.values())
                    .get(1)
                    .unsupported("Both " + both.get(0) + " and " + both.get(1) + " are used as the variable. "
                            + Reasons.PARTIAL);
        }
        function.ifPresent(names::remove);
        if (function.filter(variables::containsKey).isPresent()) {
            throw equation.invalid(function.get() + " is used both as the unknown function and as the variable.");
        }
    }

    private void record(Node node) {
        if (node instanceof Node.Name name) {
            names.merge(name.text(), 1, Integer::sum);
            Limits.checkParameters(names.size() - 2, node);
        } else if (node instanceof Node.Call call
                && !Vocabulary.isCall(call.name())
                && !call.children().isEmpty()) {
            calls.add(call);
        } else if (node instanceof Node.Derivative derivative) {
            derivatives.add(derivative);
            recordVariable(derivative.variable(), node);
            PointValue.of(derivative.operand())
                    .filter(value -> !value.function().equals(derivative.variable()))
                    .ifPresent(value -> differentiated.putIfAbsent(value.function(), node));
        } else if (node instanceof Node.Derivation derivation) {
            derivations.add(derivation);
            recordVariable(derivation.variable(), node);
        }
    }

    private void recordVariable(String variable, Node node) {
        if (!variable.isEmpty() && !variable.equals(Token.NEWTON)) {
            variables.putIfAbsent(variable, node);
        }
    }

    /** Empty for a bare operator. */
    public Optional<String> function() {
        return function;
    }

    private Optional<String> findFunction() {
        List<String> marked = new ArrayList<>(differentiated.keySet());
        if (marked.size() > 1) {
            throw new ArrayList<>(differentiated.values())
                    .get(1)
                    .unsupported("There are two unknown functions, " + marked.get(0) + " and " + marked.get(1)
                            + ". A system is out of scope: give one equation in one function.");
        }
        if (marked.size() == 1) {
            return Optional.of(marked.get(0));
        }
        Set<String> candidates = new LinkedHashSet<>();
        for (Node.Call call : calls) {
            if (call.children().get(0) instanceof Node.Name) {
                candidates.add(call.name());
            }
        }
        if (candidates.isEmpty()) {
            derivatives.forEach(derivative -> derivative.visit(node -> addName(node, candidates)));
            candidates.removeAll(variables.keySet());
            candidates.remove("x");
        }
        if (candidates.isEmpty()) {
            return operand();
        }
        List<String> list = new ArrayList<>(candidates);
        return Vocabulary.FUNCTIONS.stream()
                .filter(candidates::contains)
                .findFirst()
                .or(() -> Optional.of(list.get(list.size() - 1)));
    }

    private static void addName(Node node, Set<String> names) {
        if (node instanceof Node.Name name) {
            names.add(name.text());
        }
    }

    /** The name to which all operators are applied, as in (D² + 1)u. */
    private Optional<String> operand() {
        Set<String> candidates = new LinkedHashSet<>(names.containsKey("y") ? List.of("y") : List.of());
        equation.visit(node -> {
            if (node instanceof Node.Product product) {
                int last = product.links().size() - 1;
                while (product.links().get(last) == Node.Link.OVER) {
                    last--;
                }
                if (product.children().get(last) instanceof Node.Name
                        && product.children().subList(0, last).stream().anyMatch(Roles::hasOperator)) {
                    addName(product.children().get(last), candidates);
                }
            }
        });
        candidates.removeAll(variables.keySet());
        candidates.removeAll(CONSTANTS);
        List<Node> terms = equation.terms();
        return candidates.stream()
                .filter(name -> terms.stream().allMatch(term -> !hasOperator(term) || term.mentions(name)))
                .findFirst();
    }

    private static boolean hasOperator(Node node) {
        return node.contains(Node.Derivation.class::isInstance);
    }

    /** The variable that the derivatives, the function's argument or a wrapper name. */
    public Optional<String> namedVariable(List<String> mentioned) {
        return variables.keySet().stream()
                .findFirst()
                .or(() -> mentioned.stream()
                        .filter(name -> !function.equals(Optional.of(name)))
                        .filter(name -> names.containsKey(name) || Vocabulary.VARIABLES.contains(name))
                        .findFirst());
    }

    /** The names that occur, other than the function's. */
    public List<String> symbols() {
        return new ArrayList<>(names.keySet());
    }

    /** The variable by convention, where nothing names it. */
    public String usualVariable() {
        boolean time = (function.equals(Optional.of("x")) && !names.containsKey("y") && !names.containsKey("z"))
                || derivatives.stream().anyMatch(d -> d.variable().equals(Token.NEWTON));
        if (time && !function.equals(Optional.of("t")) && (names.containsKey("t") || !names.containsKey("x"))) {
            return "t";
        }
        List<String> usual = new ArrayList<>(Vocabulary.VARIABLES);
        usual.retainAll(names.keySet());
        if (usual.size() > 1 && !usual.contains("x")) {
            return usual.stream().filter(this::shapesSingularities).findFirst().orElse(usual.get(0));
        }
        return usual.stream().findFirst().or(this::unusualVariable).orElse("x");
    }

    /** The k of k(1 − k²)y'' + ..., but not that of y'' + k²y. */
    private Optional<String> unusualVariable() {
        boolean euler = derivations.stream().anyMatch(Node.Derivation::euler);
        Optional<String> best = Optional.empty();
        int most = 0;
        for (Map.Entry<String, Integer> entry : names.entrySet()) {
            String name = entry.getKey();
            int count = entry.getValue();
            boolean likely = euler
                    ? isOutsideOperators(name)
                    : count >= (CONSTANTS.contains(name) ? 3 : 2) && shapesSingularities(name);
            if (likely && count > most) {
                best = Optional.of(name);
                most = count;
            }
        }
        return best;
    }

    /** Whether the name is a factor of a whole term, as q is in θ² − q(θ + a)². */
    private boolean isOutsideOperators(String name) {
        return equation.terms().stream().anyMatch(term -> !hasOperator(term) && term.mentions(name))
                || equation.contains(node -> node instanceof Node.Product
                        && hasOperator(node)
                        && node.children().stream().anyMatch(factor -> !hasOperator(factor) && factor.mentions(name)));
    }

    /** Whether the name occurs in a denominator or beside a second derivative. */
    private boolean shapesSingularities(String name) {
        return equation.contains(node -> node instanceof Node.Product product && shapesSingularities(product, name));
    }

    private static boolean shapesSingularities(Node.Product product, String name) {
        boolean leading = product.children().stream().anyMatch(Roles::isHighDerivative);
        for (int i = 0; i < product.children().size(); i++) {
            if ((leading || product.links().get(i) == Node.Link.OVER)
                    && product.children().get(i).mentions(name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHighDerivative(Node node) {
        return (node instanceof Node.Derivative d && d.order() > 1)
                || (node instanceof Node.Power power && hasOperator(power.base()));
    }
}
