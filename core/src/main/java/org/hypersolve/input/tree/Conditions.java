package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;

/** Reads the statements beside the equation as initial values. */
public final class Conditions {
    /** A derivative's value at a point, not yet evaluated. */
    public record Condition(Node point, int order, Node value) {}

    private Conditions() {}

    public static List<Condition> of(Script script, String function, String variable) {
        List<Condition> conditions = new ArrayList<>();
        List<Node> clauses = script.conditions();
        // In "x = 0, y = 1" and "y = 1 at x = 0" the point is a clause of its own.
        Optional<Node> point = clauses.stream()
                .flatMap(clause -> point(clause, variable).stream())
                .findFirst();
        boolean pointUsed = point.isEmpty();
        for (Node clause : clauses) {
            if (point(clause, variable).isPresent()) {
                point = point(clause, variable);
                continue;
            }
            List<Node> sides = new ArrayList<>(clause instanceof Node.Relation ? clause.children() : List.of());
            List<Node> values = new ArrayList<>(sides);
            values.removeIf(side -> side.mentions(function));
            sides.removeIf(side -> !side.mentions(function));
            if (values.size() != 1 || sides.isEmpty()) {
                throw notACondition(clause, function, variable);
            }
            for (Node side : sides) {
                PointValue left = PointValue.of(side).orElseThrow(() -> notACondition(clause, function, variable));
                Optional<Node> own = left.point().filter(node -> !node.isName(variable));
                pointUsed |= own.isEmpty();
                Node at = (own.isPresent() ? own : point)
                        .filter(node -> !node.mentions(variable))
                        .orElseThrow(() -> notACondition(clause, function, variable));
                Limits.checkOrder(left.order(), side);
                conditions.add(new Condition(at, left.order(), values.get(0)));
            }
        }
        if (!pointUsed) {
            throw point.orElseThrow()
                    .invalid(variable + " is the variable, and no value of " + function + " is given at this point.");
        }
        conditions.addAll(sage(script.sageValues()));
        return conditions;
    }

    private static Optional<Node> point(Node clause, String variable) {
        List<Node> sides = clause.children();
        return clause instanceof Node.Relation
                        && sides.size() == 2
                        && sides.get(0).isName(variable)
                ? Optional.of(sides.get(1))
                : Optional.empty();
    }

    /** [x0, y0, y1] gives derivatives at one point; [x0, y0, x1, y1] gives values at two. */
    private static List<Condition> sage(List<Node> values) {
        if (values.size() == 4) {
            return List.of(
                    new Condition(values.get(0), 0, values.get(1)), new Condition(values.get(2), 0, values.get(3)));
        }
        List<Condition> conditions = new ArrayList<>();
        for (int i = 1; i < values.size(); i++) {
            conditions.add(new Condition(values.get(0), i - 1, values.get(i)));
        }
        return conditions;
    }

    private static InputException notACondition(Node clause, String function, String variable) {
        boolean atPoint = clause.contains(
                node -> node instanceof Node.Call call && call.name().equals(function) && !call.mentions(variable));
        if (atPoint) {
            return clause.unsupported("A condition must give one value, as " + function + "(0) = 1 does.");
        }
        if (clause instanceof Node.Relation) {
            return clause.unsupported(
                    "This is a second equation. A system is out of scope: give one equation, with or without initial values.");
        }
        return clause.invalid("This is neither part of the equation nor an initial value.");
    }
}
