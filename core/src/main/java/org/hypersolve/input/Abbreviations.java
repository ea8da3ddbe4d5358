package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.tree.Node;

/** Writes out the names that an answer defines for itself, as in A cos ωt, ω = √(k/m). */
record Abbreviations(Problem problem, List<String> unknowns) {

    List<Node> expand(List<Node> typed) {
        List<Node> statements = new ArrayList<>(typed);
        for (int i = 0; i < statements.size() && statements.size() <= Limits.UNKNOWNS; i++) {
            Node statement = statements.get(i);
            if (!(statement instanceof Node.Relation)
                    || !(statement.children().get(0) instanceof Node.Name name)
                    || unknowns.contains(name.text())) {
                continue;
            }
            if (problem.names().parameters().contains(name.text())) {
                throw statement.unsupported(name.text() + " is a parameter of the problem: give it its value there.");
            }
            Node body = statement.children().get(statement.children().size() - 1);
            if (!body.mentions(name.text())
                    && statements.stream().anyMatch(other -> other != statement && other.mentions(name.text()))) {
                statements.replaceAll(other -> other == statement ? other : checked(other.with(name.text(), body)));
                if (!isSolutionName(name.text()) || statements.stream().anyMatch(this::namesAnUnknown)) {
                    statements.remove(i--);
                }
            }
        }
        return statements;
    }

    /** The y1 of y1 = eˣ, y2 = x·y1 is a solution too. */
    private boolean isSolutionName(String name) {
        return unknowns.stream().anyMatch(name::startsWith);
    }

    private boolean namesAnUnknown(Node statement) {
        return statement instanceof Node.Relation
                && unknowns.stream().anyMatch(statement.children().get(0)::mentions);
    }

    private static Node checked(Node statement) {
        size(statement, 0);
        return statement;
    }

    private static int size(Node node, int depth) {
        Limits.checkNesting(depth / 2, node);
        int size = 1;
        for (Node child : node.children()) {
            size += size(child, depth + 1);
            Limits.check(size, Limits.TOKENS, "With all definitions written out, the count of symbols", node);
        }
        return size;
    }
}
