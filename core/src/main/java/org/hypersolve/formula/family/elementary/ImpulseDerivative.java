package org.hypersolve.formula.family.elementary;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.FunctionName;

/** A derivative, of order 1 or more, of Dirac's impulse. */
public record ImpulseDerivative(int order) implements Family {

    /** The derivative of any order at an argument. */
    public static Expr of(int order, Expr z) {
        return order == 0 ? Distribution.IMPULSE.of(z) : new ImpulseDerivative(order).of(List.of(), z);
    }

    @Override
    public String name() {
        return "IMPULSE" + order;
    }

    @Override
    public boolean isElementary() {
        return true;
    }

    @Override
    public Optional<Expr> derivative(List<Scalar> parameters, Expr z) {
        return Optional.of(of(order + 1, z));
    }

    @Override
    public Optional<Expr> elementary(List<Scalar> parameters, Expr z) {
        if (z instanceof Expr.Constant c && !NonZero.isProved(c.value())) {
            throw new Inexpressible("the value of an impulse at its point");
        }
        return Optional.of(Exprs.ZERO).filter(zero -> z instanceof Expr.Constant);
    }

    @Override
    public Optional<Ball> value(List<Ball> parameters, Ball z) {
        return Distribution.IMPULSE.value(parameters, z);
    }

    @Override
    public FunctionName spelling() {
        String primes = order <= 3 ? "'".repeat(order) : "^{(" + order + ")}";
        return FunctionName.of("DiracDelta(#z, " + order + ")", "\\delta" + primes + "(#z)")
                .sympy("DiracDelta(#z," + order + ")")
                .maple("Dirac(" + order + ",#z)")
                .mathematica("Derivative[" + order + "][DiracDelta][#z]")
                .sage("diff(dirac_delta(SR.var('z_')),SR.var('z_')," + order + ").subs({SR.var('z_'):#z})")
                .maxima("at(diff(delta(z_),z_," + order + "),z_=#z)");
    }
}
