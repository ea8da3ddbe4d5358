package org.hypersolve.formula.family.discrete;

import java.util.function.IntFunction;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.family.FunctionName;

/** A sum or a product whose term holds the argument too, as Σ C(n, k)² does. Nothing but its values is known. */
public record DefiniteSum(IntFunction<Scalar> values, FunctionName spelling) implements DiscreteFamily {
    @Override
    public String name() {
        return "DEFINITE_SUM";
    }

    @Override
    public Expr at(Rational argument) {
        return Exprs.of(values.apply(DiscreteFamily.steps(argument)));
    }
}
