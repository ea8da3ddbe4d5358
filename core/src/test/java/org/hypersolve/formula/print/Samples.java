package org.hypersolve.formula.print;

import java.util.List;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;

/** Formulas for the printers' tests, here and in the real programs. */
final class Samples {
    static final Scalar A = Scalar.parameter("a");
    static final Scalar B = Scalar.parameter("b");
    static final Scalar C = Scalar.parameter("c");
    static final Expr ROOT = new Expr.Root(
            FunctionField.of(List.of(Polynomial.of(0, -1), Polynomial.ONE, Polynomial.ZERO, Polynomial.ONE)));

    private Samples() {}

    static Expr poly(long... coefficients) {
        return Exprs.of(Polynomial.of(coefficients));
    }

    static Rational q(long numerator, long denominator) {
        return Rational.of(numerator, denominator);
    }

    static Expr gauss(Scalar a, Scalar b, Scalar c, Expr argument) {
        return Exprs.hypergeometric(List.of(a, b), List.of(c), argument);
    }

    static Expr franel() {
        Expr f = Exprs.product(poly(0, 0, 27), Exprs.power(poly(1, -2), q(-3, 1)));
        return Exprs.quotient(gauss(q(1, 3), q(2, 3), q(1, 1), Exprs.named("f", f)), poly(1, -2));
    }

    static Expr paper() {
        Expr f = Exprs.product(poly(0, 4), Exprs.power(poly(1, 1), q(-2, 1)));
        return Exprs.product(Exprs.power(poly(1, 1), q(-5, 21)), gauss(q(5, 42), q(11, 42), q(2, 3), f));
    }

    static Expr secondGauss() {
        Scalar shift = C.negate().add(1);
        return Exprs.product(Exprs.power(Exprs.X, shift), gauss(A.add(shift), B.add(shift), shift.add(1), Exprs.X));
    }
}
