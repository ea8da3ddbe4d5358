package org.hypersolve.method.confluent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Integers;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.method.Step;

/** Writes the solutions with J and Y or with I and K, whichever have a real argument, or else with Ai and Bi. */
final class BesselBasis {
    private static final Hyperexponential NO_FACTOR = Hyperexponential.of(PowerProduct.ONE);

    private final Writer writer;
    private final boolean modified;

    /** The argument is coefficient·root. */
    private final RationalFunction coefficient;

    private final Expr root;
    private final Expr argument;

    private BesselBasis(Writer writer) {
        Argument z = writer.gauge().base().z();
        Polynomial radicand = PowerProduct.readable(z.radicand());
        // The part of the argument that is written without a constant, so that the constant can be positive.
        Expr first =
                Exprs.factorsOf(Factored.of(z.rational(), z.divisor().bases())).get(0);
        Scalar unit = first instanceof Expr.Constant c ? c.value() : Rational.ONE;
        Scalar square = z.constant().multiply(unit.square()).divide(radicand.leading());
        this.writer = writer;
        this.modified = !isNegative(square);
        Scalar scale = z.radicals().sqrt(modified ? square : square.negate()).divide(unit);
        this.coefficient = z.rational().multiply(scale);
        this.root = Exprs.sqrt(Exprs.of(radicand));
        this.argument = Exprs.named("f", Exprs.product(writer.factored(scale, z.rational()), root));
    }

    /** Whether a constant is negative; with parameters, whether it is written with a minus sign. */
    private static boolean isNegative(Scalar value) {
        return value instanceof Algebraic a
                ? isNegative(a.polynomial().leading())
                : Parametric.numeratorOf(value).leading().signum() < 0;
    }

    static Basis of(Writer writer) {
        Scalar mu = writer.gauge().base().mu();
        if (writer.gauge().isTrivial()) {
            return airy(writer).orElseGet(() -> new BesselBasis(writer).basis(mu, 1));
        }
        BesselBasis bessel = new BesselBasis(writer);
        return mu.isZero() ? bessel.basis(mu, 1) : Basis.plainest(List.of(bessel.basis(mu, 1), bessel.basis(mu, -1)));
    }

    /** A derivative is written with the order μ + step: DLMF 10.6.2 and 10.29.2. */
    private Basis basis(Scalar mu, int step) {
        List<Expr> solutions = new ArrayList<>();
        for (Expr.BesselKind kind : modified
                ? List.of(Expr.BesselKind.I, Expr.BesselKind.K)
                : List.of(Expr.BesselKind.J, Expr.BesselKind.Y)) {
            int sign = modified ? (kind == Expr.BesselKind.I ? 1 : -1) : -step;
            solutions.add(writer.solution(
                    NO_FACTOR,
                    new Expr.Bessel(kind, mu, argument),
                    RationalFunction.of(mu.multiply(Rational.of(step, 2))),
                    Exprs.product(root, new Expr.Bessel(kind, mu.add(step), argument)),
                    coefficient.multiply(Rational.of(sign, 2))));
        }
        List<Step.Block> base = List.of(
                Step.prose(
                        modified
                                ? "The base is the modified Bessel equation, with the solutions $I_\\nu(f)$ and $K_\\nu(f)$:"
                                : "The base is Bessel's equation, with the solutions $J_\\nu(f)$ and $Y_\\nu(f)$:"),
                Step.math(
                        "f^2 w'' + f w' " + (modified ? "- (f^2 + \\nu^2)" : "+ (f^2 - \\nu^2)")
                                + " w = 0, \\qquad \\nu = %s",
                        Exprs.of(mu)));
        return new Basis(solutions, List.of(), argument, base);
    }

    /** If μ = 1/3 and g = 4f³/9, then w = Ai(f)/√f: DLMF 9.6.2. */
    private static Optional<Basis> airy(Writer writer) {
        Whittaker whittaker = writer.gauge().base();
        Argument z = whittaker.z();
        PowerProduct cubeRoot = z.divisor().pow(Rational.of(1, 3));
        if (!whittaker.mu().equals(Rational.of(1, 3))
                || !cubeRoot.bases().stream().allMatch(p -> cubeRoot.exponent(p).isInteger())) {
            return Optional.empty();
        }
        RationalFunction monic = RationalFunction.ONE;
        for (Polynomial p : cubeRoot.bases()) {
            monic = monic.multiply(RationalFunction.of(p).pow(((Rational) cubeRoot.exponent(p)).intValueExact()));
        }
        RationalFunction rational = monic;
        return cubeRoot(z.constant().multiply(Rational.of(9, 4))).map(scale -> {
            Expr argument = Exprs.named("f", Exprs.scale(scale, Factored.of(rational, cubeRoot.bases())));
            Hyperexponential factor = Hyperexponential.of(cubeRoot.pow(Rational.HALF.negate()));
            List<Expr> solutions = Stream.of(Expr.Fn.AIRY_AI, Expr.Fn.AIRY_BI)
                    .map(airy -> writer.solution(factor, Exprs.call(airy, argument)))
                    .toList();
            List<Step.Block> base = List.of(
                    Step.prose("The base is Airy's equation, which is Bessel's of order $1/3$ in $\\frac23 f^{3/2}$:"),
                    Step.math("w'' = f w"));
            return new Basis(solutions, List.of(), argument, base);
        });
    }

    /** The real cube root, with all cubes taken out of it; none is taken of an algebraic number. */
    private static Optional<Scalar> cubeRoot(Scalar value) {
        if (value instanceof Algebraic) {
            return Optional.empty();
        }
        MultivariatePolynomial denominator = Parametric.denominatorOf(value);
        MultivariatePolynomial.Product product =
                Parametric.numeratorOf(value).multiply(denominator.pow(2)).squareFree();
        Scalar outside = Rational.of(Integers.powerPart(product.constant().abs(), 3))
                .multiply(product.constant().signum())
                .divide(Parametric.of(denominator));
        for (MultivariatePolynomial.Power power : product.powers()) {
            outside = outside.multiply(Parametric.of(power.base()).pow(power.exponent() / 3));
        }
        Scalar inside = value.divide(outside.pow(3));
        Polynomial cubic = Polynomial.monomial(Rational.ONE, 3).subtract(Polynomial.constant(inside));
        return Optional.of(inside.isOne() ? outside : outside.multiply(Extension.rootOf(cubic)));
    }
}
