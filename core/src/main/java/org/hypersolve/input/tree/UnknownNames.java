package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;

/** Finds the unknown functions of one or more differential equations. */
final class UnknownNames {
    /** Names that people give to the unknowns of one system. */
    private static final List<List<String>> KIN = List.of(Vocabulary.list("x y z"), Vocabulary.list("u v w"));
    /** Names that people give to a function that is known. */
    private static final Set<String> GIVEN = Vocabulary.set("f g h p q r F G V E");

    private final List<Node> equations;
    /** The highest derivative of each name that has one. */
    private final Map<String, Integer> orders = new LinkedHashMap<>();

    private final Set<String> applied = new LinkedHashSet<>();
    private final Set<String> bare = new LinkedHashSet<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> underDerivatives = new LinkedHashSet<>();

    UnknownNames(List<Node> equations) {
        this.equations = equations;
        equations.forEach(equation -> equation.visit(this::record));
        bare.removeAll(variables);
        underDerivatives.removeAll(variables);
    }

    private void record(Node node) {
        if (node instanceof Node.Name name) {
            bare.add(name.text());
        } else if (node instanceof Node.Call call
                && !Vocabulary.isCall(call.name())
                && !call.children().isEmpty()
                && call.children().get(0) instanceof Node.Name argument) {
            applied.add(call.name());
            variables.add(argument.text());
        } else if (node instanceof Node.Derivative derivative) {
            variables.add(derivative.variable());
            PointValue.of(derivative)
                    .filter(value -> !value.function().equals(derivative.variable()))
                    .ifPresent(value -> orders.merge(value.function(), value.order(), Math::max));
            derivative.visit(inner -> addName(inner, underDerivatives));
        } else if (node instanceof Node.Derivation derivation) {
            variables.add(derivation.variable());
        } else if (equations.size() > 1) {
            PointValue.afterOperator(node).ifPresent(value -> orders.merge(value.function(), value.order(), Math::max));
        }
    }

    private static void addName(Node node, Set<String> names) {
        if (node instanceof Node.Name name) {
            names.add(name.text());
        }
    }

    /**
     * In the order in which they are first differentiated; empty for a bare operator.
     *
     * @param sought the names that a wrapper lists or that conditions speak of
     */
    List<String> find(Collection<String> sought) {
        List<String> found = new ArrayList<>(orders.keySet());
        found.removeIf(name -> found.size() > equations.size() && isGiven(name, sought));
        if (equations.size() == 1 && found.isEmpty()) {
            unmarked(sought).ifPresent(found::add);
        }
        for (String name : others(sought)) {
            if (equations.size() > 1
                    && !found.contains(name)
                    && (found.size() < equations.size() || isMissingUnknown(name, found))) {
                found.add(name);
            }
        }
        Located whole = equations.get(0).to(equations.get(equations.size() - 1));
        Limits.check(Math.max(found.size(), equations.size()), Limits.UNKNOWNS, "The size of the system", whole);
        if (found.size() > equations.size()) {
            throw whole.unsupported("The system is underdetermined: it has " + found.size() + " unknown functions, "
                    + String.join(", ", found) + ", and only "
                    + (equations.size() == 1 ? "one equation" : equations.size() + " equations")
                    + ". Add an equation, or call a function that is known f, with its argument.");
        }
        return found;
    }

    /** The f of y'' + y = f'(x). */
    private boolean isGiven(String name, Collection<String> sought) {
        if ((name.equals("delta") || GIVEN.contains(name)) && isComposed(name)) {
            return true;
        }
        if (!applied.contains(name) || bare.contains(name) || sought.contains(name)) {
            return false;
        }
        return orders.keySet().stream()
                .filter(other -> !other.equals(name))
                .anyMatch(other -> sought.contains(other)
                        || (GIVEN.contains(name) && !GIVEN.contains(other))
                        || (equations.size() == 1 && isAloneOnTheRight(name, other)));
    }

    /** Whether the name stands at an argument such as t − 1, as no unknown can. */
    private boolean isComposed(String name) {
        return equations.stream()
                .anyMatch(equation -> equation.contains(node -> node instanceof Node.Call call
                        && call.name().equals(name)
                        && call.children().size() == 1
                        && !(call.children().get(0) instanceof Node.Name)
                        && call.children().get(0).contains(Node.Name.class::isInstance)));
    }

    /** The input x of y' + y = x'(t) + x(t). */
    private boolean isAloneOnTheRight(String name, String other) {
        List<Node> sides = equations.get(0).children();
        return equations.get(0) instanceof Node.Relation
                && !sides.get(0).mentions(name)
                && !sides.get(1).mentions(other)
                && sides.get(0).terms().size() > 1;
    }

    /** The names without a derivative of their own that could be unknowns, the likeliest first. */
    private List<String> others(Collection<String> sought) {
        Set<String> others = new LinkedHashSet<>(sought);
        Set<String> all = new LinkedHashSet<>(applied);
        all.addAll(bare);
        others.retainAll(all);
        all.stream().filter(name -> isKin(name, orders.keySet())).forEach(others::add);
        if (orders.isEmpty()) {
            all.stream()
                    .filter(name -> isKin(name, List.of("x", "u")) || isKin(name, List.of("x1", "y1")))
                    .forEach(others::add);
        }
        others.addAll(applied);
        all.stream().filter(Vocabulary.FUNCTIONS::contains).forEach(others::add);
        others.removeAll(variables);
        return new ArrayList<>(others);
    }

    /** The z of x' = y, y' = z: named as the unknowns are, and a term of its own. */
    private boolean isMissingUnknown(String name, List<String> found) {
        boolean couldBeVariable = name.equals("x") && !applied.contains(name);
        return isKin(name, found)
                && !couldBeVariable
                && equations.stream()
                        .flatMap(equation -> equation.terms().stream())
                        .filter(term -> term.mentions(name))
                        .allMatch(term -> found.stream().noneMatch(term::mentions)
                                && !term.contains(node -> (node instanceof Node.Power
                                                || node instanceof Node.Call call
                                                        && !call.name().equals(name))
                                        && node.mentions(name)));
    }

    private static boolean isKin(String name, Collection<String> names) {
        String stem = stem(name);
        return names.stream()
                .anyMatch(other -> KIN.stream().anyMatch(kin -> kin.contains(name) && kin.contains(other))
                        || (!stem.equals(name)
                                && !stem(other).equals(other)
                                && stem(other).equals(stem)
                                && !name.endsWith("0")));
    }

    /** The y of y1 and y_1. */
    private static String stem(String name) {
        int letters = Characters.skipLetters(name, 0);
        int digits = Characters.at(name, letters) == '_' ? letters + 1 : letters;
        return Characters.skipDigits(name, digits) == name.length() ? name.substring(0, letters) : name;
    }

    /** The function of one equation in which no prime stands on a name. */
    private Optional<String> unmarked(Collection<String> sought) {
        Set<String> candidates = new LinkedHashSet<>(underDerivatives);
        candidates.remove("x");
        if (!applied.isEmpty() && candidates.stream().noneMatch(name -> name.equals("y") || name.equals("u"))) {
            candidates = applied;
        }
        Optional<String> operand = operand();
        if (candidates.isEmpty() || (underDerivatives.isEmpty() && operand.isPresent())) {
            return operand;
        }
        List<String> list = new ArrayList<>(candidates);
        return Stream.concat(sought.stream(), Vocabulary.FUNCTIONS.stream())
                .filter(list::contains)
                .findFirst()
                .or(() -> Optional.of(list.get(list.size() - 1)));
    }

    /** The name to which all operators are applied, as in (D² + 1)u. */
    private Optional<String> operand() {
        Node equation = equations.get(0);
        Set<String> candidates = new LinkedHashSet<>(bare.contains("y") ? List.of("y") : List.of());
        equation.visit(node -> {
            if (node instanceof Node.Product product) {
                int last = product.links().size() - 1;
                while (product.links().get(last) == Node.Link.OVER) {
                    last--;
                }
                if (product.children().subList(0, last).stream().anyMatch(Node::hasOperator)) {
                    addName(product.children().get(last), candidates);
                }
            }
        });
        candidates.removeAll(variables);
        candidates.removeAll(Roles.CONSTANTS);
        List<Node> terms = equation.terms();
        return candidates.stream()
                .filter(name -> terms.stream().allMatch(term -> !term.hasOperator() || term.mentions(name)))
                .findFirst();
    }
}
