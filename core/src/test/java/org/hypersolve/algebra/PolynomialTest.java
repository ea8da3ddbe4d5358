package org.hypersolve.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.Equations;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.function.HermiteReduction;
import org.hypersolve.algebra.function.PowerSeries;
import org.hypersolve.algebra.modular.Primes;
import org.junit.jupiter.api.Test;

/** Polynomials over Q against Rings, and the specialised forms against each other. */
class PolynomialTest {
    private static UnivariatePolynomial<cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger>> oracle(
            Polynomial p) {
        var result = UnivariatePolynomial.zero(Rings.Q);
        for (int i = 0; i <= p.degree(); i++) {
            result.set(i, Rings.Q.parse(p.coefficient(i).toString()));
        }
        return result;
    }

    private static Polynomial random(Random random) {
        int bits = new int[] {1, 3, 29, 31, 70, 200}[random.nextInt(6)];
        return Equations.polynomial(random, random.nextInt(6), bits).multiply(Rational.of(1, 1 + random.nextInt(30)));
    }

    @Property(tries = 200, seed = "1")
    void arithmeticAgreesWithRings(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial a = random(random).multiply(random(random));
        Polynomial b = random(random);
        assertThat((Object) oracle(a.multiply(b))).isEqualTo(oracle(a).multiply(oracle(b)));
        assertThat((Object) oracle(a.subtract(b))).isEqualTo(oracle(a).subtract(oracle(b)));
        assertThat((Object) oracle(a.compose(b))).isEqualTo(oracle(a).composition(oracle(b)));
        var expected = UnivariateDivision.divideAndRemainder(oracle(a), oracle(b), true);
        assertThat((Object) oracle(a.divide(b))).isEqualTo(expected[0]);
        assertThat((Object) oracle(a.remainder(b))).isEqualTo(expected[1]);
        assertThat(a.divideExactly(b).isPresent()).isEqualTo(expected[1].isZero());
        assertThat(a.multiply(b).divideExactly(b)).contains(a);
    }

    @Property(tries = 200, seed = "2")
    void gcdAgreesWithRings(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial common = random(random);
        Polynomial a = random(random).multiply(common);
        Polynomial b = random(random).multiply(common.pow(1 + random.nextInt(2)));
        Polynomial.Gcd result = a.cofactors(b);
        assertThat((Object) oracle(result.gcd()))
                .isEqualTo(UnivariateGCD.PolynomialGCD(oracle(a), oracle(b)).monic());
        assertThat(result.gcd().multiply(result.left())).isEqualTo(a);
        assertThat(result.gcd().multiply(result.right())).isEqualTo(b);
    }

    /** Equality needs one form for each polynomial, however it was reached. */
    @Property(tries = 600, seed = "7")
    void wordsGiveWayBeforeTheyOverflow(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial a = nearTheLimit(random);
        Polynomial b = nearTheLimit(random);
        var division = UnivariateDivision.divideAndRemainder(oracle(a), oracle(b), true);
        List<Polynomial> ours = List.of(
                a.add(b),
                a.multiply(b),
                a.multiply(b.leading()),
                a.derivative(),
                a.monic(),
                a.divide(b),
                a.remainder(b));
        assertThat(ours.stream().map(p -> (Object) oracle(p)))
                .containsExactly(
                        oracle(a).add(oracle(b)),
                        oracle(a).multiply(oracle(b)),
                        oracle(a).multiply(oracle(b).lc()),
                        oracle(a).derivative(),
                        oracle(a).monic(),
                        division[0],
                        division[1]);
        assertThat(ours).allMatch(p -> p.equals(Polynomial.of(p.coefficients())));
        assertThat(a.add(b).subtract(b)).isEqualTo(a);
        assertThat(a.multiply(b).gcd(b)).isEqualTo(b.monic());
    }

    private static Polynomial nearTheLimit(Random random) {
        int bits = new int[] {1, 15, 29, 30, 31, 32, 60, 61, 62, 63}[random.nextInt(10)];
        long[] words = new long[1 + random.nextInt(5)];
        for (int i = 0; i < words.length; i++) {
            long word = (-1L >>> (64 - bits)) - (bits == 1 ? 0 : random.nextInt(3) - (bits < 63 ? 1 : 0));
            words[i] = random.nextInt(4) == 0 ? -word : word;
        }
        return Polynomial.of(words)
                .multiply(Rational.of(1, 1L << new int[] {0, 0, 1, 30, 31, 61, 62}[random.nextInt(7)]));
    }

    @Test
    void gcdSurvivesUnluckyPrimes() {
        long p = Primes.largest();
        Polynomial common = Polynomial.of(3, 1);
        Polynomial a = common.multiply(Polynomial.of(1, 1));
        Polynomial b = common.multiply(Polynomial.of(1 + p * Primes.before(p), 1));
        assertThat(a.gcd(b)).isEqualTo(common);
        assertThat(a.gcd(common.multiply(Polynomial.of(1, p)))).isEqualTo(common);
    }

    @Property(tries = 100, seed = "3")
    void factoringAgreesWithRings(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = random(random)
                .multiply(random(random))
                .multiply(random(random).pow(2))
                .multiply(random(random));
        PolynomialFactorDecomposition<?> expected = UnivariateFactorization.FactorInQ(oracle(p));
        Polynomial product = Polynomial.ONE;
        List<Factor> factors = Factoring.factor(p);
        for (Factor factor : factors) {
            product = product.multiply(factor.polynomial().pow(factor.multiplicity()));
        }
        assertThat(product).isEqualTo(p.monic());
        assertThat(factors).hasSize(p.isConstant() ? 0 : expected.size());
    }

    @Test
    void factoringRecombinesManyModularFactors() {
        Polynomial swinnertonDyer = Polynomial.of(576, 0, -960, 0, 352, 0, -40, 0, 1);
        assertThat(Factoring.factor(swinnertonDyer)).containsExactly(new Factor(swinnertonDyer, 1));
        assertThat(Factoring.factor(Polynomial.X.pow(60).subtract(Polynomial.ONE)))
                .hasSize(12);
    }

    @Property(tries = 100, seed = "4")
    void reductionModuloAPrimeCommutesWithArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        long p = Primes.largest();
        Polynomial a = random(random).multiply(random(random));
        Polynomial b = random(random);
        assertThat(a.modulo(p).multiply(b)).isEqualTo(a.multiply(b).modulo(p));
        assertThat(a.modulo(p).remainder(b)).isEqualTo(a.remainder(b).modulo(p));
        assertThat(a.divide(b.modulo(p)).residues(p)).isEqualTo(a.divide(b).residues(p));
    }

    @Property(tries = 50, seed = "5")
    void hermiteReductionLeavesSimplePoles(@ForAll long seed) {
        Random random = new Random(seed);
        RationalFunction f = RationalFunction.of(
                random(random),
                random(random).multiply(Equations.polynomial(random, 2, 3).pow(3)));
        HermiteReduction parts = HermiteReduction.of(f);
        assertThat(parts.rationalPart().derivative().add(parts.simplePart())).isEqualTo(f);
        assertThat(Factoring.squareFree(parts.simplePart().denominator())).allMatch(part -> part.multiplicity() == 1);
    }

    @Test
    void seriesPowersFollowTheBinomialTheorem() {
        assertThat(new PowerSeries(Polynomial.of(1, -4), 5)
                        .pow(Rational.of(-1, 2))
                        .terms())
                .isEqualTo(Polynomial.of(1, 2, 6, 20, 70));
    }
}
