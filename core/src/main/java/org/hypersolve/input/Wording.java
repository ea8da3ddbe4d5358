package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.SpecialCalls;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.value.Quotients;
import org.hypersolve.input.value.Scope;

/**
 * The equations or the recurrence in the user's own grouping and indices, for display. Every denominator is marked as it
 * was read.
 *
 * @param equations none, if the problem was not typed or is too long to show so
 * @param values those that the user gave to parameters
 * @param subscripts whether a sequence was typed with its index as a subscript
 */
public record Wording(List<Node> equations, Map<String, Scalar> values, boolean subscripts) {
    public static final Wording NONE = new Wording(List.of(), Map.of(), false);

    private static final int MOST_NODES = 3_000;

    /** The bars of log|u| are not read as they stand. */
    private static boolean hasDroppedBars(Node.Call call) {
        return FunctionNames.plain(call.name()).equals(Optional.of("log"))
                && call.children().stream()
                        .anyMatch(argument -> argument instanceof Node.Call inner
                                && inner.name().equalsIgnoreCase("abs"));
    }

    /** An operator alone is shown acting on the function. */
    static Wording of(List<Node> equations, List<String> unknowns, String variable, Scope scope) {
        List<Node> nodes = new ArrayList<>();
        equations.forEach(equation -> equation.visit(nodes::add));
        if (nodes.size() > MOST_NODES
                || nodes.stream()
                        .anyMatch(node -> node instanceof Node.Call call
                                && (call.name().equalsIgnoreCase("piecewise")
                                        || call.name().startsWith(SpecialCalls.PREFIX)
                                        || List.of("If", "Boole").contains(call.name())
                                        || hasDroppedBars(call)))) {
            return NONE;
        }
        List<Node> marked = new ArrayList<>();
        for (Node equation : equations) {
            Node node = Quotients.marked(equation, unknowns, variable, scope);
            if (unknowns.stream().noneMatch(node::mentions)) {
                if (node instanceof Node.Relation) {
                    return NONE;
                }
                node = new Node.Product(
                        List.of(node, new Node.Name(unknowns.get(0), node.span())),
                        List.of(Node.Link.TIMES, Node.Link.TIMES),
                        node.span());
            }
            marked.add(
                    node instanceof Node.Relation
                            ? node
                            : new Node.Relation(
                                    List.of(node, new Node.Numeral(Rational.ZERO, node.span())), node.span()));
        }
        return new Wording(
                List.copyOf(marked),
                scope.parameters().values(),
                nodes.stream()
                        .anyMatch(node -> node instanceof Node.Call call
                                && unknowns.contains(call.name())
                                && call.excerpt(scope.text()).contains("_")
                                && !call.name().contains("_")));
    }
}
