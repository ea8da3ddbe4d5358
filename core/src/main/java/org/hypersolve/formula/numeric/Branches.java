package org.hypersolve.formula.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hypersolve.algebra.FunctionField;

/** Follows one root of each of some relations P(x, w) = 0 as x moves. */
final class Branches {
    private static final int MAX_HALVINGS = 8;

    private final List<List<Function<Complex, Complex>>> relations;

    Branches(List<FunctionField> fields) {
        this.relations = fields.stream()
                .map(field -> field.relation().stream()
                        .map(CompiledFormula::polynomial)
                        .toList())
                .toList();
    }

    /** Picks a real root of each relation if it has one. */
    Position start(Complex x) {
        List<Complex> roots = relations.stream()
                .map(relation -> Approximations.plainest(roots(relation, x)))
                .toList();
        return new Position(x, roots, Collections.nCopies(roots.size(), Complex.ZERO), List.of());
    }

    Position follow(Position from, Complex x) {
        // A short first step measures the slopes.
        boolean fresh = from.slopes().stream().anyMatch(Complex::isZero);
        return follow(fresh ? follow(from, from.x().add(x.subtract(from.x()).divide(1000)), 0) : from, x, 0);
    }

    private Position follow(Position from, Complex x, int halvings) {
        Complex step = x.subtract(from.x());
        if (step.isZero()) {
            return from;
        }
        List<Complex> roots = new ArrayList<>();
        List<Complex> slopes = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            Complex expected = from.roots().get(i).add(from.slopes().get(i).multiply(step));
            List<Complex> nearest = new ArrayList<>(roots(relations.get(i), x));
            nearest.sort(
                    Comparator.comparingDouble(root -> root.subtract(expected).abs()));
            boolean ambiguous = nearest.size() > 1
                    && 4 * nearest.get(0).subtract(expected).abs()
                            > nearest.get(1).subtract(expected).abs();
            if (ambiguous && halvings < MAX_HALVINGS) {
                return follow(follow(from, from.x().add(step.divide(2)), halvings + 1), x, halvings + 1);
            }
            roots.add(nearest.isEmpty() || expected.isNaN() ? Complex.NAN : nearest.get(0));
            slopes.add(roots.get(i).subtract(from.roots().get(i)).divide(step));
        }
        return new Position(x, roots, slopes, from.integrals());
    }

    private static List<Complex> roots(List<Function<Complex, Complex>> relation, Complex x) {
        List<Complex> coefficients =
                new ArrayList<>(relation.stream().map(c -> c.apply(x)).toList());
        while (coefficients.size() > 1
                && coefficients.get(coefficients.size() - 1).isZero()) {
            coefficients.remove(coefficients.size() - 1);
        }
        return Aberth.roots(NumericPolynomial.approximate(coefficients));
    }
}
