package org.hypersolve.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Factoring;
import org.hypersolve.algebra.HermiteReduction;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.Place;
import org.hypersolve.operator.SecondOrder;

/**
 * A function exp(∫r) for a rational r, up to a constant factor: a product of powers, times exp(exponent), times
 * exp(∫rest), where the simple poles of the rest have residues that differ between conjugates.
 */
public record Hyperexponential(PowerProduct powers, RationalFunction exponent, RationalFunction rest) {
    public static Hyperexponential of(PowerProduct powers) {
        return new Hyperexponential(powers, RationalFunction.ZERO, RationalFunction.ZERO);
    }

    /** Returns exp(∫r). The known irreducible polynomials are tried as poles first, which saves factoring. */
    public static Hyperexponential expIntegral(RationalFunction r, List<Polynomial> known) {
        HermiteReduction parts = HermiteReduction.of(r);
        RationalFunction simple = parts.simplePart();
        Polynomial slope = simple.denominator().derivative();
        PowerProduct powers = PowerProduct.ONE;
        boolean complete = true;
        for (Factor factor : Factoring.factor(simple.denominator(), known)) {
            Polynomial pole = factor.polynomial();
            Optional<Scalar> residue = Place.of(pole).constantValue(simple.numerator(), slope);
            complete &= residue.isPresent();
            powers = powers.multiply(PowerProduct.of(pole, residue.orElse(Rational.ZERO)));
        }
        RationalFunction rest = complete ? RationalFunction.ZERO : simple.subtract(powers.logarithmicDerivative());
        return new Hyperexponential(powers, parts.rationalPart(), rest);
    }

    /** The factor exp(−∫p/2) that takes the solutions of the normal form to those of the equation. */
    public static Hyperexponential rootOfWronskian(SecondOrder equation) {
        return expIntegral(equation.p().multiply(Rational.of(-1, 2)), equation.poles());
    }

    public Hyperexponential multiply(Hyperexponential other) {
        return new Hyperexponential(powers.multiply(other.powers), exponent.add(other.exponent), rest.add(other.rest));
    }

    public Hyperexponential multiply(PowerProduct other) {
        return new Hyperexponential(powers.multiply(other), exponent, rest);
    }

    public Hyperexponential pow(Scalar power) {
        return new Hyperexponential(powers.pow(power), exponent.multiply(power), rest.multiply(power));
    }

    public RationalFunction logarithmicDerivative() {
        return powers.logarithmicDerivative().add(exponent.derivative()).add(rest);
    }

    /** The formula. It keeps an integral only for unequal residues at the roots of a cubic or beyond. */
    public Expr toExpr(Radicals radicals) {
        PowerProduct all = powers;
        List<Expr> arguments = new ArrayList<>(List.of(
                exponent.isPolynomial()
                        ? Factored.shortest(exponent.numerator())
                        : Factored.of(exponent, powers.bases())));
        List<Expr> conjugatePowers = new ArrayList<>();
        RationalFunction left = rest;
        for (Factor factor : Factoring.factor(rest.denominator())) {
            Polynomial pole = factor.polynomial();
            if (pole.degree() > 2) {
                continue;
            }
            Polynomial top = rest.numerator()
                    .multiply(rest.denominator().divide(pole).inverseModulo(pole))
                    .remainder(pole);
            left = left.subtract(RationalFunction.of(top, pole));
            if (pole.degree() == 1) {
                all = all.multiply(PowerProduct.of(pole, top.coefficient(0)));
                continue;
            }
            // top/pole = mean·pole'/pole + k/((x − centre)² − radius²)
            Scalar mean = top.coefficient(1).divide(2);
            Scalar centre = pole.coefficient(1).divide(-2);
            Scalar k = top.evaluate(centre);
            Scalar radiusSquared = pole.evaluate(centre).negate();
            all = all.multiply(PowerProduct.of(pole, mean));
            if (radiusSquared instanceof Rational r && r.signum() < 0) {
                Scalar unit = radicals.sqrt(r.negate()).inverse();
                Expr angle = Exprs.call(
                        Expr.Fn.ATAN, Exprs.of(Polynomial.withRoot(centre).multiply(unit)));
                arguments.add(Exprs.scale(k.multiply(unit), angle));
            } else {
                Scalar radius = radicals.sqrt(radiusSquared);
                Expr ratio = Exprs.quotient(
                        Exprs.of(Polynomial.withRoot(centre.add(radius)).negate()),
                        Exprs.of(Polynomial.withRoot(centre.subtract(radius))));
                conjugatePowers.add(Exprs.power(ratio, k.divide(radius.multiply(2))));
            }
        }
        if (!left.isZero()) {
            arguments.add(Exprs.integral(Factored.of(left)));
        }
        return Exprs.product(
                all.toExpr(), Exprs.product(conjugatePowers), Exprs.call(Expr.Fn.EXP, Exprs.sum(arguments)));
    }
}
