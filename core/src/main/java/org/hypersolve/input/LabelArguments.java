package org.hypersolve.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.tree.Node;

/** Writes a(k) = F(k), a_k = F(k) and a(n + 1) = F(n) in the problem's own variable. */
record LabelArguments(String unknown, String variable, Set<String> known, Set<String> notes) {
    Node plain(Node statement) {
        if (!(statement instanceof Node.Relation)) {
            return statement;
        }
        Node left = statement.children().get(0);
        Node right = statement.children().get(statement.children().size() - 1);
        return argument(left, right)
                .<Node>map(argument -> new Node.Relation(
                        List.of(new Node.Name(unknown, left.span()), at(argument, right)), statement.span()))
                .orElse(statement);
    }

    private Optional<Node> argument(Node left, Node right) {
        if (left instanceof Node.Name name && name.text().startsWith(unknown + "_")) {
            String index = name.text().substring(unknown.length() + 1);
            return Optional.<Node>of(new Node.Name(index, left.span()))
                    .filter(any -> right.mentions(index) && !right.mentions(variable) && !known.contains(index));
        } else if (left instanceof Node.Call call
                && call.name().equals(unknown)
                && call.children().size() == 1) {
            return Optional.of(call.children().get(0));
        }
        boolean applied = left instanceof Node.Product product
                && product.children().size() == 2
                && product.children().get(0).isName(unknown)
                && product.links().get(1) == Node.Link.TIGHT
                && product.end() > product.children().get(1).end();
        return applied ? Optional.of(left.children().get(1)) : Optional.empty();
    }

    private Node at(Node argument, Node right) {
        Node own = new Node.Name(variable, argument.span());
        if (argument.isName(variable)) {
            return right;
        } else if (argument instanceof Node.Name name && !known.contains(name.text()) && !right.mentions(variable)) {
            notes.add(name.text() + " is read as the variable " + variable + ".");
            return right.with(name.text(), own);
        } else if (argument instanceof Node.Sum
                && argument.children().size() == 2
                && argument.children().get(0).isName(variable)
                && !argument.children().get(1).mentions(variable)) {
            notes.add(
                    "The formula is shifted, to give " + unknown + "(" + variable + "). For a product, write a star.");
            Node shift = argument.children().get(1);
            return right.with(
                    variable, new Node.Sum(List.of(own, new Node.Negation(shift, shift.span())), argument.span()));
        }
        throw argument.invalid("Write the answer as " + unknown + "(" + variable + ") = ..., without any condition.");
    }
}
