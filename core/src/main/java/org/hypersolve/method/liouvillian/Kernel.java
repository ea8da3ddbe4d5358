package org.hypersolve.method.liouvillian;

import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;

/**
 * A hyperexponential function as a rational function times a kernel that has no integer powers. A kernel whose powers
 * are all square roots is written with a single one.
 *
 * @param radicand the D of that √D; 1 if there is none
 * @param other the rest of the kernel
 */
record Kernel(RationalFunction rational, Polynomial radicand, Hyperexponential other) {
    static Kernel of(Hyperexponential function) {
        PowerProduct powers = function.powers();
        List<Polynomial> roots = powers.bases();
        roots.removeIf(base -> powers.exponent(base).isInteger());
        boolean square = roots.stream()
                .allMatch(base -> powers.exponent(base).multiply(2).isInteger());
        return of(function, square ? PowerProduct.readable(Polynomials.product(roots)) : Polynomial.ONE);
    }

    /** Takes out the root of the given radicand if the function has it. */
    static Kernel of(Hyperexponential function, Polynomial radicand) {
        PowerProduct root = PowerProduct.of(radicand, function.powers().bases()).pow(Rational.HALF);
        PowerProduct divided = function.powers().divide(root);
        boolean hasRoot =
                root.bases().stream().allMatch(base -> divided.exponent(base).isInteger());
        PowerProduct powers = hasRoot ? divided : function.powers();
        RationalFunction rational = RationalFunction.ONE;
        PowerProduct fractional = PowerProduct.ONE;
        for (Polynomial base : powers.bases()) {
            if (powers.exponent(base) instanceof Rational e && e.isInteger()) {
                rational = rational.multiply(
                        RationalFunction.of(PowerProduct.readable(base)).pow(e.intValueExact()));
            } else {
                fractional = fractional.multiply(PowerProduct.of(base, powers.exponent(base)));
            }
        }
        return new Kernel(
                rational,
                hasRoot ? radicand : Polynomial.ONE,
                new Hyperexponential(fractional, function.exponent(), function.rest()));
    }

    /** Whether the kernel is √D·exp(a rational function). */
    boolean isRootTimesExponential() {
        return other.powers().bases().isEmpty() && other.rest().isZero();
    }

    /** The logarithmic derivative of the kernel. */
    RationalFunction slope() {
        return other.logarithmicDerivative().add(RationalFunction.of(radicand.derivative(), radicand.multiply(2)));
    }

    /** The formula of the kernel. */
    Expr toExpr(Radicals radicals) {
        return times(RationalFunction.ONE, List.of(), radicals);
    }

    /** The exact product of the kernel's formula and a rational function. */
    Expr times(RationalFunction f, List<Polynomial> known, Radicals radicals) {
        return Exprs.product(Factored.timesRoot(f, radicand, known), other.toExpr(radicals));
    }
}
