package org.hypersolve.method.confluent;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Signs;
import org.hypersolve.method.Text;

/** What symbolic parameters must satisfy for an answer to hold. */
final class Conditions {
    private Conditions() {}

    static List<Text> notInteger(Scalar value) {
        return on(Signs.startsWithMinus(value) ? value.negate() : value, "$%s$ is not an integer");
    }

    static List<Text> notTerminating(Scalar value) {
        return Signs.startsWithMinus(value)
                ? on(value.negate(), "$%s$ is not $0, 1, 2, \\dots$")
                : on(value, "$%s$ is not $0, -1, -2, \\dots$");
    }

    private static List<Text> on(Scalar value, String template) {
        return Parametric.namesIn(value).isEmpty() ? List.of() : List.of(Text.of(template, Exprs.of(value)));
    }

    /** Those of the basis; and the pullback must keep its zeros and poles apart, and the gauge stay invertible. */
    static List<Text> of(Basis basis, BaseGauge gauge) {
        Set<MultivariatePolynomial> nonZero = new LinkedHashSet<>();
        Argument z = gauge.base().z();
        addFactors(Exprs.constantFactor(Factored.of(z.g(), z.divisor())), nonZero);
        addFactors(Polynomials.content(List.of(z.slope().numerator())), nonZero);
        if (!gauge.isTrivial()) {
            addFactors(gauge.determinant(), nonZero);
        }
        List<Text> conditions = new ArrayList<>(basis.conditions());
        nonZero.forEach(p -> conditions.add(Text.of("$%s \\ne 0$", Exprs.of(Parametric.of(p)))));
        return conditions;
    }

    private static void addFactors(Scalar value, Set<MultivariatePolynomial> factors) {
        if (value instanceof Parametric p) {
            p.numerator().factor().powers().forEach(power -> factors.add(power.base()));
            p.denominator().factor().powers().forEach(power -> factors.add(power.base()));
        } else if (value instanceof Algebraic a && a.extension().radicand().isPresent()) {
            Scalar conjugate = a.extension().element(a.polynomial().compose(Polynomial.X.negate()));
            addFactors(value.multiply(conjugate), factors);
        }
    }
}
