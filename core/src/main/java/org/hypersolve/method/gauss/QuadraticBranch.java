package org.hypersolve.method.gauss;

import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/** The behaviour of u + v√D, with the principal root, just to the right of a rational point. */
final class QuadraticBranch {
    private QuadraticBranch() {}

    /** The leading term: twice its exponent, and its sign. */
    record Leading(int doubleValuation, int sign) {}

    static AlgebraicFunction conjugate(AlgebraicFunction f) {
        return new AlgebraicFunction(
                f.field(), List.of(f.coordinate(0), f.coordinate(1).negate()));
    }

    /** The sign has a meaning only where D is positive. */
    static Leading leading(AlgebraicFunction f, Scalar point) {
        if (f.isRational()) {
            return leading(f.coordinate(0), point);
        }
        RationalFunction v = f.coordinate(1);
        RationalFunction square = v.square().multiply(f.field().radicand().orElseThrow());
        Leading second = new Leading(
                leading(square, point).doubleValuation() / 2, leading(v, point).sign());
        if (f.coordinate(0).isZero()) {
            return second;
        }
        Leading first = leading(f.coordinate(0), point);
        if (first.doubleValuation() != second.doubleValuation() || first.sign() == second.sign()) {
            return first.doubleValuation() <= second.doubleValuation() ? first : second;
        }
        // The two terms may cancel; those of the conjugate cannot, so divide the norm by it.
        Leading norm = leading(f.coordinate(0).square().subtract(square), point);
        return new Leading(norm.doubleValuation() - first.doubleValuation(), norm.sign() * first.sign());
    }

    private static Leading leading(RationalFunction f, Scalar point) {
        Polynomial top = f.numerator().translate(point);
        Polynomial bottom = f.denominator().translate(point);
        Scalar coefficient = top.coefficient(top.valuation()).divide(bottom.coefficient(bottom.valuation()));
        return new Leading(
                2 * (top.valuation() - bottom.valuation()), coefficient instanceof Rational r ? r.signum() : 1);
    }
}
