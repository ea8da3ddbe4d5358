package org.hypersolve.formula;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/**
 * The function weight·atanh(√e·b√D/a)/√e: a multiple of log((a + b√e√D)/(a − b√e√D)) whose derivative is free of √e. For
 * negative e it is an arc tangent.
 */
public record Logarithm(Scalar weight, Polynomial a, Polynomial b, Scalar e, Polynomial radicand) {
    /** Takes squares out of e, and common factors and signs out of a and b. */
    public static Logarithm of(Scalar weight, Polynomial a, Polynomial b, Scalar e, Polynomial radicand) {
        Scalar outside = Radicals.squarePart(e);
        List<Polynomial> pair = Polynomials.primitive(List.of(a, b.multiply(outside)));
        Scalar scaled = weight.divide(outside);
        for (int i = 0; i < 2; i++) {
            if (Signs.startsWithMinus(pair.get(i).leading())) {
                pair.set(i, pair.get(i).negate());
                scaled = scaled.negate();
            }
        }
        return new Logarithm(scaled, pair.get(0), pair.get(1), e.divide(outside.square()), radicand);
    }

    public Logarithm multiply(Scalar factor) {
        return new Logarithm(weight.multiply(factor), a, b, e, radicand);
    }

    /** Returns a² − e·b²D. */
    public Polynomial norm() {
        return a.pow(2).subtract(b.pow(2).multiply(radicand).multiply(e));
    }

    /** The derivative, divided by √D. */
    public RationalFunction slope() {
        Polynomial wronskian =
                b.derivative().multiply(a).subtract(a.derivative().multiply(b));
        Polynomial top = wronskian
                .multiply(radicand)
                .add(a.multiply(b).multiply(radicand.derivative()).multiply(Rational.HALF));
        return RationalFunction.of(top.multiply(weight), norm().multiply(radicand));
    }

    /** Returns ±(a + k·b√D) for k² = e, with the sign that is positive to the right of 0. */
    public Expr binomial(Scalar k) {
        boolean negative = Signs.isNegative(lowest(norm()))
                ? Signs.isNegative(lowest(b)) != Signs.startsWithMinus(k)
                : Signs.isNegative(lowest(a));
        Polynomial plain = negative ? a.negate() : a;
        Scalar factor = negative ? k.negate() : k;
        if (radicand.isOne()) {
            return Exprs.of(plain.add(b.multiply(factor)));
        }
        Expr rational = Factored.shortest(plain);
        Expr radical = Exprs.product(Exprs.of(factor), Factored.shortest(b), root());
        return negative && !Signs.startsWithMinus(factor) ? Exprs.sum(radical, rational) : Exprs.sum(rational, radical);
    }

    private static Scalar lowest(Polynomial polynomial) {
        return polynomial.coefficient(polynomial.valuation());
    }

    private Expr root() {
        return Exprs.sqrt(Exprs.of(radicand));
    }

    /** The formula in real terms, up to an added constant. Where an arc sine serves, an arc cosine may be asked for. */
    Expr toExpr(boolean cosine, Radicals radicals) {
        boolean circular = Signs.isNegative(e);
        Scalar k = radicals.sqrt(circular ? e.negate() : e);
        Polynomial norm = norm();
        if (norm.isConstant()) {
            return inverseSine(circular, cosine, radicals)
                    .orElseGet(() -> circular ? inverseTangent(k) : call(weight.divide(k), Expr.Fn.LOG, binomial(k)));
        }
        if (circular) {
            return inverseTangent(k);
        }
        Expr argument = Signs.isNegative(lowest(norm)) ? ratio(k.inverse(), a, b, -1) : ratio(k, b, a, 1);
        return call(weight.divide(k), Expr.Fn.ATANH, argument);
    }

    /** With u = a/√|norm|, 1 ∓ u² is a multiple of D; only a positive number leaves the branch of √D alone. */
    private Optional<Expr> inverseSine(boolean circular, boolean cosine, Radicals radicals) {
        Scalar size = circular ? norm().leading() : norm().leading().negate();
        Scalar multiple =
                b.leading().square().multiply(circular ? e.negate() : e).divide(size);
        if (!b.isConstant() || !radicand.isOverQ() || !(multiple instanceof Rational m) || m.signum() < 0) {
            return Optional.empty();
        }
        Scalar root = radicals.sqrt(m);
        if (Extension.in(root).stream().anyMatch(g -> !(g.radicand().orElse(root) instanceof Rational))) {
            // Written in nested roots, it need not be the positive one.
            return Optional.empty();
        }
        boolean flip = cosine && circular && Signs.isNegative(a.coefficient(0));
        Polynomial u = (flip ? a.negate() : a).multiply(radicals.sqrt(size).inverse());
        Scalar factor = slope().multiply(radicand)
                .numerator()
                .leading()
                .multiply(root)
                .divide(u.derivative().leading());
        return Optional.of(
                cosine && circular
                        ? call(factor.negate(), Expr.Fn.ACOS, Exprs.of(u))
                        : call(factor, circular ? Expr.Fn.ASIN : Expr.Fn.ASINH, Exprs.of(u)));
    }

    private Expr inverseTangent(Scalar k) {
        Scalar factor = weight.divide(k);
        Expr direct = call(factor, Expr.Fn.ATAN, ratio(k, b, a, 1));
        Expr reciprocal = call(factor.negate(), Expr.Fn.ATAN, ratio(k.inverse(), a, b, -1));
        // The arc tangent jumps at each pole of its argument.
        if (a.isConstant() || (radicand.isOne() && b.isConstant())) {
            return a.isConstant() ? direct : reciprocal;
        }
        return Trees.shortest(reciprocal, direct);
    }

    /** Returns factor·(top/bottom)·√D^power. */
    private Expr ratio(Scalar factor, Polynomial top, Polynomial bottom, int power) {
        Expr quotient = Exprs.quotient(Factored.shortest(top), Factored.shortest(bottom));
        return Exprs.product(Exprs.of(factor), quotient, Exprs.power(root(), Rational.of(power)));
    }

    private static Expr call(Scalar factor, Expr.Fn function, Expr argument) {
        return Exprs.scale(factor, Exprs.call(function, argument));
    }
}
