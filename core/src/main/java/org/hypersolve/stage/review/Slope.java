package org.hypersolve.stage.review;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.FunctionName;
import org.hypersolve.formula.family.InitialValues;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.operator.Operator;

/**
 * A solution F of F'' + pF' + qF = side whose derivative has no name of its own, as Heun's has not, or that derivative. They
 * give what is left over a form and a value. The exact check needs neither.
 */
record Slope(Family function, boolean isDerivative) implements Family {
    /** The formula, so that it can be differentiated. */
    static Expr allowed(Expr formula) {
        Expr node = Trees.mapChildren(formula, Slope::allowed);
        return Families.applied(node)
                .filter(f -> f.derivative().isEmpty()
                        && f.definition().isEmpty()
                        && f.initialValues().isPresent())
                .filter(f ->
                        f.equation().filter(equation -> equation.order() == 2).isPresent())
                .map(f -> new Slope(f.family(), false).of(f.parameters(), f.argument()))
                .orElse(node);
    }

    @Override
    public String name() {
        return function.name() + (isDerivative ? "_SLOPE" : "_SLOPED");
    }

    @Override
    public int arity() {
        return function.arity();
    }

    @Override
    public Optional<Expr> definition(List<Scalar> parameters, Expr z) {
        return isDerivative ? Optional.empty() : Optional.of(function.of(parameters, z));
    }

    /** Without a right-hand side, G = F' satisfies G'' + (p − q'/q)G' + (q + p' − pq'/q)G = 0. */
    @Override
    public Optional<Operator> equation(List<Scalar> parameters) {
        Operator equation = function.equation(parameters).orElseThrow();
        RationalFunction p = equation.coefficient(1);
        RationalFunction q = equation.coefficient(0);
        if (!isDerivative
                || q.isZero()
                || !function.rightSide(parameters, Exprs.X).equals(Exprs.ZERO)) {
            return Optional.empty();
        }
        RationalFunction r = q.logarithmicDerivative();
        return Optional.of(
                Operator.of(q.add(p.derivative()).subtract(p.multiply(r)), p.subtract(r), RationalFunction.ONE));
    }

    @Override
    public Optional<Expr> derivative(List<Scalar> parameters, Expr z) {
        Expr slope = new Slope(function, true).of(parameters, z);
        Operator equation = function.equation(parameters).orElseThrow();
        IntFunction<Expr> weight = k ->
                Composition.of(RationalParts.formula(equation.coefficient(k).negate()), z);
        return Optional.of(
                isDerivative
                        ? Exprs.sum(
                                allowed(function.rightSide(parameters, z)),
                                Exprs.product(weight.apply(1), slope),
                                Exprs.product(weight.apply(0), new Slope(function, false).of(parameters, z)))
                        : slope);
    }

    /** F starts at 1: with F' = −q/p at a singular point, and else with F' = 0, so that F'' = −q. */
    @Override
    public Optional<InitialValues> initialValues(List<Scalar> parameters) {
        if (equation(parameters).isEmpty()) {
            return Optional.empty();
        }
        InitialValues start = function.initialValues(parameters).orElseThrow();
        Operator equation = function.equation(parameters).orElseThrow();
        boolean singular = start.values().size() == 1;
        RationalFunction next =
                (singular ? equation.coefficient(0).divide(equation.coefficient(1)) : equation.coefficient(0)).negate();
        Expr value = Composition.of(RationalParts.formula(next), Exprs.of(start.point()));
        return Optional.of(new InitialValues(start.point(), singular ? List.of(value) : List.of(Exprs.ZERO, value)))
                .filter(any -> !value.equals(Exprs.ZERO));
    }

    @Override
    public List<Cut> cuts(List<Scalar> parameters) {
        return function.cuts(parameters);
    }

    @Override
    public FunctionName spelling() {
        String mark = isDerivative ? "'(" : "(";
        return FunctionName.of(
                function.spelling().template(Syntax.TEXT).orElseThrow().replace("(", mark),
                function.spelling().template(Syntax.LATEX).orElseThrow().replace("(", mark));
    }
}
