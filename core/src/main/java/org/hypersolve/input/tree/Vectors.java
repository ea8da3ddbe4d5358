package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Vocabulary;

/** Writes statements with matrices and vectors, such as Y' = [[0, 1], [−t, 0]]·Y and Y(0) = [1, 0], out by components. */
public final class Vectors {
    /**
     * A matrix by its rows; a vector is one column, and a scalar is alone.
     *
     * @param size about the number of nodes in one entry
     */
    private record Table(List<List<Node>> rows, double size) {
        static Table of(Node scalar) {
            return new Table(List.of(List.of(scalar)), 1);
        }

        int width() {
            return rows.get(0).size();
        }

        boolean isScalar() {
            return rows.size() == 1 && width() == 1;
        }

        Node at(int i, int j) {
            return isScalar() ? rows.get(0).get(0) : rows.get(i).get(j);
        }

        static Table build(int height, int width, double size, BiFunction<Integer, Integer, Node> entry) {
            return new Table(
                    IntStream.range(0, height)
                            .mapToObj(i -> IntStream.range(0, width)
                                    .mapToObj(j -> entry.apply(i, j))
                                    .toList())
                            .toList(),
                    size);
        }

        Table map(UnaryOperator<Node> function) {
            return build(rows.size(), width(), size + 1, (i, j) -> function.apply(at(i, j)));
        }
    }

    /** The components of each name that stands for a vector. */
    private final Map<String, List<Node>> components = new LinkedHashMap<>();

    private Vectors() {}

    /** Adds to the notes what the components of an unknown vector are called. */
    static List<Node> expand(List<Node> clauses, Set<String> notes) {
        if (clauses.stream().noneMatch(Vectors::hasTable)) {
            return clauses;
        }
        Vectors vectors = new Vectors();
        List<Node> rest = new ArrayList<>(clauses);
        rest.removeIf(vectors::takesAsDefinition);
        rest.forEach(clause -> vectors.nameUnknown(clause, clauses, notes));
        return rest.stream()
                .flatMap(clause -> vectors.statements(clause).stream())
                .toList();
    }

    /** A sum of multiples of vectors as the list of its entries; a scalar as it is. */
    public static Node entries(Node node) {
        List<Node> entries = hasTable(node) ? new Vectors().statements(node) : List.of(node);
        return entries.size() == 1 ? entries.get(0) : new Node.Items(entries, node.span());
    }

    /** The arguments of a function may be lists without being vectors. */
    private static boolean hasTable(Node node) {
        for (Node child : node instanceof Node.Call ? List.<Node>of() : node.children()) {
            if (node instanceof Node.Items || hasTable(child)) {
                return true;
            }
        }
        return false;
    }

    /** Y = (x, y) */
    private boolean takesAsDefinition(Node clause) {
        if (!(clause instanceof Node.Relation)
                || clause.children().size() != 2
                || !hasTable(clause.children().get(1))) {
            return false;
        }
        Optional<PointValue> left = PointValue.of(clause.children().get(0))
                .filter(value -> value.order() == 0
                        && value.point().stream()
                                .allMatch(point -> Vocabulary.VARIABLES.stream().anyMatch(point::isName)));
        List<Node> entries = left.isEmpty()
                ? List.of()
                : table(clause.children().get(1)).rows().stream()
                        .flatMap(List::stream)
                        .toList();
        boolean named = !entries.isEmpty()
                && entries.stream()
                        .allMatch(entry -> PointValue.of(entry)
                                .filter(value -> value.order() == 0)
                                .isPresent());
        if (named) {
            components.put(left.orElseThrow().function(), entries);
        }
        return named;
    }

    /** A name that is differentiated beside a matrix is a vector of the matrix's size. */
    private void nameUnknown(Node clause, List<Node> all, Set<String> notes) {
        List<String> names = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        survey(clause, names, sizes);
        for (String name : sizes.isEmpty() ? List.<String>of() : names) {
            if (components.containsKey(name)) {
                continue;
            }
            Limits.check(sizes.get(0), Limits.UNKNOWNS, "The size of the system", clause);
            String stem = Characters.skipLetters(name, 0) == name.length() ? name : name + "_";
            List<String> parts = IntStream.rangeClosed(1, sizes.get(0))
                    .mapToObj(i -> stem + i)
                    .toList();
            boolean taken = all.stream()
                    .anyMatch(other -> other.contains(
                            node -> node instanceof Node.Items && parts.stream().anyMatch(node::mentions)));
            if (taken) {
                throw clause.invalid("The components of " + name + " would be " + String.join(", ", parts)
                        + ", but such a name is in use.");
            }
            components.put(
                    name,
                    parts.stream()
                            .<Node>map(part -> new Node.Name(part, clause.span()))
                            .toList());
            notes.add("The components of " + name + " are called " + String.join(", ", parts) + ".");
        }
    }

    private static void survey(Node node, List<String> names, List<Integer> sizes) {
        Optional<PointValue> value = PointValue.of(node);
        if (node instanceof Node.Items) {
            sizes.addAll(
                    node.children().isEmpty()
                            ? List.of()
                            : List.of(node.children().size()));
        } else if (value.isPresent()) {
            value.filter(v -> v.order() > 0).ifPresent(v -> names.add(v.function()));
        } else if (!(node instanceof Node.Call)) {
            PointValue.afterOperator(node).ifPresent(v -> names.add(v.function()));
            node.children().forEach(child -> survey(child, names, sizes));
        }
    }

    private List<Node> statements(Node clause) {
        Table table = table(clause);
        if (table.width() > 1) {
            throw clause.unsupported(
                    "The sides of this equation are matrices. The unknown must be a vector, to the right of the matrix.");
        }
        return table.rows().stream().map(row -> row.get(0)).toList();
    }

    private Table table(Node node) {
        Deadline.check();
        Optional<List<Node>> vector = Optional.ofNullable(
                node instanceof Node.Name name
                        ? components.get(name.text())
                        : node instanceof Node.Call call ? components.get(call.name()) : null);
        if (vector.isPresent()) {
            return Table.build(
                    vector.get().size(),
                    1,
                    1,
                    (i, j) -> node instanceof Node.Call
                            ? Calls.applied(vector.get().get(i), node.children(), node.span())
                            : vector.get().get(i));
        }
        if (node instanceof Node.Call || node.children().isEmpty()) {
            return Table.of(node);
        }
        List<Table> parts = node.children().stream().map(this::table).toList();
        Table first = parts.get(0);
        if (node instanceof Node.Items) {
            return list(parts, node);
        } else if (parts.stream().allMatch(Table::isScalar)) {
            return Table.of(node);
        } else if (node instanceof Node.Product product) {
            return product(parts, product);
        } else if (node instanceof Node.Sum || node instanceof Node.Relation) {
            return entrywise(parts, node);
        } else if (isTransposed(node)) {
            return first.width() == 1
                    ? first
                    : Table.build(first.width(), first.rows().size(), first.size(), (i, j) -> first.at(j, i));
        } else if (node instanceof Node.Power) {
            throw node.unsupported("A power of a matrix or a vector is out of scope.");
        }
        return first.map(entry -> node.map(child -> entry));
    }

    /** A^T, and MATLAB's [1 0]'. */
    private static boolean isTransposed(Node node) {
        return (node instanceof Node.Power power && power.exponent().isName("T"))
                || (node instanceof Node.Derivative d
                        && d.order() == 1
                        && d.variable().isEmpty()
                        && !d.contains(Node.Name.class::isInstance));
    }

    private static Table list(List<Table> rows, Node node) {
        int width = rows.get(0).rows().size();
        if (rows.stream().anyMatch(row -> row.width() > 1 || row.rows().size() != width)) {
            throw node.invalid("The rows of this matrix differ in length.");
        }
        Limits.check(Math.max(width, rows.size()), Limits.UNKNOWNS, "The size of a matrix", node);
        return Table.build(
                rows.size(),
                width,
                rows.stream().mapToDouble(Table::size).max().orElseThrow(),
                (i, j) -> rows.get(i).at(j, 0));
    }

    /** Only 0 and a question mark stand for a whole vector. */
    private static Table entrywise(List<Table> parts, Node node) {
        Table shape =
                parts.stream().filter(part -> !part.isScalar()).findFirst().orElseThrow();
        for (int k = 0; k < parts.size(); k++) {
            Table part = parts.get(k);
            boolean fits = part.isScalar()
                    ? isNumber(part.at(0, 0), 0) || Vocabulary.MARKS.stream().anyMatch(part.at(0, 0)::isName)
                    : part.width() == shape.width()
                            && part.rows().size() == shape.rows().size();
            if (!fits) {
                throw node.children()
                        .get(k)
                        .invalid("This is " + describe(part) + ", and it stands beside " + describe(shape) + ".");
            }
        }
        return Table.build(
                shape.rows().size(),
                shape.width(),
                parts.stream().mapToDouble(Table::size).sum(),
                (i, j) -> {
                    List<Node> entries =
                            parts.stream().map(part -> part.at(i, j)).toList();
                    return node instanceof Node.Sum ? sum(entries, node) : new Node.Relation(entries, node.span());
                });
    }

    private static String describe(Table table) {
        return table.isScalar()
                ? "a scalar"
                : table.width() == 1
                        ? "a vector of " + table.rows().size() + " entries"
                        : "a " + table.rows().size() + " by " + table.width() + " matrix";
    }

    /** Each run of scalars stays one product, so that its denominators are read as they would be alone. */
    private static Table product(List<Table> parts, Node.Product product) {
        Table result = Table.of(new Node.Numeral(Rational.ONE, product.span()));
        for (int from = 0, to; from < parts.size(); from = to) {
            for (to = from; to < parts.size() && parts.get(to).isScalar(); ) {
                to++;
            }
            if (to > from) {
                List<Node> factors = new ArrayList<>(product.children().subList(from, to));
                List<Node.Link> links = new ArrayList<>(product.links().subList(from, to));
                if (links.get(0) == Node.Link.OVER) {
                    factors.add(0, new Node.Numeral(Rational.ONE, product.span()));
                    links.add(0, Node.Link.TIMES);
                }
                links.set(0, Node.Link.TIMES);
                result = times(
                        result,
                        Table.of(
                                factors.size() == 1
                                        ? factors.get(0)
                                        : new Node.Product(factors, links, product.span())),
                        product);
            } else if (product.links().get(to) == Node.Link.OVER) {
                throw product.children().get(to).invalid("A matrix or a vector cannot be a denominator.");
            } else {
                result = times(result, parts.get(to++), product);
            }
        }
        return result;
    }

    private static Table times(Table left, Table right, Node where) {
        Table shape = left.isScalar() ? right : left;
        double size = (left.isScalar() || right.isScalar() ? 1 : left.width()) * (left.size() + right.size());
        Limits.check(
                size * shape.rows().size() * Math.max(right.width(), right.isScalar() ? left.width() : 1),
                Limits.TOKENS,
                "With this product written out, the count of symbols",
                where);
        if (left.isScalar() || right.isScalar()) {
            return Table.build(
                    shape.rows().size(), shape.width(), size, (i, j) -> times(left.at(i, j), right.at(i, j), where));
        }
        if (left.width() != right.rows().size()) {
            throw where.invalid("This multiplies " + describe(left) + " by " + describe(right) + ".");
        }
        return Table.build(
                left.rows().size(),
                right.width(),
                size,
                (i, j) -> sum(
                        IntStream.range(0, left.width())
                                .mapToObj(k -> times(left.at(i, k), right.at(k, j), where))
                                .toList(),
                        where));
    }

    private static Node times(Node left, Node right, Node where) {
        if (isNumber(left, 0) || isNumber(right, 1)) {
            return left;
        } else if (isNumber(right, 0) || isNumber(left, 1)) {
            return right;
        } else if (left instanceof Node.Negation negation) {
            return new Node.Negation(times(negation.operand(), right, where), where.span());
        }
        List<Node> factors = new ArrayList<>(left instanceof Node.Product ? left.children() : List.of(left));
        List<Node.Link> links =
                new ArrayList<>(left instanceof Node.Product product ? product.links() : List.of(Node.Link.TIMES));
        factors.add(right);
        links.add(Node.Link.TIMES);
        return new Node.Product(factors, links, where.span());
    }

    private static Node sum(List<Node> terms, Node where) {
        List<Node> kept = terms.stream()
                .filter(term -> !isNumber(term, 0))
                .flatMap(term -> term instanceof Node.Sum ? term.children().stream() : Stream.of(term))
                .toList();
        return kept.size() > 1 ? new Node.Sum(kept, where.span()) : kept.isEmpty() ? terms.get(0) : kept.get(0);
    }

    private static boolean isNumber(Node node, int value) {
        return node.smallInteger().equals(Optional.of(value));
    }
}
