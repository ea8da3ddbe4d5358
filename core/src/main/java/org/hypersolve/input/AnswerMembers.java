package org.hypersolve.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Vectors;

/** Sorts the statements of an answer into solutions, each with a formula for every unknown. */
record AnswerMembers(List<String> unknowns, Set<String> known, Set<String> notes) {
    /** The subscripts of a particular solution, and of the general one of the homogeneous equation. */
    private static final String PARTICULAR = "p";

    private static final Set<String> HOMOGENEOUS = Vocabulary.set("h c");

    List<List<Node>> of(List<Node> typed, String variable, Located whole) {
        List<Node> statements = typed.stream()
                .map(statement -> unknowns.size() == 1
                        ? new LabelArguments(unknowns.get(0), variable, known, notes).plain(statement)
                        : statement)
                .map(this::explicit)
                .toList();
        Map<String, List<Node>> parts = bySubscript(statements);
        List<List<Node>> members = new ArrayList<>();
        List<Node> plain = parts.get("");
        if (plain != null && parts.size() > 1) {
            notes.add("The formulas with a subscript are taken for steps, and only " + String.join(", ", unknowns)
                    + " is checked.");
            collect(plain, members, whole);
        } else if (parts.containsKey(PARTICULAR) && parts.size() > 1) {
            members.add(general(parts, whole));
        } else if (parts.size() > 1) {
            parts.values().forEach(part -> collect(part, members, whole));
        } else {
            collect(statements, members, whole);
        }
        if (members.isEmpty()) {
            throw whole.invalid("Enter a formula in " + variable + ".");
        }
        Limits.check(members.size(), Limits.UNKNOWNS, "The number of formulas", whole);
        for (Node formula : members.stream().flatMap(List::stream).toList()) {
            unknowns.stream().filter(formula::mentions).findFirst().ifPresent(unknown -> {
                throw formula.invalid(
                        "The answer should be a formula in " + variable + ", without " + unknown + " itself.");
            });
        }
        return members;
    }

    /** The statements x1 = ..., y1 = ..., x_p = ... by what follows the unknown's name; empty unless all are of this kind. */
    private Map<String, List<Node>> bySubscript(List<Node> statements) {
        Map<String, List<Node>> parts = new LinkedHashMap<>();
        for (Node statement : statements) {
            String label = label(statement).orElse("").replace("_", "");
            Optional<String> unknown = unknowns.stream()
                    .map(name -> name.replace("_", ""))
                    .filter(label::startsWith)
                    .max(Comparator.comparing(String::length));
            if (unknown.isEmpty()) {
                return Map.of();
            }
            Node name = new Node.Name(unknown.get(), statement.span());
            parts.computeIfAbsent(label.substring(unknown.get().length()), subscript -> new ArrayList<>())
                    .add(new Node.Relation(List.of(name, right(statement)), statement.span()));
        }
        return parts;
    }

    /** Beside y_p, the part y_h or y_c is added as it is, and each other solution with a constant. */
    private List<Node> general(Map<String, List<Node>> parts, Located whole) {
        List<List<Node>> terms = new ArrayList<>();
        parts.forEach((subscript, part) -> {
            List<List<Node>> members = new ArrayList<>();
            collect(part, members, whole);
            for (List<Node> member : members) {
                boolean complete = subscript.equals(PARTICULAR) || HOMOGENEOUS.contains(subscript);
                terms.add(complete ? member : withConstant(member, "C" + (terms.size() + 1)));
            }
        });
        return IntStream.range(0, unknowns.size())
                .<Node>mapToObj(j ->
                        new Node.Sum(terms.stream().map(term -> term.get(j)).toList(), whole.to(whole)))
                .toList();
    }

    private List<Node> withConstant(List<Node> member, String constant) {
        return known.contains(constant)
                ? withConstant(member, constant + "0")
                : member.stream()
                        .<Node>map(formula -> new Node.Product(
                                List.of(new Node.Name(constant, formula.span()), formula),
                                List.of(Node.Link.TIMES, Node.Link.TIMES),
                                formula.span()))
                        .toList();
    }

    /** x·y = ... and ln y = ..., solved for y. */
    private Node explicit(Node statement) {
        if (!(statement instanceof Node.Relation) || unknowns.size() > 1) {
            return statement;
        }
        Node left = statement.children().get(0);
        boolean named = label(statement)
                .filter(name -> !left.mentions(unknowns.get(0)) || name.equals(unknowns.get(0)))
                .isPresent();
        if (named || left instanceof Node.Items || !left.mentions(unknowns.get(0))) {
            return statement;
        }
        notes.add("The relation is solved for " + unknowns.get(0) + ".");
        return new Node.Relation(
                List.of(
                        new Node.Name(unknowns.get(0), left.span()),
                        Isolation.of(unknowns.get(0), left, right(statement))),
                statement.span());
    }

    private void collect(List<Node> items, List<List<Node>> members, Located whole) {
        boolean flat = items.stream().noneMatch(item -> value(item) instanceof Node.Items);
        if (unknowns.size() > 1 && flat && !items.isEmpty()) {
            members.add(components(items, whole));
            return;
        }
        for (Node item : items) {
            Node value = value(item);
            if (value instanceof Node.Items) {
                collect(value.children(), members, value);
            } else if (unknowns.size() == 1) {
                members.add(List.of(value));
            } else {
                throw item.invalid(
                        "A solution of this system needs a formula for each of " + String.join(", ", unknowns) + ".");
            }
        }
    }

    private static Node right(Node item) {
        return item instanceof Node.Relation
                ? item.children().get(item.children().size() - 1)
                : item;
    }

    /** What stands to the right of "y =", with any sum of vectors written out. */
    private Node value(Node item) {
        Node right = right(item);
        if (item instanceof Node.Relation
                && label(item).isEmpty()
                && !(item.children().get(0) instanceof Node.Items)) {
            throw item.children()
                    .get(0)
                    .invalid("Only a name, such as " + unknowns.get(0) + ", can stand before the equals sign.");
        }
        Node body = right instanceof Node.Call call
                        && call.name().equals(AnswerCalls.PREFIX + "Function")
                        && call.children().size() == 2
                ? call.children().get(1)
                : right;
        return body instanceof Node.Items ? body : Vectors.entries(body);
    }

    /** The y of y = ... and of y(x) = ..., which the grammar takes for a product. */
    private static Optional<String> label(Node item) {
        Node left = item instanceof Node.Relation ? item.children().get(0) : item;
        Node head = left instanceof Node.Product
                        && left.children().size() == 2
                        && left.children().get(1) instanceof Node.Name
                        && left.end() > left.children().get(1).end()
                ? left.children().get(0)
                : left;
        return Optional.ofNullable(
                left == item
                        ? null
                        : head instanceof Node.Name name
                                ? name.text()
                                : head instanceof Node.Call call ? call.name() : null);
    }

    /** By their names if they have those of the unknowns, and else in their order. */
    private List<Node> components(List<Node> items, Located place) {
        if (items.size() != unknowns.size()) {
            throw place.invalid(
                    "A solution of this system needs a formula for each of " + String.join(", ", unknowns) + ".");
        }
        List<String> labels = items.stream()
                .flatMap(item -> label(item).stream())
                .map(name -> name.replace("_", ""))
                .toList();
        List<String> wanted =
                unknowns.stream().map(name -> name.replace("_", "")).toList();
        if (!labels.isEmpty() && !labels.containsAll(wanted)) {
            throw place.invalid("The unknowns of this system are " + String.join(", ", unknowns) + ".");
        }
        return IntStream.range(0, items.size())
                .mapToObj(j -> value(items.get(labels.isEmpty() ? j : labels.indexOf(wanted.get(j)))))
                .toList();
    }
}
