package org.hypersolve.formula.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;

/** Where a formula on principal branches may fail to be analytic, as far as its rational parts tell. */
public final class BranchPoints {
    private BranchPoints() {}

    /** Polynomials whose roots are poles, branch points, or points where a 2F1's argument is 1. */
    public static List<Polynomial> of(Expr formula) {
        List<Expr> critical = new ArrayList<>();
        for (Expr node : Trees.nodes(formula)) {
            if (node instanceof Expr.Power power && !isNatural(power.exponent())) {
                critical.add(power.base());
            } else if (node instanceof Expr.Hypergeometric f && f.upper().size() == 2) {
                critical.add(f.lower().isEmpty() ? f.argument() : complement(f.argument()));
            } else if (node instanceof Expr.Bessel
                    || (node instanceof Expr.Call call && isCutAtZero(call.function()))) {
                critical.addAll(Trees.children(node));
            }
        }
        return critical.stream()
                .map(BranchPoints::rational)
                .flatMap(Optional::stream)
                .map(RationalFunction::numerator)
                .filter(polynomial -> !polynomial.isConstant())
                .toList();
    }

    private static boolean isNatural(Scalar exponent) {
        return exponent instanceof Rational r && r.isInteger() && r.signum() >= 0;
    }

    private static boolean isCutAtZero(Expr.Fn function) {
        return function == Expr.Fn.LOG || function == Expr.Fn.EI;
    }

    /** 1 - z, with the cancellation done exactly where it can be. */
    static Expr complement(Expr z) {
        Optional<RationalFunction> rational = rational(z).map(RationalFunction.ONE::subtract);
        if (rational.isPresent()) {
            return Exprs.quotient(
                    Exprs.of(rational.get().numerator()),
                    Exprs.of(rational.get().denominator()));
        }
        List<Expr> terms = new ArrayList<>(List.of(Exprs.ONE));
        Expr plain = z instanceof Expr.Named named ? named.value() : z;
        (plain instanceof Expr.Sum sum ? sum.terms() : List.of(plain)).forEach(term -> terms.add(Exprs.negate(term)));
        return Exprs.sum(terms);
    }

    private static Optional<RationalFunction> rational(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Optional.of(RationalFunction.of(constant.value()));
        } else if (expr instanceof Expr.Poly poly) {
            return Optional.of(RationalFunction.of(poly.polynomial()));
        } else if (expr instanceof Expr.Power power && power.exponent() instanceof Rational e && e.isInteger()) {
            return rational(power.base()).map(base -> base.pow(e.intValueExact()));
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Product || expr instanceof Expr.Named) {
            BinaryOperator<RationalFunction> operation =
                    expr instanceof Expr.Sum ? RationalFunction::add : RationalFunction::multiply;
            return Trees.children(expr).stream()
                    .map(BranchPoints::rational)
                    .reduce((left, right) -> left.flatMap(a -> right.map(b -> operation.apply(a, b))))
                    .orElseThrow();
        }
        return Optional.empty();
    }
}
