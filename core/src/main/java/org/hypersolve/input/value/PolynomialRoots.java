package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.numeric.Approximations;
import org.hypersolve.formula.numeric.Complex;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.tree.Node;

/** Reads one root of a polynomial, by its number or a value near it, and sums over all its roots. */
record PolynomialRoots(Scope scope) {
    private static final int HIGHEST_DEGREE = 24;

    /** SymPy's CRootOf(p, k), Maple's RootOf(p, z, index = k) or RootOf(p, z, 1.32), and Mathematica's Root[f, k] or Root[{f, 1.32}]. */
    Scalar root(String name, Node.Call call) {
        Node first = call.children().get(0);
        List<Node> parts = new ArrayList<>(first instanceof Node.Items ? first.children() : call.children());
        if (parts.isEmpty()) {
            throw first.invalid("These brackets are empty.");
        }
        List<Scalar> roots = roots(parts.get(0));
        if (parts.size() > 1 && parts.get(1) instanceof Node.Name) {
            parts.remove(1);
        }
        if (parts.size() == 1) {
            scope.notes().add("A root without an index is read as the first one.");
            return roots.get(0);
        }
        Node choice = parts.get(1);
        boolean indexed =
                choice instanceof Node.Relation && choice.children().get(0).isName("index");
        Node value = choice instanceof Node.Relation ? choice.children().get(1) : choice;
        if (!indexed && (name.equals("RootOf") || first instanceof Node.Items)) {
            Complex near = Approximations.of(new Evaluator(scope, "", Evaluator.Unknowns.NONE).constant(value));
            if (near.isNaN() || Approximations.of(roots.get(0)).isNaN()) {
                throw value.invalid("A number near the root is expected here.");
            }
            return Collections.min(
                    roots,
                    Comparator.comparingDouble(
                            root -> Approximations.of(root).subtract(near).abs()));
        }
        int least = name.equals("CRootOf") ? 0 : 1;
        int number = value.smallInteger()
                .filter(k -> k >= least && k - least < roots.size())
                .orElseThrow(() -> value.invalid(
                        "The roots are counted from " + least + " to " + (roots.size() - 1 + least) + "."));
        return (indexed
                        ? roots.stream()
                                .sorted(Comparator.comparingDouble(PolynomialRoots::turn))
                                .toList()
                        : roots)
                .get(number - least);
    }

    /** Maple counts by argument, and then by size. This rises with the argument from 0 to 4. */
    private static double turn(Scalar root) {
        Complex z = Approximations.of(root);
        double size = 1e-9 * z.abs() / (1 + z.abs());
        double cosine = z.re() / z.abs();
        return size + (z.isReal() ? (z.re() > 0 ? 0 : 2) : z.im() > 0 ? 1 - cosine : 3 + cosine);
    }

    /** RootSum(p, Lambda(r, f)) and RootSum[Function[r, p], Function[r, f]]. */
    Coefficient sum(Node.Call call, String variable) {
        if (call.children().size() < 2 || !isFunction(call.children().get(1))) {
            throw call.invalid("RootSum needs a polynomial and a function.");
        }
        List<Node> function = call.children().get(1).children();
        return sum(function.get(1), function.get(0), call.children().get(0), variable);
    }

    /** After the term comes its index and the polynomial, or a RootOf of it; or else the polynomial and a zero. */
    Coefficient sum(Node term, Node second, Node third, String variable) {
        boolean equation = third.smallInteger().equals(Optional.of(0));
        Node polynomial = equation
                ? second
                : third instanceof Node.Call call
                                && call.name().equals(AnswerCalls.PREFIX + "RootOf")
                                && !call.children().isEmpty()
                        ? call.children().get(0)
                        : third;
        if (!(equation || second instanceof Node.Name) || polynomial instanceof Node.Numeral) {
            throw second.to(third).unsupported("A sum needs an index and both its bounds.");
        }
        String index = dummy(second);
        Evaluator evaluator = new Evaluator(scope, variable, Evaluator.Unknowns.NONE);
        return IntStream.range(0, roots(polynomial).size())
                .mapToObj(k -> new Node.Call(
                        AnswerCalls.PREFIX + "CRootOf",
                        List.of(polynomial, new Node.Numeral(Rational.of(k), third.span())),
                        third.span()))
                .map(root -> evaluator.coefficient(term.with(index, root)))
                .reduce(Coefficient.ZERO, Coefficient::add);
    }

    private static boolean isFunction(Node node) {
        return node instanceof Node.Call call
                && call.name().equals(AnswerCalls.PREFIX + "Function")
                && call.children().size() == 2;
    }

    /** In SymPy's order, which is Mathematica's too. */
    private List<Scalar> roots(Node typed) {
        Node body = isFunction(typed) ? typed.children().get(1) : typed;
        Coefficient value = new Evaluator(
                        scope, dummy(isFunction(typed) ? typed.children().get(0) : typed), Evaluator.Unknowns.NONE)
                .coefficient(body);
        Polynomial polynomial = value.rational().numerator();
        Limits.check(polynomial.degree(), HIGHEST_DEGREE, "The degree of this polynomial", typed);
        if (!value.isPolynomial()
                || polynomial.degree() < 2
                || !Extension.in(polynomial).isEmpty()
                || !isIrreducible(polynomial)) {
            throw typed.unsupported(
                    "A root is read only of an irreducible polynomial of degree 2 or more, without roots in it.");
        }
        return IntStream.range(0, polynomial.degree())
                .mapToObj(k -> Extension.indexed(polynomial, k).generator())
                .toList();
    }

    private static boolean isIrreducible(Polynomial polynomial) {
        return Factoring.factor(polynomial).get(0).polynomial().degree() == polynomial.degree();
    }

    /** Among several names the others are parameters, which come earlier in the alphabet. */
    private static String dummy(Node polynomial) {
        TreeSet<String> names = new TreeSet<>(
                Comparator.comparing((String name) -> name.length() == 1).thenComparing(String.CASE_INSENSITIVE_ORDER));
        polynomial.visit(node -> {
            if (node instanceof Node.Name name) {
                names.add(name.text());
            }
        });
        if (names.isEmpty()) {
            throw polynomial.invalid("A polynomial is expected here.");
        }
        return names.last();
    }
}
