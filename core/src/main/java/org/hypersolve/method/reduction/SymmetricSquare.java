package org.hypersolve.method.reduction;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.method.Equations;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Operator;

/** An operator of order three whose solutions are the products of two solutions of its root. */
record SymmetricSquare(Operator operator, Core root) implements Reduction {
    /** The square of ∂² + p∂ + q is ∂³ + 3p∂² + (2p² + p' + 4q)∂ + 4pq + 2q'. That covers exp-products too. */
    static Optional<Reduction> of(Operator monic) {
        RationalFunction p = monic.coefficient(2).multiply(Rational.of(1, 3));
        RationalFunction q = monic.coefficient(1)
                .subtract(p.square().multiply(2).add(p.derivative()))
                .multiply(Rational.of(1, 4));
        return p.multiply(q).multiply(4).add(q.derivative().multiply(2)).equals(monic.coefficient(0))
                ? Optional.of(new SymmetricSquare(monic, new Core(Operator.of(q, p, RationalFunction.ONE))))
                : Optional.empty();
    }

    @Override
    public Optional<Operator> core() {
        return root.core();
    }

    @Override
    public List<Expr> basis(List<Expr> pair) {
        Expr u = pair.get(0);
        Expr v = pair.get(1);
        return List.of(Exprs.product(u, u), Exprs.product(u, v), Exprs.product(v, v));
    }

    /** With t = v/u, the operator is (W³/u⁴)·(d/dt)³ applied to y/u². */
    @Override
    public Expr integrate(Expr side, List<Expr> pair) {
        Expr u = pair.get(0);
        Expr integral = Integration.of(Exprs.product(side, u, u, Exprs.power(root.abel(), Rational.of(-2))));
        for (int i = 0; i < 2; i++) {
            integral = Integration.of(Exprs.product(root.ratioSlope(u), integral));
        }
        return Exprs.product(u, u, integral);
    }

    @Override
    public List<Step.Block> explain() {
        return List.of(
                Step.prose("A symmetric square, of order three. Its solutions are $u_1^2$, $u_1 u_2$ and $u_2^2$, where"
                        + " $u_1$ and $u_2$ solve"),
                Equations.display(root.operator(), RationalFunction.ZERO, "u"));
    }
}
