package org.hypersolve.algebra.multivariate;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MultivariatePolynomialTest {
    private static final String[] NAMES = {"a", "b", "c", "d", "e", "f", "g", "h", "k", "l", "m", "n", "x"};

    private static cc.redberry.rings.poly.multivar.MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> oracle(
            MultivariatePolynomial f) {
        return cc.redberry.rings.poly.multivar.MultivariatePolynomial.parse(f.toString(), Rings.Z, NAMES);
    }

    private static MultivariatePolynomial integer(long value) {
        return MultivariatePolynomial.of(BigInteger.valueOf(value));
    }

    /** A few terms in the first few variables, now and then with long coefficients. */
    private static MultivariatePolynomial random(Random random, int variables) {
        MultivariatePolynomial sum = MultivariatePolynomial.ZERO;
        int bits = new int[] {1, 4, 30, 90}[random.nextInt(4)];
        for (int terms = 1 + random.nextInt(5); terms > 0 || sum.isZero(); terms--) {
            MultivariatePolynomial term = MultivariatePolynomial.of(new BigInteger(bits, random).add(BigInteger.ONE));
            for (int degree = random.nextInt(5); degree > 0; degree--) {
                term = term.multiply(MultivariatePolynomial.variable(NAMES[random.nextInt(variables)]));
            }
            sum = random.nextBoolean() ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }

    private static MultivariatePolynomial expand(MultivariatePolynomial.Product product) {
        MultivariatePolynomial result = MultivariatePolynomial.of(product.constant());
        for (MultivariatePolynomial.Power power : product.powers()) {
            result = result.multiply(power.base().pow(power.exponent()));
        }
        return result;
    }

    @Property(tries = 100, seed = "1")
    void arithmeticAgreesWithRings(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 1 + random.nextInt(NAMES.length);
        MultivariatePolynomial a = random(random, variables).multiply(random(random, variables));
        MultivariatePolynomial b = random(random, variables).pow(2);
        MultivariatePolynomial product = a.multiply(b);
        assertThat((Object) oracle(product)).isEqualTo(oracle(a).multiply(oracle(b)));
        assertThat((Object) oracle(a.subtract(b))).isEqualTo(oracle(a).subtract(oracle(b)));
        assertThat((Object) oracle(a.derivative("a"))).isEqualTo(oracle(a).derivative(0));
        assertThat(product.divideExactly(b)).contains(a);
        assertThat(product.add(integer(1)).divideExactly(b).isPresent()).isEqualTo(b.isOne());
    }

    @Property(tries = 200, seed = "2")
    void gcdAgreesWithRings(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 1 + random.nextInt(random.nextBoolean() ? 3 : NAMES.length);
        MultivariatePolynomial common = random(random, variables).multiply(random(random, variables));
        MultivariatePolynomial a = random(random, variables).multiply(common);
        MultivariatePolynomial b = random(random, variables).pow(2).multiply(common);
        MultivariatePolynomial.Gcd result = a.cofactors(b);
        assertThat(result.gcd().multiply(result.left())).isEqualTo(a);
        assertThat(result.gcd().multiply(result.right())).isEqualTo(b);
        assertThat(result.gcd().leading()).isPositive();
        assertThat((Object) MultivariateGCD.PolynomialGCD(oracle(result.left()), oracle(result.right())))
                .isIn(oracle(integer(1)), oracle(integer(-1)));
    }

    @Property(tries = 100, seed = "3")
    void factorsAreIrreducibleAccordingToRings(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 1 + random.nextInt(random.nextBoolean() ? 3 : NAMES.length);
        MultivariatePolynomial f = random(random, variables)
                .multiply(random(random, variables))
                .multiply(random(random, variables).pow(1 + random.nextInt(2)));
        MultivariatePolynomial.Product product = f.factor();
        assertThat(expand(product)).isEqualTo(f);
        assertThat(expand(f.squareFree())).isEqualTo(f);
        assertThat(product.powers())
                .extracting(MultivariatePolynomial.Power::base)
                .doesNotHaveDuplicates();
        for (MultivariatePolynomial.Power power : product.powers()) {
            assertThat(MultivariateFactorization.Factor(oracle(power.base())).sumExponents())
                    .isEqualTo(1);
        }
    }

    @Test
    void splitsFactorsThatShareAllTheirVariables() {
        MultivariatePolynomial sum = MultivariatePolynomial.ZERO;
        for (String name : NAMES) {
            sum = sum.add(MultivariatePolynomial.variable(name));
        }
        List<MultivariatePolynomial> factors = List.of(
                sum, sum.add(integer(1)), sum.subtract(integer(2).multiply(MultivariatePolynomial.variable("x"))));
        MultivariatePolynomial product = factors.get(0).multiply(factors.get(1)).multiply(factors.get(2));
        assertThat(product.factor().powers())
                .extracting(MultivariatePolynomial.Power::base)
                .containsExactlyInAnyOrderElementsOf(factors);
    }

    @Test
    void aLeadingCoefficientThatTheFirstPrimeDividesHidesNoFactor() {
        MultivariatePolynomial a = MultivariatePolynomial.variable("a");
        MultivariatePolynomial common = a.multiply(integer(Integer.MAX_VALUE)).add(integer(1));
        assertThat(common.multiply(a.add(integer(2)))
                        .cofactors(common.multiply(a.add(integer(3))))
                        .gcd())
                .isEqualTo(common);
    }
}
