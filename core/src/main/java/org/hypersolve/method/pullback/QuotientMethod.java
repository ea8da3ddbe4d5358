package org.hypersolve.method.pullback;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hypersolve.algebra.Deadline;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Integers;
import org.hypersolve.algebra.Modular;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Primes;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.operator.Singularity;

/**
 * The paper's algorithms 3.3 and 3.4: f = u(C·G^v), where G is the coordinate of the equation and u inverts that of the
 * base. Only the constant C is unknown, so every residue is tried modulo a small prime. With the powers of G^v computed
 * once, a trial is one matrix-vector product and one search for a relation.
 */
final class QuotientMethod {
    /** Terms beyond the number of unknowns; each makes a false relation ℓ times less likely. */
    private static final int SPARE_TERMS = 5;

    private final Attempt attempt;
    private final GoodPrimes.Choice choice;
    private final int n;

    QuotientMethod(Attempt attempt, GoodPrimes primes, int round) {
        this.attempt = attempt;
        this.n = precision(attempt);
        this.choice = primes.choose(attempt, n, round);
    }

    /** A series in t^k has only every k-th term to offer; a ramified one lacks some of its first terms. */
    private static int precision(Attempt attempt) {
        Singularity anchor = attempt.anchor();
        int stride = attempt.order() == 1 || anchor.place().degree() > 1 ? 1 : symmetry(anchor, attempt.order());
        int gaps =
                attempt.ramification() == 1 ? 0 : attempt.algebraicDegree() * attempt.order() * attempt.ramification();
        return (attempt.algebraicDegree() + 1) * (attempt.degree() + stride) + SPARE_TERMS * stride + gaps;
    }

    /** The greatest k dividing the order for which t²J is a series in t^k, as far as one large prime shows. */
    private static int symmetry(Singularity anchor, int order) {
        long p = Primes.largest();
        long stride = order;
        try {
            long root = ((Rational) Extension.rootOf(anchor.place().polynomial())).mod(p);
            RationalFunction j = anchor.localInvariant();
            for (Polynomial part : List.of(j.numerator(), j.denominator())) {
                long[] shifted = Modular.shift(part.residues(p), root, p);
                for (int i = 0; i < shifted.length; i++) {
                    stride = shifted[i] == 0 ? stride : Integers.gcd(stride, shifted.length - 1L - i);
                }
            }
        } catch (ArithmeticException badPrime) {
            return order;
        }
        return (int) stride;
    }

    /** The first relation, from a residue of C that lifts to Q, which the test accepts. */
    <T> Optional<T> search(Function<List<Polynomial>, Optional<T>> test) {
        long p = choice.prime();
        long[][] rows = powersOfCoordinate();
        long[] powersOfC = new long[rows[n - 1].length];
        long[] f = new long[n];
        HermitePade pade = new HermitePade(attempt, n, p);
        for (long c = 1; c < p; c++) {
            Deadline.checkIfCostly((long) n * n);
            // Stored in reverse, so that a row times this vector is a convolution.
            for (int j = powersOfC.length - 1; j >= 0; j--) {
                powersOfC[j] = j == powersOfC.length - 1 ? c : powersOfC[j + 1] * c % p;
            }
            for (int i = 0; i < n; i++) {
                f[i] = Modular.convolution(rows[i], powersOfC, powersOfC.length - 1, 0, rows[i].length - 1, p);
            }
            if (pade.hasRelation(f)) {
                Optional<T> found = new HenselLifting(attempt, choice, n)
                        .lift(c, pade.relation(f))
                        .flatMap(test);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Entry (i, j − 1) is the coefficient of s^i in u_j·G^(vj). */
    private long[][] powersOfCoordinate() {
        long p = choice.prime();
        int e = attempt.order();
        int r = attempt.ramification();
        long[] u = baseCoordinate((n - 1) / e).inverse();
        int terms = (n - 1 - e) / r + 1;
        RationalFunction j = attempt.anchor().localInvariant();
        long[] top = Modular.shift(j.numerator().residues(p), choice.root(), p);
        long[] bottom = Modular.shift(j.denominator().residues(p), choice.root(), p);
        long[] unit = new Coordinate(
                        top,
                        Arrays.copyOfRange(bottom, 2, bottom.length),
                        attempt.anchor().difference(),
                        terms,
                        p)
                .unitPower(attempt.slope().mod(p));
        long[][] rows = new long[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = new long[i / e];
        }
        long[] power = {1};
        for (int k = 1; k * e < n; k++) {
            Deadline.checkIfCostly((long) n * n);
            power = Modular.multiplySeries(power, unit, (n - 1 - k * e) / r + 1, p);
            for (int i = 0; i < power.length; i++) {
                rows[k * e + i * r][k - 1] = u[k] * power[i] % p;
            }
        }
        return rows;
    }

    /** From z²J_B = (λ0 + (λ1 − λ0 − λ∞)z + λ∞z²)/(1 − z)². */
    private Coordinate baseCoordinate(int terms) {
        long p = choice.prime();
        Base base = attempt.base();
        long zero = Base.lambda(base.zero()).mod(p);
        long infinity = Base.lambda(base.infinity()).mod(p);
        long[] top = {zero, (Base.lambda(base.one()).mod(p) + 2 * p - zero - infinity) % p, infinity};
        return new Coordinate(top, new long[] {1, p - 2, 1}, base.zero(), terms, p);
    }
}
