package org.hypersolve.formula.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.GivenFunction;

/** Puts a formula in the place of the variable. */
public final class Composition {
    private Composition() {}

    /**
     * Returns outer(inner). An integral becomes an antiderivative in the new variable. Throws {@link Inexpressible} for a
     * root symbol, which can only be a function of the variable itself, and for an integral at a
     * constant other than its starting point.
     */
    public static Expr of(Expr outer, Expr inner) {
        Deadline.check();
        if (inner.equals(Exprs.X)) {
            return outer;
        } else if (outer instanceof Expr.Poly poly) {
            return of(poly.polynomial(), inner);
        } else if (outer instanceof Expr.Integral integral) {
            return integral(integral, inner);
        } else if (outer instanceof Expr.Arbitrary function) {
            return GivenFunction.at(function, inner);
        } else if (outer instanceof Expr.Root) {
            throw new Inexpressible("a function that is known only of the variable itself");
        }
        return Trees.mapChildren(outer, child -> of(child, inner));
    }

    public static Expr of(Polynomial outer, Expr inner) {
        Optional<Polynomial> polynomial = Collected.polynomial(inner);
        if (polynomial.isPresent()) {
            return Exprs.of(outer.compose(polynomial.get()));
        }
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i <= outer.degree(); i++) {
            terms.add(Exprs.scale(outer.coefficient(i), Exprs.power(inner, Rational.of(i))));
        }
        return Exprs.sum(terms);
    }

    private static Expr integral(Expr.Integral integral, Expr inner) {
        if (!Trees.isConstant(inner)) {
            return Exprs.integralWithoutConstant(
                    Exprs.product(of(integral.integrand(), inner), Differentiation.of(inner)));
        }
        if (integral.from().map(Exprs::of).filter(inner::equals).isEmpty()) {
            throw new Inexpressible("the value of an integral");
        }
        return Exprs.ZERO;
    }
}
