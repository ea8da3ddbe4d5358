package org.hypersolve.method.gauss;

import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;

/** The contiguous function N that stands in for the derivative of F = 2F1(a, b; c; z) (DLMF 15.5). */
enum Neighbour {
    A(1, 0, 0),
    B(0, 1, 0),
    C(0, 0, 1),
    DERIVATIVE(1, 1, 1);

    final int a;
    final int b;
    final int c;

    Neighbour(int a, int b, int c) {
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** The coefficients of F and of N in F'. */
    List<AlgebraicFunction> derivative(ExponentDifferences base, AlgebraicFunction z) {
        if (this == DERIVATIVE) {
            return List.of(
                    z.field().element(Rational.ZERO),
                    z.field().element(base.a().multiply(base.b()).divide(base.c())));
        }
        if (this == C) {
            AlgebraicFunction unit = z.negate().add(Rational.ONE).inverse();
            Scalar product = base.c().subtract(base.a()).multiply(base.c().subtract(base.b()));
            return List.of(unit.multiply(base.one().negate()), unit.multiply(product.divide(base.c())));
        }
        AlgebraicFunction quotient = z.inverse().multiply(this == A ? base.a() : base.b());
        return List.of(quotient.negate(), quotient);
    }
}
