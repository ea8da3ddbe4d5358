package org.hypersolve.method.pullback;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.integer.IntegerPolynomials;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.linear.TallSystem;
import org.hypersolve.algebra.modular.Embedding;
import org.hypersolve.algebra.modular.Modular;

/**
 * The paper's section 3.6: lifts the constant C and the relation Σ A_j(t)·f^j = 0 together, from F_ℓ to Z/ℓ^k, until
 * rational reconstruction succeeds.
 *
 * <p>It departs from the paper in doubling k at each step, by Newton's method; the linear system of a step is solved one
 * machine word at a time (Dixon). An irrational anchor is lifted alongside, and the relation is shifted back to x before
 * reconstruction, so its field is not needed. One coefficient of the relation stays 1, and C takes its column.
 */
final class HenselLifting {
    private final Attempt attempt;
    private final long prime;
    private final int n;
    private final int width;
    private Embedding embedding;
    private BigInteger modulus;
    private BigInteger root;
    private BigInteger constant = BigInteger.ZERO;
    private BigInteger[] relation = {};
    private int fixed;
    private Optional<TallSystem> system = Optional.empty();

    HenselLifting(Attempt attempt, GoodPrimes.Choice choice, int n) {
        this.attempt = attempt;
        this.prime = choice.prime();
        this.n = n;
        this.width = attempt.degree() + 1;
        this.embedding = choice.embedding();
        this.modulus = embedding.modulus();
        this.root = BigInteger.valueOf(choice.root());
    }

    /** The coefficients A_j(x). Empty if the residues were a coincidence, or belong to no relation over the field. */
    Optional<List<Polynomial>> lift(long c, long[] modular) {
        while (modular[fixed] == 0) {
            fixed++;
        }
        constant = BigInteger.valueOf(c);
        relation = IntegerPolynomials.of(modular);
        for (int limit = maxBits(); modulus.bitLength() < limit && doublePrecision(); ) {
            Optional<List<Polynomial>> found = reconstruct();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** No bound is known (remark 3.3). This one is generous: the height of f is about d times that of a singular point. */
    private int maxBits() {
        Polynomial denominator = attempt.anchor().localInvariant().denominator();
        int height = height(denominator);
        return (256 + 4 * height + 4 * attempt.degree() * (16 + 2 * height / denominator.degree()))
                * (embedding.degree() + 1)
                / 2;
    }

    private static int height(Polynomial polynomial) {
        int height = 0;
        for (Scalar c : polynomial.coefficients()) {
            height = Math.max(
                    height,
                    c instanceof Rational r
                            ? r.numerator().bitLength() + r.denominator().bitLength()
                            : height(((Algebraic) c).polynomial()));
        }
        return height;
    }

    private boolean doublePrecision() {
        BigInteger old = modulus;
        embedding = embedding.squared();
        modulus = embedding.modulus();
        root = embedding.lift(attempt.anchor().place().polynomial(), root);
        PullbackSeries series = new PullbackSeries(attempt, root, embedding, n);
        List<BigInteger[]> powers = powers(series.at(constant));
        BigInteger[] value = combine(powers, relation);
        // As in the paper, the derivative by C is a difference quotient.
        BigInteger[] byConstant = combine(powers(series.at(constant.add(old))), relation);
        BigInteger[] error = new BigInteger[n];
        for (int i = 0; i < n; i++) {
            byConstant[i] = byConstant[i].subtract(value[i]).mod(modulus).divide(old);
            error[i] = value[i].mod(modulus).divide(old).negate();
        }
        powers.replaceAll(power -> reduce(power, old));
        if (old.bitLength() < 32) {
            system = TallSystem.factor(jacobian(powers, byConstant, old.longValue()), prime, old.longValue());
        }
        return system.isPresent() && correct(system.get(), powers, byConstant, error, old);
    }

    private static BigInteger[] reduce(BigInteger[] series, BigInteger modulus) {
        BigInteger[] reduced = new BigInteger[series.length];
        Residues residues = new Residues(modulus);
        Arrays.setAll(reduced, i -> residues.reduce(series[i]));
        return reduced;
    }

    /** The series f, f², ... */
    private List<BigInteger[]> powers(BigInteger[] f) {
        List<BigInteger[]> powers = new ArrayList<>(List.<BigInteger[]>of(f));
        while (powers.size() < attempt.algebraicDegree()) {
            powers.add(new Residues(modulus).multiply(powers.get(powers.size() - 1), f));
        }
        return powers;
    }

    /** The series Σ A_j(t)·f^j, not reduced. */
    private BigInteger[] combine(List<BigInteger[]> powers, BigInteger[] coefficients) {
        BigInteger[] sum = IntegerPolynomials.zeros(n);
        for (int k = 0; k < coefficients.length; k++) {
            Deadline.checkIfCostly((long) n * modulus.bitLength() / 8);
            int j = k / width;
            int shift = k % width * attempt.ramification();
            if (j == 0 && shift < n) {
                sum[shift] = sum[shift].add(coefficients[k]);
            }
            for (int i = shift + j * attempt.order(); j > 0 && i < n; i++) {
                sum[i] = sum[i].add(coefficients[k].multiply(powers.get(j - 1)[i - shift]));
            }
        }
        return sum;
    }

    private long[][] jacobian(List<BigInteger[]> powers, BigInteger[] byConstant, long word) {
        long[][] rows = new long[n][relation.length];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < relation.length; k++) {
                int term = i - k % width * attempt.ramification();
                rows[i][k] =
                        term < 0 ? 0 : k < width ? (term == 0 ? 1 : 0) : powers.get(k / width - 1)[term].longValue();
            }
            rows[i][fixed] = Integers.mod(byConstant[i], word);
        }
        return rows;
    }

    /** Solves Jacobian·correction = error modulo the old modulus, and applies the correction. */
    private boolean correct(
            TallSystem jacobian,
            List<BigInteger[]> powers,
            BigInteger[] byConstant,
            BigInteger[] error,
            BigInteger old) {
        BigInteger word = BigInteger.valueOf(jacobian.modulus());
        for (BigInteger weight = old; weight.compareTo(modulus) < 0; weight = weight.multiply(word)) {
            long[] right = new long[n];
            Arrays.setAll(right, i -> Integers.mod(error[i], jacobian.modulus()));
            Optional<BigInteger[]> solution = jacobian.solve(right).map(IntegerPolynomials::of);
            if (solution.isEmpty()) {
                return false;
            }
            BigInteger[] digits = solution.get();
            BigInteger ofConstant = digits[fixed];
            digits[fixed] = BigInteger.ZERO;
            constant = constant.add(ofConstant.multiply(weight));
            for (int k = 0; k < digits.length; k++) {
                relation[k] = relation[k].add(digits[k].multiply(weight));
            }
            if (weight.multiply(word).compareTo(modulus) < 0) {
                BigInteger[] change = combine(powers, digits);
                Arrays.setAll(
                        error,
                        i -> error[i].subtract(change[i])
                                .subtract(byConstant[i].multiply(ofConstant))
                                .divide(word));
            }
        }
        return true;
    }

    private Optional<List<Polynomial>> reconstruct() {
        BigInteger[] inX = new BigInteger[relation.length];
        for (int from = 0; from < inX.length; from += width) {
            BigInteger[] part = Arrays.copyOfRange(relation, from, from + width);
            System.arraycopy(new Residues(modulus).translate(part, root.negate(), width), 0, inX, from, width);
        }
        int unit = inX.length - 1;
        while (Integers.mod(inX[unit], prime) == 0) {
            unit--;
        }
        BigInteger scale = Modular.inverse(inX[unit], modulus);
        Arrays.setAll(inX, k -> inX[k].multiply(scale));
        return embedding.recover(inX).map(coefficients -> {
            List<Polynomial> parts = new ArrayList<>();
            for (int from = 0; from < inX.length; from += width) {
                Polynomial part = Polynomial.of(coefficients.subList(from, from + width));
                parts.add(attempt.anchor().place().isInfinity() ? part.reverse(width - 1) : part);
            }
            return parts;
        });
    }
}
