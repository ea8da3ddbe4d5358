package org.hypersolve.input;

import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.tree.Node;

/** Solves a relation for a name that occurs once, under sums, products and logarithms. */
final class Isolation {
    private Isolation() {}

    static Node of(String name, Node left, Node right) {
        if (left.isName(name)) {
            return right;
        }
        List<Node> parts = left.children();
        int[] places = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).mentions(name))
                .toArray();
        boolean logarithm = left instanceof Node.Call call
                && parts.size() == 1
                && FunctionNames.plain(call.name()).filter("log"::equals).isPresent();
        boolean factor = left instanceof Node.Product product
                && places.length == 1
                && !product.links().subList(0, places[0] + 1).contains(Node.Link.OVER);
        if (places.length != 1 || !(logarithm || factor || left instanceof Node.Sum || left instanceof Node.Negation)) {
            throw left.unsupported("Solve this relation for " + name + " first.");
        }
        Node inner = parts.get(places[0]);
        if (logarithm) {
            // Under a logarithm the bars only change a constant.
            boolean bars = inner instanceof Node.Call call && call.name().equalsIgnoreCase("abs");
            return of(name, bars ? inner.children().get(0) : inner, new Node.Call("exp", List.of(right), right.span()));
        } else if (left instanceof Node.Negation) {
            return of(name, inner, new Node.Negation(right, right.span()));
        }
        Node neutral = new Node.Numeral(left instanceof Node.Sum ? Rational.ZERO : Rational.ONE, inner.span());
        Node rest = left.map(part -> part == inner ? neutral : part);
        return of(
                name,
                inner,
                factor
                        ? new Node.Product(List.of(right, rest), List.of(Node.Link.TIMES, Node.Link.OVER), right.span())
                        : new Node.Sum(List.of(right, new Node.Negation(rest, rest.span())), right.span()));
    }
}
