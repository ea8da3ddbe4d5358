package org.hypersolve.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.value.Antiderivatives;

/** Writes out the sums over an index in an equation, such as a train of impulses. */
final class FiniteSums {
    private static final String SUM = AnswerCalls.PREFIX + "sum";
    private static final int MOST_TERMS = 200;

    private int terms;

    private FiniteSums() {}

    static List<Node> writtenOut(List<Node> statements, Tokens tokens) {
        return tokens.any(i -> tokens.get(i).isWord(SUM))
                ? statements.stream().map(new FiniteSums()::writtenOut).toList()
                : statements;
    }

    private Node writtenOut(Node node) {
        if (!(node instanceof Node.Call call && call.name().equals(SUM))) {
            return node.map(this::writtenOut);
        }
        List<Node> parts = new ArrayList<>();
        call.children().forEach(part -> Antiderivatives.flatten(part, parts));
        List<Integer> bounds = parts.stream()
                .skip(2)
                .flatMap(bound -> bound.smallInteger().stream())
                .toList();
        if (parts.size() != 4
                || bounds.size() != 2
                || bounds.get(0) > bounds.get(1)
                || !(parts.get(1) instanceof Node.Name index)) {
            throw call.unsupported("A sum over an index is read only between two whole numbers, the lower one first.");
        }
        terms += bounds.get(1) - bounds.get(0) + 1;
        Limits.check(terms, MOST_TERMS, "The number of terms in sums", call);
        List<Node> all = IntStream.rangeClosed(bounds.get(0), bounds.get(1))
                .mapToObj(k -> writtenOut(inSubscripts(
                        parts.get(0).with(index.text(), new Node.Numeral(Rational.of(k), call.span())),
                        index.text(),
                        k)))
                .toList();
        return all.size() == 1 ? all.get(0) : new Node.Sum(all, call.span());
    }

    private static String renamed(String name, String index, int k) {
        int start = name.indexOf('_') + 1;
        int letters = Characters.skipDigits(name, start);
        String rest = name.substring(letters);
        if (start == 0 || !(rest.equals(index) || rest.equals(index + "pi"))) {
            return name;
        }
        BigInteger factor = letters == start ? BigInteger.ONE : new BigInteger(name.substring(start, letters));
        return name.substring(0, start) + factor.multiply(BigInteger.valueOf(k)) + rest.substring(index.length());
    }

    /** The index in a_k, and in u_{2kπ}(t). */
    private static Node inSubscripts(Node node, String index, int k) {
        UnaryOperator<String> renamed = name -> renamed(name, index, k);
        if (node instanceof Node.Name name) {
            return new Node.Name(renamed.apply(name.text()), name.span());
        }
        Node inner = node.map(child -> inSubscripts(child, index, k));
        return inner instanceof Node.Call call
                ? new Node.Call(renamed.apply(call.name()), call.children(), call.span())
                : inner;
    }
}
