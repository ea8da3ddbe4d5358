package org.hypersolve.method.gauss;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Trees;

/**
 * The operator content·(r0·F + r1·N) that is left of an inverse gauge, with coprime polynomial r0 and r1.
 *
 * @param coefficients r0 and r1, each by its coordinates in the function field
 */
record Combination(Neighbour neighbour, RationalFunction content, List<List<Polynomial>> coefficients) {
    /** A longer polynomial is unreadable either way, and factoring it would cost more than the search. */
    private static final int MAX_FACTORED_DEGREE = 60;

    /** Rewrites value·F + slope·F'. */
    static Combination of(
            AlgebraicFunction value,
            AlgebraicFunction slope,
            Neighbour neighbour,
            ExponentDifferences base,
            AlgebraicFunction z) {
        List<AlgebraicFunction> derivative = neighbour.derivative(base, z);
        AlgebraicFunction r0 = value.add(slope.multiply(derivative.get(0)));
        AlgebraicFunction r1 = slope.multiply(derivative.get(1));
        Polynomial denominator = r0.denominator().lcm(r1.denominator());
        List<Polynomial> all = new ArrayList<>(r0.numeratorsOver(denominator));
        all.addAll(r1.numeratorsOver(denominator));
        Factored.Split split = Factored.split(all, denominator);
        int n = all.size() / 2;
        return new Combination(
                neighbour,
                split.content(),
                List.of(split.primitive().subList(0, n), split.primitive().subList(n, 2 * n)));
    }

    /** The printed length of r0 and r1, before factoring. */
    int size() {
        int size = 0;
        for (List<Polynomial> r : coefficients) {
            for (Polynomial coordinate : r) {
                size += Trees.size(coordinate);
            }
        }
        return size;
    }

    Expr coefficient(int i, FunctionField field, List<Polynomial> known) {
        if (field.degree() == 1 && coefficients.get(i).get(0).degree() > MAX_FACTORED_DEGREE) {
            return Exprs.named("r_" + i, Exprs.of(coefficients.get(i).get(0)));
        }
        AlgebraicFunction r = field.element(coefficients.get(i), Polynomial.ONE);
        Expr factored = Factored.of(r, known);
        return Exprs.named(
                "r_" + i,
                r.isRational()
                        ? Trees.shortest(factored, Exprs.of(coefficients.get(i).get(0)))
                        : factored);
    }
}
