package org.hypersolve.formula.continuation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.piecewise.Breakpoint;

/**
 * Right-hand sides as combinations of a few functions that solve a system with rational coefficients, as exponentials,
 * sines, powers and logarithms do. With these as further components, a rational system stays rational, which is far
 * quicker and reaches its singular points. Failing that, the one source is the constant 1.
 *
 * @param sides the weights of the sources in each right-hand side
 * @param derivatives the same for the derivative of each source
 */
record Sources(List<Expr> functions, List<List<Expr>> sides, List<List<Expr>> derivatives) {
    private static final int MOST = 10;

    static Sources of(List<Expr> rightSides) {
        List<Set<Expr>> found = new ArrayList<>();
        List<Map<Integer, Expr>> rows = new ArrayList<>();
        rightSides.forEach(side -> rows.add(weights(side, found)));
        for (int k = 0; k < found.size() && found.size() <= MOST; k++) {
            rows.add(weights(derivative(List.copyOf(found.get(k))), found));
        }
        if (found.size() > MOST) {
            return new Sources(
                    List.of(Exprs.ONE), rightSides.stream().map(List::of).toList(), List.of(List.of(Exprs.ZERO)));
        }
        List<List<Expr>> dense = rows.stream()
                .map(row -> IntStream.range(0, found.size())
                        .mapToObj(k -> row.getOrDefault(k, Exprs.ZERO))
                        .toList())
                .toList();
        return new Sources(
                found.stream()
                        .map(factors -> Exprs.product(List.copyOf(factors)))
                        .toList(),
                dense.subList(0, rightSides.size()),
                dense.subList(rightSides.size(), dense.size()));
    }

    /** A power of a rational function is kept whole, so that its derivative is a rational multiple of it. */
    private static List<List<Expr>> derivative(List<Expr> factors) {
        List<List<Expr>> terms = new ArrayList<>();
        for (Expr factor : factors) {
            List<Expr> term = new ArrayList<>(factors);
            Optional<RationalFunction> rate = factor instanceof Expr.Power power
                    ? RationalParts.of(power.base())
                            .map(base -> base.logarithmicDerivative().multiply(power.exponent()))
                    : Optional.empty();
            if (rate.isEmpty()) {
                term.remove(factor);
            }
            for (Expr summand :
                    summands(rate.map(RationalParts::formula).orElseGet(() -> Differentiation.of(factor)))) {
                terms.add(Stream.concat(term.stream(), Exprs.factorsOf(summand).stream())
                        .toList());
            }
        }
        return terms;
    }

    private static Map<Integer, Expr> weights(Expr side, List<Set<Expr>> found) {
        return weights(summands(side).stream().map(Exprs::factorsOf).toList(), found);
    }

    private static Map<Integer, Expr> weights(List<List<Expr>> terms, List<Set<Expr>> found) {
        Map<Integer, Expr> weights = new TreeMap<>();
        for (List<Expr> term : terms) {
            Expr weight = Exprs.product(term.stream().filter(Sources::isWeight).toList());
            List<Expr> rest = Exprs.factorsOf(
                    Exprs.product(term.stream().filter(f -> !isWeight(f)).toList()));
            weight = Exprs.product(
                    weight,
                    Exprs.product(rest.stream().filter(Sources::isWeight).toList()));
            Set<Expr> source =
                    new LinkedHashSet<>(rest.stream().filter(f -> !isWeight(f)).toList());
            if (!weight.equals(Exprs.ZERO)) {
                if (!found.contains(source)) {
                    found.add(source);
                }
                weights.merge(found.indexOf(source), weight, (a, b) -> Exprs.sum(a, b));
            }
        }
        return weights;
    }

    private static List<Expr> summands(Expr formula) {
        return formula instanceof Expr.Sum sum ? sum.terms() : List.of(formula);
    }

    /** Steps and impulses are constant between their breakpoints. */
    private static boolean isWeight(Expr factor) {
        return Trees.contains(factor, Breakpoint::isDistribution)
                || RationalParts.of(factor).isPresent();
    }
}
