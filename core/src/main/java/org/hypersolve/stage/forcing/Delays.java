package org.hypersolve.stage.forcing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.ProductToSum;
import org.hypersolve.formula.elementary.Ratios;

/** Writes what follows a switch at a as a table of Laplace transforms does: in x − a, unless it is shorter in x. */
public final class Delays {
    /** The functions whose shifts are combinations of their like. */
    private static final List<Expr.Fn> SHIFTED =
            List.of(Expr.Fn.EXP, Expr.Fn.SIN, Expr.Fn.COS, Expr.Fn.SINH, Expr.Fn.COSH);

    private Delays() {}

    public static Expr written(Expr formula, Scalar point) {
        Expr plain = collected(formula);
        if (point.isZero()
                || Trees.contains(
                        formula,
                        node -> node instanceof Expr.Call call
                                && !Trees.isConstant(call)
                                && !SHIFTED.contains(call.function()))) {
            return plain;
        }
        Expr delayed =
                inDelay(collected(Composition.of(formula, Exprs.of(Polynomial.withRoot(point.negate())))), point);
        Expr best = Trees.shortest(delayed, Collected.of(formula).toExpr());
        // A multiple of x − a is worth the parentheses that it costs.
        return 3 * Trees.size(best) < 2 * Trees.size(delayed) || Trees.size(plain) < Trees.size(best)
                ? Trees.shortest(best, plain)
                : delayed;
    }

    /** A constant term, which is the steady state, goes in front of the whole. */
    private static Expr collected(Expr formula) {
        Collected sum = plain(ProductToSum.paired(Collected.of(withoutPhases(formula))));
        RationalFunction steady = sum.coefficient(Map.of());
        return steady.isConstant() && !steady.isZero()
                ? Exprs.scale(
                        steady.numerator().leading(),
                        sum.multiply(Collected.of(steady.inverse())).toExpr())
                : Signs.absorbed(sum.toExpr());
    }

    /** Shifting there and back leaves sums such as cos²a + sin²a in the coefficients. */
    private static Collected plain(Collected sum) {
        Collected plain = Collected.ZERO;
        for (Map.Entry<Map<Expr, Scalar>, RationalFunction> term : sum.terms().entrySet()) {
            plain = plain.add(Collected.term(
                    term.getValue().map(c -> c instanceof Parametric ? Identities.thawed(Identities.simplified(c)) : c),
                    term.getKey()));
        }
        return plain;
    }

    /** Puts x − a for x, and does not multiply it out. */
    private static Expr inDelay(Expr formula, Scalar point) {
        if (!(formula instanceof Expr.Poly poly)) {
            return Trees.mapChildren(formula, child -> inDelay(child, point));
        }
        Expr delay = Exprs.of(Polynomial.withRoot(point));
        List<Expr> terms = new ArrayList<>();
        for (int k = poly.polynomial().degree(); k >= 0; k--) {
            terms.add(Exprs.scale(poly.polynomial().coefficient(k), Exprs.power(delay, Rational.of(k))));
        }
        Expr sum = Exprs.sum(terms);
        return sum instanceof Expr.Sum ? Trees.shortest(sum, Composition.of(poly, delay)) : sum;
    }

    /** Takes the constants out of the arguments of sines and exponentials, so that like terms meet. */
    private static Expr withoutPhases(Expr formula) {
        if (formula instanceof Expr.Sum || formula instanceof Expr.Product || formula instanceof Expr.Power) {
            return Trees.mapChildren(formula, Delays::withoutPhases);
        }
        Optional<Polynomial> argument = formula instanceof Expr.Call call
                        && (call.function() == Expr.Fn.EXP || Ratios.of(call).isPresent())
                ? RationalParts.of(call.argument())
                        .filter(RationalFunction::isPolynomial)
                        .map(RationalFunction::numerator)
                : Optional.empty();
        return argument.map(p -> {
                    Expr bare = Exprs.call(((Expr.Call) formula).function(), Exprs.of(p.subtract(p.truncate(1))));
                    if (p.coefficient(0).isZero()) {
                        return bare;
                    }
                    ElementaryField field = new ElementaryField(List.of(bare));
                    return field.write(field.read(formula));
                })
                .orElse(formula);
    }
}
