package org.hypersolve.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.junit.jupiter.api.Test;

class RationalSolutionsTest {
    private static Polynomial polynomial(Random random, int degree) {
        long[] coefficients = random.longs(degree + 1L, -4, 5).toArray();
        coefficients[degree] = 1L + random.nextInt(3);
        return Polynomial.of(coefficients);
    }

    private static RationalFunction function(Random random) {
        return RationalFunction.of(
                polynomial(random, random.nextInt(4)),
                polynomial(random, random.nextInt(3)).pow(1 + random.nextInt(3)));
    }

    @Property(tries = 25, seed = "5")
    void recoversAPlantedSolution(@ForAll long seed) {
        Random random = new Random(seed);
        RationalFunction planted = function(random);
        Operator operator = Operator.of(function(random), function(random), RationalFunction.ONE);
        RationalFunction side = operator.apply(planted);

        assertThat(RationalSolutions.particular(operator, side).map(operator::apply))
                .contains(side);

        Operator annihilator =
                operator.compose(Operator.of(planted.logarithmicDerivative().negate(), RationalFunction.ONE));
        assertThat(RationalSolutions.of(annihilator))
                .allMatch(y -> annihilator.apply(y).isZero())
                .anyMatch(y -> y.divide(planted).isConstant());
    }

    @Test
    void findsHermitesPolynomial() {
        Operator hermite = Operator.ofPolynomials(List.of(Polynomial.of(6), Polynomial.of(0, -2), Polynomial.ONE));

        assertThat(RationalSolutions.polynomials(hermite))
                .containsExactly(Polynomial.of(0, -3, 0, 2).monic());
    }

    @Test
    void findsAFullBasis() {
        Operator euler = Operator.ofPolynomials(List.of(Polynomial.of(-6), Polynomial.ZERO, Polynomial.of(0, 0, 1)));

        assertThat(RationalSolutions.of(euler)).containsExactly(RationalFunction.X.pow(-2), RationalFunction.X.pow(3));
    }

    @Test
    void findsNoAntiderivativeWhereALogarithmIsNeeded() {
        assertThat(RationalSolutions.particular(Operator.D, RationalFunction.X.inverse()))
                .isEmpty();
    }

    @Test
    void worksOverParametersAndRadicals() {
        Scalar root = new Radicals().sqrt(Scalar.parameter("a"));
        RationalFunction planted =
                RationalFunction.of(Polynomial.X, Polynomial.withRoot(root).pow(2));
        Operator operator = Operator.of(planted.logarithmicDerivative().negate(), RationalFunction.ONE);

        assertThat(RationalSolutions.of(operator)).containsExactly(planted);
    }

    @Test
    void findsTheWeightsThatMakeAnEquationSolvable() {
        // (x·exp(x²))' = (2x² + 1)·exp(x²)
        Operator operator = Operator.of(RationalFunction.X.multiply(2), RationalFunction.ONE);

        assertThat(RationalSolutions.combinations(operator, List.of(RationalFunction.ONE, RationalFunction.X.square())))
                .containsExactly(new RationalSolutions.Combination(
                        RationalFunction.X.multiply(Rational.HALF), List.of(Rational.HALF, Rational.ONE)));
    }
}
