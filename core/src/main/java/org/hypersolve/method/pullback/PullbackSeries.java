package org.hypersolve.method.pullback;

import java.math.BigInteger;
import java.util.Arrays;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.modular.Embedding;
import org.hypersolve.algebra.modular.Modular;

/**
 * The series f = C·s^e + ... modulo a prime power, for a given C. It is the series of the quotient method, but found from
 * the Schwarzian equation term by term, in quadratic time.
 *
 * <p>With θ = s·d/ds, write θf = w·f(1 − f) and z = θw/w. Then r²(t²J − 1/4) = w²Φ(f) + θz/2 − z²/4, where
 * Φ = −α0²/4 + (λ1 − λ0 − λ∞)f + λ∞f². The term in s^i holds w_i times (i² − e²α0²)/2e.
 */
final class PullbackSeries {
    private final Attempt attempt;
    private final Embedding embedding;
    private final Residues residues;
    private final int n;
    private final BigInteger[] target;
    private final BigInteger[] phi = new BigInteger[3];
    /** For each i that occurs, 1/i and e/(2(i² − e²α0²)). */
    private final BigInteger[] reciprocals;

    private final BigInteger[] pivots;
    private final BigInteger overE;

    /** The root is that of the anchor, modulo the same prime power. */
    PullbackSeries(Attempt attempt, BigInteger root, Embedding embedding, int n) {
        this.attempt = attempt;
        this.embedding = embedding;
        this.residues = new Residues(embedding.modulus());
        this.n = n;
        Base base = attempt.base();
        Rational square = base.zero().multiply(base.zero());
        // All is multiplied by 4.
        Polynomial invariant = base.scaledInvariant().multiply(4);
        phi[0] = embedding.of(square.negate());
        phi[1] = embedding.of(invariant.coefficient(1));
        phi[2] = embedding.of(invariant.coefficient(2));
        int terms = n - attempt.order();
        BigInteger resonance = phi[0].multiply(BigInteger.valueOf((long) attempt.order() * attempt.order()));
        BigInteger[] divisors = new BigInteger[2 * terms];
        for (int i = 0; i < terms; i++) {
            divisors[i] = residues.reduce(BigInteger.valueOf(i == 0 ? attempt.order() : i));
            divisors[terms + i] = i > 0 && attempt.occurs(i)
                    ? residues.reduce(resonance.add(BigInteger.valueOf((long) i * i)))
                    : BigInteger.ONE;
        }
        BigInteger[] inverses = residues.invertAll(divisors);
        this.overE = inverses[0];
        this.reciprocals = Arrays.copyOf(inverses, terms);
        this.pivots = Arrays.copyOfRange(inverses, terms, 2 * terms);
        BigInteger halfOrder = embedding.of(Rational.of(attempt.order(), 2));
        Arrays.setAll(pivots, i -> residues.multiply(pivots[i], halfOrder));
        this.target = target(root, terms);
    }

    /** The series 4r²·t²J in s; its constant term is never used. */
    private BigInteger[] target(BigInteger root, int terms) {
        int r = attempt.ramification();
        int count = (terms - 1) / r + 1;
        RationalFunction j = attempt.anchor().localInvariant();
        BigInteger[] top = residues.translate(embedding.of(j.numerator()), root, count);
        BigInteger[] bottom = residues.translate(embedding.of(j.denominator()), root, count + 2);
        bottom = Arrays.copyOfRange(bottom, 2, count + 2);
        BigInteger unit = Modular.inverse(bottom[0], embedding.modulus());
        BigInteger[] quotient = new BigInteger[count];
        BigInteger[] series = IntegerPolynomials.zeros(terms);
        for (int i = 0; i < count; i++) {
            quotient[i] = residues.multiply(
                    residues.reduce(top[i].subtract(residues.convolution(bottom, quotient, i, 1, i))), unit);
            series[i * r] = quotient[i].multiply(BigInteger.valueOf(4L * r * r));
        }
        return series;
    }

    BigInteger[] at(BigInteger c) {
        int e = attempt.order();
        BigInteger order = residues.reduce(BigInteger.valueOf(e));
        BigInteger[] f = IntegerPolynomials.zeros(n);
        BigInteger[] fSquared = IntegerPolynomials.zeros(n);
        BigInteger[] product = IntegerPolynomials.zeros(n);
        BigInteger[] phiOfF = IntegerPolynomials.zeros(n);
        BigInteger[] w = IntegerPolynomials.zeros(n);
        BigInteger[] wSquared = IntegerPolynomials.zeros(n);
        BigInteger[] z = IntegerPolynomials.zeros(n);
        w[0] = order;
        wSquared[0] = residues.multiply(order, order);
        phiOfF[0] = phi[0];
        for (int i = 1; i < n; i++) {
            if (i >= e) {
                fSquared[i] = residues.reduce(residues.square(f, i, e));
                f[i] = i == e
                        ? residues.reduce(c)
                        : times(
                                residues.convolution(w, product, i, 1, i - e).subtract(order.multiply(fSquared[i])),
                                reciprocals[i - e]);
                product[i] = f[i].subtract(fSquared[i]);
                phiOfF[i] =
                        residues.reduce(residues.multiply(phi[1], f[i]).add(residues.multiply(phi[2], fSquared[i])));
            }
            if (i < n - e && attempt.occurs(i)) {
                // First all with w_i = 0, then the correction.
                BigInteger index = BigInteger.valueOf(i);
                wSquared[i] = residues.reduce(residues.square(w, i, 1));
                z[i] = times(residues.convolution(w, z, i, 1, i - 1).negate(), overE);
                BigInteger known = residues.convolution(wSquared, phiOfF, i, 0, i)
                        .add(z[i].multiply(index).shiftLeft(1))
                        .subtract(residues.square(z, i, 1));
                w[i] = times(target[i].subtract(known), pivots[i]);
                wSquared[i] =
                        residues.reduce(wSquared[i].add(w[i].multiply(order).shiftLeft(1)));
                z[i] = residues.reduce(z[i].add(times(w[i].multiply(index), overE)));
            }
        }
        return f;
    }

    /** For a first factor of any size. */
    private BigInteger times(BigInteger a, BigInteger residue) {
        return residues.multiply(residues.reduce(a), residue);
    }
}
