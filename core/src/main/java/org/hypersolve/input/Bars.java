package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.value.Evaluator;

/** Reads log|u| as log(−u), if u is negative at the point of the first condition. Elsewhere the bars are just left out. */
record Bars(Evaluator evaluator, List<String> functions, Scalar point, Set<String> notes) {

    static Node read(Node equation, Script script, List<String> functions, Evaluator evaluator, Set<String> notes) {
        if (!equation.contains(Bars::isLogarithmOfBars)) {
            return equation;
        }
        List<Node> points = new ArrayList<>();
        script.conditions()
                .forEach(clause -> clause.visit(node -> {
                    if (node instanceof Node.Call call
                            && functions.contains(call.name())
                            && Vocabulary.INFINITY.stream().noneMatch(call::mentions)) {
                        points.addAll(call.children());
                    }
                }));
        return points.stream()
                .findFirst()
                .flatMap(node -> evaluator.coefficient(node).constant())
                .map(point -> new Bars(evaluator, functions, point, notes).turned(equation))
                .orElse(equation);
    }

    private static boolean isLogarithmOfBars(Node node) {
        return isCall(node, "log") && isCall(node.children().get(0), "abs");
    }

    private static boolean isCall(Node node, String function) {
        return node instanceof Node.Call call
                && call.children().size() == 1
                && FunctionNames.plain(call.name()).filter(function::equals).isPresent();
    }

    private Node turned(Node node) {
        if (!isLogarithmOfBars(node)
                || functions.stream().anyMatch(node::mentions)
                || !isNegative(node.children().get(0).children().get(0))) {
            return node.map(this::turned);
        }
        notes.add(
                "The absolute value under a logarithm is taken as it is at the first condition, so this holds where its argument is negative.");
        return node.map(bars -> new Node.Negation(bars.children().get(0), bars.span()));
    }

    private boolean isNegative(Node argument) {
        Enclosures values = Enclosures.at(Ball.LEAST_PRECISION);
        return values.ball(evaluator.coefficient(argument).formula(), values.ball(point))
                        .sign()
                < 0;
    }
}
