package org.hypersolve.formula.family.heun;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.FunctionName;
import org.hypersolve.formula.family.InitialValues;
import org.hypersolve.formula.family.Pairing;
import org.hypersolve.operator.Operator;

/**
 * Maple's HeunD(α, β, γ, δ, z), with its irregular points at ±1, y(0) = 1 and y'(0) = 0. It is no single one of
 * Mathematica's functions, as Maple's other confluent ones are.
 */
public enum MapleHeunD implements Family {
    MAPLE_HEUN_D;

    @Override
    public int arity() {
        return 4;
    }

    @Override
    public Optional<Operator> equation(List<Scalar> parameters) {
        Scalar alpha = parameters.get(0);
        Polynomial ends = Polynomial.of(-1, 0, 1);
        Polynomial a1 = Polynomial.of(0, 2)
                .multiply(ends)
                .subtract(Polynomial.of(1, 0, 1).multiply(alpha));
        return Facts.secondOrder(
                ends.pow(3),
                a1.multiply(ends),
                Facts.polynomial(parameters.get(3), alpha.multiply(2).add(parameters.get(2)), parameters.get(1)));
    }

    @Override
    public Optional<InitialValues> initialValues(List<Scalar> parameters) {
        return Optional.of(new InitialValues(Rational.ZERO, List.of(Exprs.ONE, Exprs.ZERO)));
    }

    @Override
    public List<Cut> cuts(List<Scalar> parameters) {
        return List.of(Cut.BEYOND_ONE.get(0), new Cut(Rational.of(-1), Rational.of(-1)));
    }

    /** With the same initial values, ω starts as r does, which is half the difference of the two α. */
    @Override
    public List<Pairing> pairings(Applied first, Applied second) {
        return second.family() == this && !first.parameter(0).equals(second.parameter(0))
                ? List.of(new Pairing(RationalFunction.X, Optional.empty()))
                : List.of();
    }

    @Override
    public FunctionName spelling() {
        return FunctionName.of("HeunD(#1, #2, #3, #4, #z)", "\\operatorname{HeunD}(#1,#2,#3,#4,#z)")
                .maple("HeunD(#1,#2,#3,#4,#z)")
                .unknownElsewhere("HeunD");
    }
}
