package org.hypersolve.formula.family.discrete;

import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.operator.DifferenceOperator;

/** The ratio of consecutive values of a hypergeometric term: a product of powers, factorials and rational functions. */
public final class TermRatio {
    private static final int STEEPEST = 12;

    private TermRatio() {}

    /** Returns F(k + 1)/F(k). Throws {@link Inexpressible} for any other formula. */
    public static RationalFunction of(Expr formula) {
        Optional<RationalFunction> rational = RationalParts.of(formula).filter(f -> !f.isZero());
        if (rational.isPresent()) {
            return DifferenceOperator.shifted(rational.get(), 1).divide(rational.get());
        } else if (formula instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(TermRatio::of)
                    .reduce(RationalFunction.ONE, RationalFunction::multiply);
        } else if (formula instanceof Expr.Power power) {
            return of(power.base()).pow(small(power.exponent()));
        } else if (formula instanceof Expr.Raised raised && raised.base() instanceof Expr.Constant base) {
            return RationalFunction.of(
                    base.value().pow(small(linear(raised.exponent()).leading())));
        }
        Applied function = Families.applied(formula).orElseThrow(TermRatio::refusal);
        Polynomial z = linear(function.argument());
        int slope = small(z.leading());
        if (function.family() == Families.of(Expr.Fn.GAMMA)) {
            return gained(z, slope, 1);
        } else if (function.family() == IntegerFunction.DOUBLE_FACTORIAL && slope % 2 == 0) {
            return gained(z.add(Polynomial.of(2)), slope, 2);
        }
        throw refusal();
    }

    /** F(z + slope)/F(z), where F(z + step) = z·F(z). */
    private static RationalFunction gained(Polynomial z, int slope, int step) {
        Polynomial product = Polynomial.ONE;
        for (int j = Math.min(slope, 0); j < Math.max(slope, 0); j += step) {
            product = product.multiply(z.add(Polynomial.of(j)));
        }
        return RationalFunction.of(product).pow(Integer.signum(slope));
    }

    private static Polynomial linear(Expr argument) {
        return Collected.polynomial(argument).filter(z -> z.degree() == 1).orElseThrow(TermRatio::refusal);
    }

    private static int small(Scalar value) {
        if (value instanceof Rational r && r.isInteger() && r.abs().compareTo(Rational.of(STEEPEST)) <= 0) {
            return r.intValueExact();
        }
        throw refusal();
    }

    private static Inexpressible refusal() {
        return new Inexpressible("no hypergeometric term");
    }
}
