package org.hypersolve.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.modular.ChineseRemainder;
import org.hypersolve.algebra.modular.Primes;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Property(tries = 300, seed = "1")
    void gcdAgreesWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = new BigInteger(random.nextInt(200), random);
        BigInteger a = new BigInteger(random.nextInt(500), random).multiply(common);
        BigInteger b =
                new BigInteger(random.nextInt(500), random).multiply(common).negate();
        assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
    }

    @Test
    void fractionsAreRightAtTheEdgeOfAnInt() {
        long[] sizes = {1, 2, (1L << 31) - 1, 1L << 31, (1L << 31) + 1, Long.MAX_VALUE};
        List<Rational> values = new ArrayList<>(List.of(Rational.of(Long.MIN_VALUE, 3)));
        for (long top : sizes) {
            for (long bottom : sizes) {
                values.addAll(List.of(Rational.of(top, bottom), Rational.of(-top, bottom)));
            }
        }
        for (Rational a : values) {
            assertThat(a.negate()).isEqualTo(Rational.of(a.numerator().negate(), a.denominator()));
            assertThat(a.inverse()).isEqualTo(Rational.of(a.denominator(), a.numerator()));
            for (Rational b : values) {
                BigInteger left = a.numerator().multiply(b.denominator());
                BigInteger right = b.numerator().multiply(a.denominator());
                BigInteger below = a.denominator().multiply(b.denominator());
                assertThat(a.add(b)).isEqualTo(Rational.of(left.add(right), below));
                assertThat(a.multiply(b)).isEqualTo(Rational.of(a.numerator().multiply(b.numerator()), below));
                assertThat(a.compareTo(b)).isEqualTo(left.compareTo(right));
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void rootsAreRoundedDown(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger n = new BigInteger(random.nextInt(300), random);
        int k = 2 + random.nextInt(4);
        BigInteger root = Integers.floorRoot(n, k);
        assertThat(root.pow(k)).isLessThanOrEqualTo(n);
        assertThat(root.add(BigInteger.ONE).pow(k)).isGreaterThan(n);
    }

    @Test
    void theRootOfACubicBringsTheGeneratorsBeneathIt() {
        Scalar inner = new Radicals().sqrt(Scalar.parameter("a"));
        Radicals radicals = new Radicals();
        radicals.rootOfCubic(Polynomial.monomial(Rational.ONE, 3).subtract(Polynomial.constant(inner)));
        assertThat(radicals.sqrt(Rational.of(3)).square()).isEqualTo(Rational.of(3));
    }

    @Test
    void primesAgreeWithTheLibrary() {
        for (long start : new long[] {0, 2_047_000_000}) {
            for (long n = start; n < start + 2000; n++) {
                assertThat(Primes.after(n))
                        .isEqualTo(BigInteger.valueOf(n).nextProbablePrime().longValue());
            }
        }
    }

    @Property(tries = 100, seed = "3")
    void rationalsComeBackFromTheirResidues(@ForAll long seed) {
        Random random = new Random(seed);
        List<Rational> values = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            values.add(Rational.of(random.nextInt(), 1 + random.nextInt(1000)));
        }
        ChineseRemainder images = ChineseRemainder.EMPTY;
        for (long p = Primes.largest(), i = 0; i < 5; i++, p = Primes.before(p)) {
            long prime = p;
            images = images.with(
                    values.stream().mapToLong(value -> value.mod(prime)).toArray(), p);
        }
        assertThat(images.rationals()).contains(values);
    }

    @Test
    void aRootThatTheFieldHoldsIsNotAdjoinedAgain() {
        Radicals radicals = new Radicals();
        Scalar two = radicals.sqrt(Rational.of(2));
        Scalar three = radicals.sqrt(Rational.of(3));
        assertThat(radicals.sqrt(Rational.of(24))).isEqualTo(two.multiply(three).multiply(2));
        assertThat(radicals.sqrt(two.multiply(three).multiply(2).add(5)))
                .isIn(two.add(three), two.add(three).negate());
        assertThat(two.add(three).inverse()).isEqualTo(three.subtract(two));
        assertThat(radicals.sqrt(Rational.of(-4)))
                .isEqualTo(Extension.I.generator().multiply(2));
    }

    @Test
    void algebraicFunctionsDifferentiateImplicitly() {
        // w^3 + xw + 1 = 0, so w' = -w/(3w^2 + x).
        FunctionField field = FunctionField.of(List.of(Polynomial.ONE, Polynomial.X, Polynomial.ZERO, Polynomial.ONE));
        AlgebraicFunction w = field.generator();
        assertThat(w.derivative().multiply(w.square().multiply(Rational.of(3)).add(RationalFunction.X)))
                .isEqualTo(w.negate());
        assertThat(w.pow(-5).logarithmicDerivative())
                .isEqualTo(w.logarithmicDerivative().multiply(Rational.of(-5)));
    }
}
