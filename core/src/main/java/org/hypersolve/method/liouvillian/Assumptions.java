package org.hypersolve.method.liouvillian;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Text;

/** The conditions on the parameters under which elementary formulas are defined and independent. */
final class Assumptions {
    private final Set<Scalar> nonZero = new LinkedHashSet<>();

    private Assumptions() {}

    /** No denominator in the formulas may vanish, nor any of the given constants. */
    static List<Text> of(List<Expr> formulas, List<Scalar> constants) {
        Assumptions found = new Assumptions();
        constants.forEach(found::requireNonZero);
        for (Expr formula : formulas) {
            for (Expr node : Trees.nodes(formula)) {
                if (node instanceof Expr.Constant c) {
                    found.requireFinite(c.value());
                } else if (node instanceof Expr.Call call && call.function() == Expr.Fn.EI) {
                    Expr first = Exprs.factorsOf(call.argument()).get(0);
                    found.requireNonZero(
                            first instanceof Expr.Poly p
                                    ? Polynomials.content(List.of(p.polynomial()))
                                    : Exprs.constantFactor(first));
                } else if (node instanceof Expr.Power p) {
                    found.requireFinite(p.exponent());
                } else if (node instanceof Expr.Poly p && !p.polynomial().isOverQ()) {
                    p.polynomial().coefficients().forEach(found::requireFinite);
                }
            }
        }
        return found.nonZero.stream()
                .map(c -> Text.of("$%s \\ne 0$", Exprs.of(c)))
                .toList();
    }

    /** The constant that is left of a non-zero function when its numerator and denominator are made primitive. */
    static Scalar content(RationalFunction function) {
        return Polynomials.content(List.of(function.numerator()))
                .divide(Polynomials.content(List.of(function.denominator())));
    }

    private void requireNonZero(Scalar value) {
        if (value instanceof Parametric p) {
            addFactors(p.numerator());
        } else if (value instanceof Algebraic) {
            requireFinite(value.inverse());
        }
    }

    private void requireFinite(Scalar value) {
        if (value instanceof Parametric p) {
            addFactors(p.denominator());
        } else if (value instanceof Algebraic a) {
            a.polynomial().coefficients().forEach(this::requireFinite);
        }
    }

    private void addFactors(MultivariatePolynomial polynomial) {
        if (!polynomial.isConstant()) {
            polynomial.factor().powers().forEach(power -> nonZero.add(Parametric.of(power.base())));
        }
    }
}
