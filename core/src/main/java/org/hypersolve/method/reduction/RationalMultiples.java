package org.hypersolve.method.reduction;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.RationalSolutions;
import org.hypersolve.operator.Transformations;

/** Solves L(y) = r·h by a rational multiple of h, where h is a product of powers and an exponential. */
final class RationalMultiples {
    private RationalMultiples() {}

    /** Solves for each term of the side that allows it, and leaves the sum of the others to the fallback. */
    static Expr solve(Operator monic, Expr side, UnaryOperator<Expr> fallback) {
        Collected terms = Collected.of(side);
        Collected solved = Collected.ZERO;
        Collected rest = Collected.ZERO;
        for (Map<Expr, Scalar> monomial : terms.terms().keySet()) {
            RationalFunction r = terms.coefficient(monomial);
            Optional<RationalFunction> multiple = slope(monomial)
                    .flatMap(slope ->
                            RationalSolutions.particular(Transformations.expProduct(monic, slope.negate()), r));
            if (multiple.isPresent()) {
                solved = solved.add(Collected.term(multiple.get(), monomial));
            } else {
                rest = rest.add(Collected.term(r, monomial));
            }
        }
        if (rest.terms().isEmpty()) {
            return solved.toExpr();
        }
        return Exprs.sum(solved.toExpr(), fallback.apply(solved.terms().isEmpty() ? side : rest.toExpr()));
    }

    /** The logarithmic derivative of a monomial, if it is plainly rational. */
    static Optional<RationalFunction> slope(Map<Expr, Scalar> monomial) {
        Optional<RationalFunction> sum = Optional.of(RationalFunction.ZERO);
        for (Map.Entry<Expr, Scalar> power : monomial.entrySet()) {
            sum = sum.flatMap(before -> slope(power.getKey()).map(own -> before.add(own.multiply(power.getValue()))));
        }
        return sum;
    }

    private static Optional<RationalFunction> slope(Expr base) {
        if (Trees.isConstant(base)) {
            return Optional.of(RationalFunction.ZERO);
        }
        if (base instanceof Expr.Call call && call.function() == Expr.Fn.EXP) {
            return Collected.of(call.argument()).rational().map(RationalFunction::derivative);
        }
        return Collected.of(base).rational().map(RationalFunction::logarithmicDerivative);
    }
}
