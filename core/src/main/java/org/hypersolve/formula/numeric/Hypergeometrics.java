package org.hypersolve.formula.numeric;

import static org.hypersolve.formula.numeric.Complex.NAN;
import static org.hypersolve.formula.numeric.Complex.ONE;

import java.util.List;
import java.util.Optional;
import org.hypersolve.formula.numeric.Continuation.Jet;

/** The hypergeometric functions that solve second-order equations, on the whole plane. */
final class Hypergeometrics {
    /** From here on the expansions at infinity are worth trying. */
    private static final double FAR = 35;

    private static final double HARMLESS_DRIFT = 7;
    private static final Complex HALF = Complex.of(0.5);

    private Hypergeometrics() {}

    /**
     * pFq(upper; lower; z); other types than 2F1, 1F1, 0F1 and 2F0 only where their series converges well.
     *
     * @param complement 1 - z, which a caller may know to more digits than z holds
     */
    static Complex of(List<Complex> upper, List<Complex> lower, Complex z, Complex complement) {
        if (z.isZero()) {
            return ONE;
        }
        boolean degenerate = lower.stream().anyMatch(Complex::isNonPositiveInteger);
        if (degenerate || upper.stream().anyMatch(Complex::isNonPositiveInteger)) {
            Optional<Complex> polynomial = series(upper, lower, z, degenerate ? 30 : Continuation.LOSS);
            if (degenerate || polynomial.isPresent()) {
                return polynomial.orElse(NAN);
            }
        }
        return switch (upper.size() + "F" + lower.size()) {
            case "2F1" -> gauss(upper.get(0), upper.get(1), lower.get(0), z, complement);
            case "1F1" -> kummer(upper.get(0), lower.get(0), z);
            case "0F1" -> limit(lower.get(0), z);
            case "2F0" -> borel(upper.get(0), upper.get(1), ONE.negate().divide(z));
            default -> series(upper, lower, z, 20).orElse(NAN);
        };
    }

    /** The defining series, if its terms become negligible before it has lost more than the given bits. */
    private static Optional<Complex> series(List<Complex> upper, List<Complex> lower, Complex z, int loss) {
        Complex term = ONE;
        Complex sum = ONE;
        int largest = 0;
        double lastPole = lower.stream().mapToDouble(b -> -b.re()).max().orElse(0);
        for (int n = 0; n < Continuation.MAX_TERMS; n++) {
            term = term.multiply(z).divide(n + 1.0);
            for (Complex a : upper) {
                term = term.multiply(a.add(n));
            }
            if (term.isZero() || (n > lastPole && term.exponent() < sum.exponent() - Continuation.PRECISION)) {
                return largest - sum.exponent() <= loss || sum.isZero() ? Optional.of(sum) : Optional.empty();
            }
            for (Complex b : lower) {
                term = term.divide(b.add(n));
            }
            sum = sum.add(term);
            largest = Math.max(largest, term.exponent());
        }
        return Optional.empty();
    }

    /** 2F1(a, b; c; z), continuous from below on its cut. */
    private static Complex gauss(Complex a, Complex b, Complex c, Complex z, Complex complement) {
        Complex excess = c.subtract(a).subtract(b);
        List<Complex> euler = List.of(snap(c.subtract(a)), snap(c.subtract(b)));
        if (euler.stream().anyMatch(Complex::isNonPositiveInteger)) {
            // This solution is the small one at z = 1, where continuation would lose it.
            Optional<Complex> polynomial = series(euler, List.of(c), z, 20);
            if (polynomial.isPresent()) {
                return complement.pow(excess).multiply(polynomial.get());
            }
        }
        if (complement.isZero()) {
            Complex below = Gamma.reciprocal(euler.get(0)).multiply(Gamma.reciprocal(euler.get(1)));
            return excess.re() > 0 ? Gamma.of(c).multiply(Gamma.of(excess)).multiply(below) : NAN;
        }
        Continuation equation = Continuation.gauss(a, b, c);
        if (complement.re() >= 0 && complement.abs() >= 0.5) {
            return equation.fromOrigin(z).trustedValue();
        }
        // Go on in the variable 1 - z, from the line Re z = 1/2.
        Continuation mirror = Continuation.gauss(a, b, ONE.subtract(excess));
        Jet half = equation.fromOrigin(HALF).mirrored();
        if (complement.re() >= 0) {
            return mirror.along(half, complement).trustedValue();
        }
        // A tight turn about z = 1 suits oscillating solutions, and a wide one suits those that are small there.
        double radius = Math.min(complement.abs(), 0.5 / (1 + a.multiply(b).abs()));
        Jet tight = mirror.around(mirror.along(half, Complex.of(radius)), complement);
        if (tight.drift() < HARMLESS_DRIFT) {
            return tight.value();
        }
        double height = Math.max(0.5, complement.abs()) * (complement.im() < 0 ? 1 : -1);
        Jet wide = mirror.around(equation.fromOrigin(Complex.of(0.5, height)).mirrored(), complement);
        return (wide.drift() < tight.drift() ? wide : tight).trustedValue();
    }

    /** Restores an integer that rounding has moved, as in 1/3 - 7/3. */
    private static Complex snap(Complex z) {
        Complex nearest = Complex.of(Math.rint(z.re()));
        return z.subtract(nearest).abs() < 1e-13 ? nearest : z;
    }

    /** 1F1(a; b; z). */
    static Complex kummer(Complex a, Complex b, Complex z) {
        Complex rest = snap(b.subtract(a));
        if (z.re() < 0) {
            return z.exp().multiply(of(List.of(rest), List.of(b), z.negate(), z.add(1)));
        }
        if (z.abs() > FAR) {
            Optional<Complex> algebraic = asymptotic(a, ONE.subtract(rest), z);
            Optional<Complex> exponential = asymptotic(rest, ONE.subtract(a), z.negate());
            if (algebraic.isPresent() && exponential.isPresent()) {
                Complex first = z.negate().pow(a.negate()).multiply(Gamma.reciprocal(rest));
                Complex second = z.exp().multiply(z.pow(rest.negate())).multiply(Gamma.reciprocal(a));
                return first.multiply(algebraic.get())
                        .add(second.multiply(exponential.get()))
                        .multiply(Gamma.of(b));
            }
        }
        return Continuation.kummer(a, b).fromOrigin(z).trustedValue();
    }

    /** 0F1(; b; z). */
    static Complex limit(Complex b, Complex z) {
        Complex w = z.sqrt().multiply(4);
        if (w.abs() > FAR) {
            Complex a = b.add(-0.5);
            Optional<Complex> decaying = asymptotic(a, ONE.subtract(a), w);
            Optional<Complex> growing = asymptotic(a, ONE.subtract(a), w.negate());
            if (decaying.isPresent() && growing.isPresent()) {
                Complex exp = w.multiply(HALF).exp();
                Complex first = w.negate().divide(4).pow(a.negate()).divide(exp);
                Complex second = w.divide(4).pow(a.negate()).multiply(exp);
                return first.multiply(decaying.get())
                        .add(second.multiply(growing.get()))
                        .multiply(Gamma.of(b))
                        .divide(2 * Math.sqrt(Math.PI));
            }
        }
        return Continuation.limit(b).fromOrigin(z).trustedValue();
    }

    /** The Borel sum of 2F0(a, b;; -1/w), which is w^a·U(a, 1+a-b, w). */
    static Complex borel(Complex a, Complex b, Complex w) {
        Optional<Complex> direct = asymptotic(a, b, w);
        if (direct.isPresent() || w.isZero() || w.isNaN()) {
            return direct.orElse(NAN);
        }
        // U is the small solution at +∞, so come from there: leftwards, and round the origin on w's side.
        Complex corner =
                w.re() >= 0 ? w : Complex.of(0.8, w.im() < 0 ? -0.6 : 0.6).multiply(w.abs());
        for (double distance = FAR; distance < 1e6; distance *= 2) {
            Complex far = corner.add(distance);
            Optional<Complex> value = asymptotic(a, b, far);
            Optional<Complex> next = asymptotic(a.add(1), b, far);
            if (value.isPresent() && next.isPresent()) {
                Continuation equation = Continuation.kummer(a, a.subtract(b).add(1));
                Jet start = new Jet(
                        far, value.get(), next.get().multiply(a).divide(far).negate());
                Jet near = equation.along(start, corner);
                Complex u = (w.re() >= 0 ? near : equation.around(near, w)).trustedValue();
                return u.multiply(w.pow(a)).divide(far.pow(a));
            }
        }
        return NAN;
    }

    private static Optional<Complex> asymptotic(Complex a, Complex b, Complex w) {
        return series(List.of(a, b), List.of(), ONE.negate().divide(w), Continuation.LOSS);
    }
}
