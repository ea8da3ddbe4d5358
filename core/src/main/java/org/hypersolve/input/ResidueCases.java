package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hypersolve.algebra.Rational;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.tree.Node;

/** Joins "F if n = 2m; G if n = 2m + 1", or cases for even and odd n, into one formula with floors. */
record ResidueCases(String variable) {
    private static final int MOST_CASES = 12;

    /** The index is modulus·quotient + remainder. */
    private record Residue(int modulus, String quotient, int remainder) {}

    /** Rewrites "n even" and "n is odd" as equations. */
    Tokens withEquations(Tokens tokens) {
        return tokens.rewrite((i, out) -> {
            int at = tokens.get(i + 1).isWord("is") ? i + 2 : i + 1;
            Token word = tokens.get(at);
            if (!tokens.get(i).isWord(variable) || !(word.isWord("even") || word.isWord("odd"))) {
                return i;
            }
            out.addAll(List.of(
                    tokens.get(i),
                    word.as(Kind.EQUALS, "="),
                    word.then(Kind.NUMBER, "2"),
                    word.then(Kind.WORD, "%half"),
                    word.then(Kind.PLUS, "+"),
                    word.then(Kind.NUMBER, word.isWord("odd") ? "1" : "0")));
            return at + 1;
        });
    }

    /** The statements as they are, unless they are such cases. */
    List<Node> joined(List<Node> statements) {
        List<Node> parts = new ArrayList<>();
        statements.forEach(statement -> flatten(statement, parts));
        if (parts.stream().noneMatch(part -> residue(part).isPresent())) {
            return statements;
        }
        Located.Span whole = statements.get(0).to(statements.get(statements.size() - 1));
        Set<Integer> remainders = new TreeSet<>();
        List<Node> terms = new ArrayList<>();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            Node value = parts.get(i);
            residue(parts.get(i + 1))
                    .filter(r -> 2 * r.modulus() == parts.size()
                            && r.remainder() < r.modulus()
                            && remainders.add(r.remainder()))
                    .ifPresent(r -> terms.add(term(value, r)));
        }
        if (2 * terms.size() != parts.size()) {
            throw whole.invalid("Give one formula for each remainder, as in \"1 if " + variable + " = 2m; 0 if "
                    + variable + " = 2m+1\".");
        }
        return List.of(new Node.Sum(terms, whole));
    }

    private void flatten(Node node, List<Node> parts) {
        if (node instanceof Node.Items
                || (node instanceof Node.Call call && call.name().equals("Piecewise"))) {
            node.children().forEach(child -> flatten(child, parts));
        } else if (node instanceof Node.Relation && residue(node).isEmpty()) {
            flatten(node.children().get(node.children().size() - 1), parts);
        } else {
            parts.add(node);
        }
    }

    private Optional<Residue> residue(Node node) {
        if (!(node instanceof Node.Relation) || !node.children().get(0).isName(variable)) {
            return Optional.empty();
        }
        Node right = node.children().get(1);
        boolean shifted = right instanceof Node.Sum && right.children().size() == 2;
        Node multiple = shifted ? right.children().get(0) : right;
        if (!(multiple instanceof Node.Product product)
                || product.children().size() != 2
                || product.links().contains(Node.Link.OVER)
                || !(product.children().get(1) instanceof Node.Name quotient)) {
            return Optional.empty();
        }
        return product.children()
                .get(0)
                .smallInteger()
                .filter(modulus -> modulus <= MOST_CASES)
                .flatMap(modulus -> (shifted ? right.children().get(1).smallInteger() : Optional.of(0))
                        .map(remainder -> new Residue(modulus, quotient.text(), remainder)));
    }

    /** The value, times a difference of floors that is 1 on its class and 0 on the others. */
    private Node term(Node value, Residue residue) {
        Located.Span span = value.span();
        Node indicator = new Node.Sum(
                List.of(
                        floor(residue.remainder(), residue, span),
                        new Node.Negation(floor(residue.remainder() + 1, residue, span), span)),
                span);
        return new Node.Product(
                List.of(indicator, value.with(residue.quotient(), floor(0, residue, span))),
                List.of(Node.Link.TIMES, Node.Link.TIMES),
                span);
    }

    private Node floor(int less, Residue residue, Located.Span span) {
        Node index =
                new Node.Sum(List.of(new Node.Name(variable, span), new Node.Numeral(Rational.of(-less), span)), span);
        Node quotient = new Node.Product(
                List.of(index, new Node.Numeral(Rational.of(residue.modulus()), span)),
                List.of(Node.Link.TIMES, Node.Link.OVER),
                span);
        return new Node.Call(AnswerCalls.PREFIX + "floor", List.of(quotient), span);
    }
}
