package org.hypersolve.method.factoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Trees;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.PolynomialSolutions;

/**
 * The solutions with a rational logarithmic derivative, which are the right factors of order one. Each is a polynomial
 * times a choice of one local type at every singular place (Beke's method).
 */
public final class HyperexponentialSolutions {
    /** The solutions exp(∫slope)·p, for p in the span of the polynomials. */
    record SolutionSpace(RationalFunction slope, List<Polynomial> polynomials) {
        RationalFunction slopeOf(Polynomial p) {
            return slope.add(RationalFunction.of(p).logarithmicDerivative());
        }
    }

    /** Small irregular equations can allow a degree in the millions. No factor so long would be of use. */
    private static final Rational MAX_DEGREE = Rational.of(2000);

    private final List<Polynomial> coefficients;
    private final LocalTypes types;
    private final List<List<LocalTypes.Type>> choices = new ArrayList<>();
    private final List<SolutionSpace> spaces = new ArrayList<>();

    /** Over the field of the given constants, for an operator whose solutions are singular only at the given poles. */
    HyperexponentialSolutions(Operator operator, Polynomial poles, List<Scalar> field) {
        this.coefficients = operator.polynomialCoefficients();
        this.types = new LocalTypes(operator, field);
        choices.add(types.atInfinity());
        for (Factor place : Factoring.factorOver(poles, field)) {
            if (!choices.get(choices.size() - 1).isEmpty()) {
                choices.add(types.at(place.polynomial()));
            }
        }
        choose(new ArrayList<>(), Rational.ZERO);
    }

    /** Over the field of the coefficients. */
    public static HyperexponentialSolutions of(Operator monic) {
        return new HyperexponentialSolutions(monic, poles(monic), field(monic));
    }

    static Polynomial poles(Operator monic) {
        return RationalFunction.commonDenominator(monic.coefficients());
    }

    /** The algebraic generators in the coefficients. */
    static List<Scalar> field(Operator operator) {
        return operator.polynomialCoefficients().stream()
                .flatMap(c -> Extension.in(c).stream())
                .distinct()
                .map(Extension::generator)
                .toList();
    }

    List<SolutionSpace> spaces() {
        return spaces;
    }

    /** The y'/y of independent solutions, the plainest first. */
    public List<RationalFunction> slopes() {
        return spaces.stream()
                .flatMap(space -> space.polynomials().stream().map(space::slopeOf))
                .sorted(Comparator.comparingInt(
                        slope -> Trees.size(slope.numerator()) + Trees.size(slope.denominator())))
                .toList();
    }

    /** The irreducible polynomials over whose fields there may be further solutions. */
    Set<Polynomial> unsplit() {
        return types.unsplit();
    }

    private void choose(List<RationalFunction> chosen, Scalar exponentSum) {
        Deadline.check();
        if (chosen.size() < choices.size()) {
            for (LocalTypes.Type type : choices.get(chosen.size())) {
                chosen.add(type.slope());
                choose(chosen, exponentSum.add(type.exponentSum()));
                chosen.remove(chosen.size() - 1);
            }
        } else if (exponentSum instanceof Rational sum
                && sum.isInteger()
                && sum.signum() <= 0
                && sum.abs().compareTo(MAX_DEGREE) <= 0) {
            // By Fuchs's relation, minus this sum bounds the degree of the polynomial.
            RationalFunction slope = chosen.stream().reduce(RationalFunction.ZERO, RationalFunction::add);
            List<Polynomial> polynomials = new PolynomialSolutions(twisted(slope)).basis();
            if (!polynomials.isEmpty()) {
                spaces.add(new SolutionSpace(slope, polynomials));
            }
        }
    }

    /**
     * The coefficients of dⁿ·L(∂ + s), for s = a/d. With Pᵢ = dⁱ·(∂ + s)ⁱ, the next is (d·∂ + a − i·d')·Pᵢ. So no gcd is
     * needed, which over a number field would cost far more than the factors that it removes.
     */
    private List<Polynomial> twisted(RationalFunction slope) {
        Polynomial d = slope.denominator();
        List<Polynomial> power = new ArrayList<>(List.of(Polynomial.ONE));
        List<Polynomial> sum = new ArrayList<>(List.of(coefficients.get(0)));
        for (int i = 0; i + 1 < coefficients.size(); i++) {
            Polynomial shift = slope.numerator().subtract(d.derivative().multiply(i));
            power.add(Polynomial.ZERO);
            sum.add(Polynomial.ZERO);
            for (int k = i + 1; k >= 0; k--) {
                Polynomial raised = power.get(k).derivative().add(k == 0 ? Polynomial.ZERO : power.get(k - 1));
                power.set(k, d.multiply(raised).add(shift.multiply(power.get(k))));
                sum.set(k, d.multiply(sum.get(k)).add(coefficients.get(i + 1).multiply(power.get(k))));
            }
        }
        return sum;
    }
}
