package org.hypersolve.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Rational;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.ring.Form;
import org.hypersolve.formula.ring.Monomial;
import org.hypersolve.formula.ring.Transcription;

/**
 * Encloses the values of forms, each power of an atom once. An antiderivative, or a function that the user has left
 * open, may have any value at the point, and is given one.
 */
final class FormValues {
    private final Map<Monomial, List<Expr>> factors = new LinkedHashMap<>();
    private final Map<Expr, Expr> chosen = new LinkedHashMap<>();

    Function<Form, Ball> at(Enclosures values, Ball x) {
        Map<Expr, Ball> known = new LinkedHashMap<>();
        return form -> {
            Ball sum = Ball.ZERO;
            for (Form.Term term : form.terms()) {
                Ball product = coefficient(term.coefficient(), values, x);
                for (Expr factor : factors.computeIfAbsent(term.monomial(), this::factorsOf)) {
                    product = product.multiply(known.computeIfAbsent(factor, f -> values.ball(f, x)));
                }
                sum = sum.add(product);
            }
            return sum;
        };
    }

    private List<Expr> factorsOf(Monomial monomial) {
        return Transcription.factors(monomial).stream().map(this::withChoices).toList();
    }

    private Expr withChoices(Expr formula) {
        if (GivenFunction.is(formula)
                || (formula instanceof Expr.Integral integral && integral.from().isEmpty())) {
            return chosen.computeIfAbsent(
                    formula, f -> Exprs.of(Rational.of(chosen.size() + 3L, 2L * chosen.size() + 7)));
        }
        return Trees.mapChildren(formula, this::withChoices);
    }

    private static Ball coefficient(AlgebraicFunction c, Enclosures values, Ball x) {
        FunctionField field = c.field();
        Ball w = c.isRational()
                ? Ball.ZERO
                : values.ball(field.radicand().map(d -> Exprs.sqrt(Exprs.of(d))).orElse(new Expr.Root(field)), x);
        Ball sum = Ball.ZERO;
        for (int j = c.isRational() ? 0 : field.degree() - 1; j >= 0; j--) {
            sum = sum.multiply(w).add(values.ball(RationalParts.formula(c.coordinate(j)), x));
        }
        return sum;
    }
}
