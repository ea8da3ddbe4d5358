package org.hypersolve.method.particular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.ThetaForm;

/**
 * Sums a power series whose terms have a rational ratio from some index on, as a polynomial plus one hypergeometric
 * function. This reaches what combinations of a basis do not: the 2F0 of n!, for one.
 */
final class HypergeometricTail {
    private HypergeometricTail() {}

    static Optional<Expr> of(InitialProblem problem) {
        ThetaForm form = problem.form();
        if (form.stride() == 0 || form.contract().parts().size() != 2) {
            return Optional.empty();
        }
        List<Scalar> series = problem.series().orElseThrow().values();
        for (int start = 0; start + form.stride() < series.size(); start++) {
            Polynomial head = Polynomial.of(series.subList(0, start));
            Optional<Expr> sum = tail(form, start, series.get(start))
                    .filter(tail -> solves(problem, head, tail, series))
                    .map(tail -> Substitution.translate(
                            Collected.tidy(Exprs.sum(Exprs.of(head), tail)),
                            problem.point().negate()));
            if (sum.isPresent()) {
                return sum;
            }
        }
        return Optional.empty();
    }

    /** The term m + 1 of the tail over the term m is top(m)/bottom(m). */
    private static Optional<Expr> tail(ThetaForm form, int start, Scalar first) {
        int stride = form.stride();
        Polynomial index = Polynomial.of(start, stride);
        Polynomial top =
                form.parts().get(form.valuation() + stride).compose(index).negate();
        Polynomial bottom = form.indicial().compose(index.add(Polynomial.of(stride)));
        RationalFunction ratio = RationalFunction.of(top.multiply(Polynomial.of(1, 1)), bottom);
        if (first.isZero()
                || ratio.numerator().degree() > 2
                || ratio.denominator().degree() > 1) {
            return Optional.empty();
        }
        Radicals radicals = new Radicals();
        Expr function = Exprs.hypergeometric(
                parameters(ratio.numerator(), radicals),
                parameters(ratio.denominator(), radicals),
                Exprs.of(Polynomial.monomial(ratio.numerator().leading(), stride)));
        return Optional.of(Exprs.product(Exprs.of(first), Exprs.power(Exprs.X, Rational.of(start)), function));
    }

    private static List<Scalar> parameters(Polynomial polynomial, Radicals radicals) {
        List<Scalar> parameters = new ArrayList<>(polynomial.isConstant() ? List.of() : radicals.roots(polynomial));
        parameters.replaceAll(Scalar::negate);
        return parameters;
    }

    /** The exact check shows that L(tail) is a multiple of what it should be, and the series that the factor is 1. */
    private static boolean solves(InitialProblem problem, Polynomial head, Expr tail, List<Scalar> series) {
        RationalFunction side = problem.side().subtract(problem.operator().apply(RationalFunction.of(head)));
        Operator annihilator = side.isZero()
                ? problem.operator()
                : Operator.of(side.logarithmicDerivative().negate(), RationalFunction.ONE)
                        .compose(problem.operator());
        return ThetaForm.of(annihilator, RationalFunction.ZERO).openTerms() <= series.size()
                && ExactCheck.isSolution(annihilator, RationalFunction.ZERO, tail)
                && Expansion.upTo(Rational.of(series.size()), tail, new Constants())
                        .equals(LocalSeries.of(Polynomial.of(series).subtract(head), series.size()));
    }
}
