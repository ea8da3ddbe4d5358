package org.hypersolve.method.integration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.Ratios;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.family.elementary.InverseCircular;

/**
 * Finds integrals whose terms are not integrable one by one, such as exp(x)·(tan x + sec²x). The trial solution is a
 * combination of the integrand's terms, each times a polynomial, and of the logarithms of its denominators.
 */
final class TrialIntegrals {
    private static final int MAX_TERMS = 6;

    private TrialIntegrals() {}

    /** The derivative of sin^a·cos^b has the exponents a ∓ 1 and b ± 1. */
    private static List<Expr> withOtherWaves(Expr term) {
        return Trees.nodes(term).stream()
                .filter(node ->
                        Ratios.of(node).filter(ratio -> !ratio.hyperbolic()).isPresent())
                .map(node -> Trees.children(node).get(0))
                .distinct()
                .limit(1)
                .flatMap(angle -> Stream.of(
                        Exprs.product(term, Exprs.call(Expr.Fn.SIN, angle), Exprs.call(Expr.Fn.COS, angle)),
                        Exprs.product(term, Exprs.call(Expr.Fn.TAN, angle)),
                        Exprs.product(term, Exprs.call(Expr.Fn.COT, angle))))
                .toList();
    }

    /** The derivative of exp(arcsin z) has the root of 1 − z². */
    private static List<Expr> rootsOfArcSines(Expr integrand) {
        return Families.in(integrand).stream()
                .filter(f -> f.family() == ExpAndLog.EXP)
                .flatMap(f -> Families.in(f.argument()).stream())
                .filter(f -> f.family() == InverseCircular.ASIN || f.family() == InverseCircular.ACOS)
                .map(f -> Exprs.sqrt(Collected.tidy(Facts.oneMinus(Facts.square(f.argument())))))
                .limit(1)
                .toList();
    }

    static Optional<Expr> of(Expr integrand) {
        Collected terms = Collected.of(integrand);
        if (terms.terms().size() > MAX_TERMS) {
            return Optional.empty();
        }
        Set<Expr> trials = new LinkedHashSet<>();
        terms.terms().forEach((monomial, weight) -> {
            monomial.forEach((base, exponent) -> {
                if (base instanceof Expr.Sum && exponent.equals(Rational.of(-1))) {
                    trials.add(Exprs.call(Expr.Fn.LOG, base));
                } else if (base instanceof Expr.Sum) {
                    trials.add(Exprs.power(base, exponent.add(1)));
                    trials.add(Exprs.product(Exprs.power(base, exponent.add(-1)), Differentiation.of(base)));
                }
            });
            trials.addAll(withOtherWaves(Collected.term(weight, monomial).toExpr()));
            Expr bare = Collected.term(RationalFunction.of(Polynomial.ONE, weight.denominator()), monomial)
                    .toExpr();
            for (int k = 0; k <= Math.min(weight.numerator().degree() + 1, MAX_TERMS); k++) {
                trials.add(Exprs.product(Exprs.power(Exprs.X, Rational.of(k)), bare));
            }
        });
        for (Expr root : rootsOfArcSines(integrand)) {
            List.copyOf(trials).forEach(trial -> trials.add(Exprs.product(trial, root)));
        }
        ElementaryField field = new ElementaryField(List.of(integrand));
        List<Expr> functions = List.copyOf(trials);
        List<Scalar> slopes = functions.stream()
                .map(trial -> field.derivative(field.read(trial)))
                .toList();
        try {
            return field.combination(slopes, field.read(integrand))
                    .map(weights -> Exprs.sum(IntStream.range(0, weights.size())
                            .mapToObj(i -> Exprs.scale(weights.get(i), functions.get(i)))
                            .toList()));
        } catch (Inexpressible rootOfFraction) {
            return Optional.empty();
        }
    }
}
