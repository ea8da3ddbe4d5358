package org.hypersolve.stage.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.method.Neighbours;

/** The function Σ weights[k]·Y_k + rest of some unknowns Y_k. */
record Affine(List<Entry> weights, Entry rest) {
    /** The unknown of this index, among so many. */
    static Affine unknown(int index, int size, ElementaryField field) {
        return new Affine(
                IntStream.range(0, size)
                        .mapToObj(k -> Entry.of(field, k == index ? Rational.ONE : Rational.ZERO))
                        .toList(),
                Entry.of(field, Rational.ZERO));
    }

    Entry weight(int index) {
        return weights.get(index);
    }

    Affine scale(Entry factor) {
        return new Affine(weights.stream().map(factor::multiply).toList(), rest.multiply(factor));
    }

    /** Returns this + factor·other. */
    Affine add(Entry factor, Affine other) {
        if (factor.isZero()) {
            return this;
        }
        Deadline.check();
        return new Affine(
                IntStream.range(0, weights.size())
                        .mapToObj(k -> weight(k).add(factor.multiply(other.weight(k))))
                        .toList(),
                rest.add(factor.multiply(other.rest)));
    }

    /** The derivative, given those of the unknowns. */
    Affine derivative(List<Affine> derivatives) {
        Affine sum = new Affine(weights.stream().map(Entry::derivative).toList(), rest.derivative());
        for (int k = 0; k < derivatives.size(); k++) {
            sum = sum.add(weight(k), derivatives.get(k));
        }
        return sum;
    }

    /** As a function of only these unknowns. */
    Affine restrictedTo(List<Integer> indices) {
        return new Affine(indices.stream().map(this::weight).toList(), rest);
    }

    /** The value for these formulas; with the rest only if the system is taken with its right-hand sides. */
    Expr at(List<Expr> values, boolean forced) {
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k < weights.size(); k++) {
            if (!weight(k).isZero()) {
                terms.add(Exprs.product(weight(k).formula(), values.get(k)));
            }
        }
        if (forced && !rest.isZero()) {
            terms.add(rest.formula());
        }
        Expr sum = Exprs.sum(terms);
        return terms.size() == 1 && values.contains(sum)
                ? sum
                : Neighbours.merged(Neighbours.reduced(Simplifier.of(Collected.tidy(sum))));
    }
}
