package org.hypersolve.stage.forcing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.elementary.ProductToSum;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Switches;
import org.hypersolve.method.Text;
import org.hypersolve.method.integration.Oscillation;
import org.hypersolve.method.integration.UndeterminedCoefficients;
import org.hypersolve.operator.Operator;

/** Names the values of the parameters at which a term on the right solves the equation without it. */
final class Resonances {
    private Resonances() {}

    /** For constant coefficients and for Euler's: where the characteristic polynomial vanishes at the exponent of a term. */
    static List<Text> of(LinearEquation equation, Switches side) {
        Optional<Operator> monic = equation.operator().map(Operator::monic);
        Optional<Polynomial> constant = monic.flatMap(UndeterminedCoefficients::characteristic);
        Optional<Polynomial> characteristic = constant.or(() -> monic.flatMap(Resonances::indicial));
        if (characteristic.isEmpty()) {
            return List.of();
        }
        RationalFunction scale = constant.isPresent() ? RationalFunction.ONE : RationalFunction.X;
        Collected unit = Collected.of(equation.overLeading(RationalParts.formula(scale.pow(equation.order()))));
        List<Expr> parts = new ArrayList<>(List.of(side.smooth()));
        side.switched().forEach((trigger, factor) -> parts.add(trigger.isStep() ? factor : Exprs.ZERO));
        Set<List<Text>> cases = new LinkedHashSet<>();
        for (Expr part : parts) {
            for (Oscillation term : Oscillation.of(ProductToSum.of(part).multiply(unit))) {
                (constant.isPresent() ? term.frequency().stream() : powers(term))
                        .map(characteristic.get()::translate)
                        .forEach(shifted -> cases.addAll(zeros(shifted.coefficient(shifted.valuation()))));
            }
        }
        return cases.stream()
                .filter(equations -> cases.stream()
                        .noneMatch(other -> other.size() < equations.size() && equations.containsAll(other)))
                .flatMap(equations ->
                        equations.stream()
                                .reduce((first, second) ->
                                        first.append(Text.of(" and ")).append(second))
                                .stream())
                .reduce((first, second) -> first.append(Text.of(", or where ")).append(second))
                .map(list -> Text.of("There is resonance where ")
                        .append(list)
                        .append(Text.of(
                                ". The solution then gains a factor $" + (constant.isPresent() ? "%x" : "\\log %x")
                                        + "$, or a power of it; set such values to see it.")))
                .stream()
                .toList();
    }

    /** The P with xⁿ·L(x^r) = P(r)·x^r, if the operator is Euler's. */
    private static Optional<Polynomial> indicial(Operator monic) {
        Polynomial sum = Polynomial.ZERO;
        for (int k = monic.order(); k >= 0; k--) {
            RationalFunction c = monic.coefficient(k).multiply(RationalFunction.X.pow(monic.order() - k));
            if (!c.isConstant()) {
                return Optional.empty();
            }
            sum = sum.multiply(Polynomial.withRoot(Rational.of(k))).add(c.numerator());
        }
        return Optional.of(sum);
    }

    /** The exponents of the powers of x in a term, complex ones for a sine of a logarithm. */
    private static Stream<Scalar> powers(Oscillation term) {
        RationalFunction weight = term.isWave() ? term.amplitude(Facts.I) : term.cosine();
        return term
                .slope(Facts.I)
                .map(slope -> slope.multiply(RationalFunction.X))
                .filter(exponent -> exponent.isConstant()
                        && weight.denominator().valuation()
                                == weight.denominator().degree())
                .stream()
                .flatMap(exponent -> IntStream.rangeClosed(0, weight.numerator().degree())
                        .filter(k -> !weight.numerator().coefficient(k).isZero())
                        .mapToObj(k -> exponent.numerator()
                                .coefficient(0)
                                .add(k - weight.denominator().degree())));
    }

    /** For real parameters, the real and the imaginary part must both vanish: each case is one equation or two. */
    private static List<List<Text>> zeros(Scalar value) {
        if (Transcendentals.parametersIn(value).isEmpty()) {
            return List.of();
        }
        if (!(value instanceof Algebraic algebraic)) {
            return factors(value).stream()
                    .map(factor -> List.of(solved(factor)))
                    .toList();
        }
        if (!Extension.in(value).equals(Set.of(Extension.I))) {
            return List.of(List.of(Text.of("$%s = 0$", Exprs.of(value))));
        }
        Scalar real =
                Parametric.of(Parametric.numeratorOf(algebraic.polynomial().coefficient(0)));
        List<List<Text>> cases = new ArrayList<>();
        for (Scalar imaginary : factors(algebraic.polynomial().coefficient(1))) {
            Scalar rest = modulo(real, imaginary);
            if (rest.isZero()) {
                cases.add(List.of(solved(imaginary)));
            } else {
                factors(rest).forEach(factor -> cases.add(List.of(solved(imaginary), solved(factor))));
            }
        }
        return cases;
    }

    /** What is left of a polynomial where an irreducible one vanishes; 1 if they have one parameter and no zero in common. */
    private static Scalar modulo(Scalar polynomial, Scalar irreducible) {
        MultivariatePolynomial dividend = Parametric.numeratorOf(polynomial);
        MultivariatePolynomial divisor = Parametric.numeratorOf(irreducible);
        if (dividend.divideExactly(divisor).isPresent()) {
            return Rational.ZERO;
        }
        for (String name : divisor.variables()) {
            if (divisor.degree(name) == 1 && !Transcendentals.isSymbol(name)) {
                Scalar root = Parametric.of(divisor.coefficient(name, 0).negate(), divisor.coefficient(name, 1));
                return dividend.evaluate(other -> other.equals(name) ? root : Scalar.parameter(other));
            }
        }
        return Transcendentals.parametersIn(polynomial.multiply(irreducible)).size() == 1 ? Rational.ONE : polynomial;
    }

    /** The factors of the numerator that real parameters may make 0. */
    private static List<Scalar> factors(Scalar value) {
        return Parametric.numeratorOf(value).factor().powers().stream()
                .map(power -> Parametric.of(power.base()))
                .filter(factor -> !Transcendentals.parametersIn(factor).isEmpty() && !isDefinite(factor))
                .toList();
    }

    /** Whether a polynomial is a constant plus squares of the same sign. */
    private static boolean isDefinite(Scalar factor) {
        List<MultivariatePolynomial.Term> terms = Parametric.numeratorOf(factor).terms();
        return (Signs.isNegative(factor) || Signs.isNegative(factor.negate()))
                && terms.stream()
                        .allMatch(term -> term.exponents().values().stream().allMatch(e -> e % 2 == 0))
                && terms.stream()
                        .anyMatch(term -> term.exponents().values().stream().allMatch(e -> e == 0));
    }

    /** The equation value = 0, solved for a parameter or for its square where that is plain. */
    private static Text solved(Scalar value) {
        MultivariatePolynomial polynomial = Parametric.numeratorOf(value);
        List<String> names = new ArrayList<>(polynomial.variables());
        Collections.reverse(names);
        for (String name : names) {
            int degree = polynomial.degree(name);
            boolean binomial = degree == 1
                    || degree == 2 && polynomial.coefficient(name, 1).isZero();
            boolean alone = !polynomial.coefficient(name, 0).isZero() || names.size() == 1;
            if (binomial && alone && !Transcendentals.isSymbol(name)) {
                Scalar root =
                        Parametric.of(polynomial.coefficient(name, 0).negate(), polynomial.coefficient(name, degree));
                return Text.of("$%s = %s$", Exprs.of(Scalar.parameter(name).pow(degree)), Exprs.of(root));
            }
        }
        return Text.of("$%s = 0$", Exprs.of(value));
    }
}
