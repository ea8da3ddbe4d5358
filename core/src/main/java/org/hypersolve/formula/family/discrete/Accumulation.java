package org.hypersolve.formula.family.discrete;

import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.FunctionName;
import org.jspecify.annotations.Nullable;

/**
 * The sum or the product of a term, from a first index up to the argument. It is empty before that index.
 *
 * @param term a formula in the index alone
 */
public record Accumulation(boolean isProduct, Expr term, int from, FunctionName spelling) implements DiscreteFamily {
    @Override
    public String name() {
        return isProduct ? "PRODUCT" : "SUM";
    }

    @Override
    public Expr at(Rational argument) {
        return combine(IntStream.rangeClosed(from, DiscreteFamily.steps(argument))
                .mapToObj(k -> Exprs.of(Transcendentals.of(Composition.of(term, Exprs.of(k)))))
                .toList());
    }

    private Expr combine(List<Expr> parts) {
        return isProduct ? Exprs.product(parts) : Exprs.sum(parts);
    }

    /** The name of the index makes no difference. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Accumulation that
                && isProduct == that.isProduct
                && term.equals(that.term)
                && from == that.from;
    }

    @Override
    public int hashCode() {
        return from;
    }
}
