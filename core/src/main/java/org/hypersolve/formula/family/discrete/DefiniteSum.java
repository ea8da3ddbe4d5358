package org.hypersolve.formula.family.discrete;

import java.util.function.IntFunction;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.family.FunctionName;
import org.jspecify.annotations.Nullable;

/** A sum or a product whose term holds the argument n too, as Σ C(n, k)² does. */
public record DefiniteSum(Shape shape, IntFunction<Scalar> values, FunctionName spelling) implements DiscreteFamily {
    /**
     * @param inIndex the term as a formula in k, with the parameter of the name {@code variable} for n
     * @param inVariable the term as a formula in n, with the parameter of the name {@code index} for k
     * @param from a formula in n, as the upper bound is
     */
    public record Shape(
            boolean isProduct, String index, String variable, Expr inIndex, Expr inVariable, Expr from, Expr to) {}

    @Override
    public String name() {
        return "DEFINITE_SUM";
    }

    @Override
    public Expr at(Rational argument) {
        return Exprs.of(values.apply(DiscreteFamily.steps(argument)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DefiniteSum that && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return shape.index.length();
    }
}
