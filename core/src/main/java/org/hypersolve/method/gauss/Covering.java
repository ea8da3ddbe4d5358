package org.hypersolve.method.gauss;

import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.PowerProduct;

/**
 * A pullback function f, seen in all six ways of placing its three fibres. Let N0 = f, N1 = 1 − f and N2 = −1, times any
 * common factor; then z = −N_i/N_k has its zeros in fibre i and its poles in fibre k.
 */
interface Covering {
    /** A product of powers, with a formula for what is not a power of a polynomial. */
    record Prefactor(PowerProduct powers, Expr rest) {}

    /** The fibres that go to 0, 1 and ∞. */
    record Order(int zero, int one, int infinity) {
        static final List<Order> ALL = List.of(
                new Order(0, 1, 2),
                new Order(0, 2, 1),
                new Order(1, 0, 2),
                new Order(1, 2, 0),
                new Order(2, 0, 1),
                new Order(2, 1, 0));

        /** The order of 1 − z. */
        Order complement() {
            return new Order(one, zero, infinity);
        }

        /** The order of 1/(1 − z). */
        Order reciprocalComplement() {
            return new Order(infinity, zero, one);
        }
    }

    /** The orders worth comparing: those with z = 0 at x = 0, if there are any. */
    List<Order> orders();

    AlgebraicFunction argument(Order order);

    Expr formula(Order order);

    /** Returns z'^(−1/2)·z^((1 − α0)/2)·(1 − z)^((1 − α1)/2), which makes 2F1(z) a solution of the normal form. */
    Prefactor prefactor(Order order, ExponentDifferences base);

    /** The logarithmic derivative of the prefactor. */
    AlgebraicFunction prefactorSlope(Order order, ExponentDifferences base);

    /** The irreducible polynomials met so far, to spare factoring. */
    List<Polynomial> known();
}
