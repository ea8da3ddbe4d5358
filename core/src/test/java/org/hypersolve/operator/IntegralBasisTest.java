package org.hypersolve.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.Equations;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.junit.jupiter.api.Test;

class IntegralBasisTest {
    @Test
    void thePapersThirdExampleHasThePapersElement() {
        SecondOrder equation = SecondOrder.of(
                Equations.parse(
                        "x^2(16x^2-1)(16x^3+24x^2+5x+1) y'' - x(512x^5+384x^4-64x^3-88x^2-10x-1) y' + (512x^5+64x^4-128x^3-60x^2-8x-1) y"));
        Operator printed = Equations.parse("((16x^3-x) y' - (32x^2+4x+1) y)/((16x^3+24x^2+5x+1)x)");
        Operator best = IntegralBasis.of(equation).orElseThrow().normalised().get(0);
        assertThat(best.monic()).isEqualTo(printed.monic());
        assertThat(determinant(List.of(best, Operator.ONE)).denominator())
                .isEqualTo(Polynomial.of(1, 5, 24, 16).monic());
    }

    private static RationalFunction determinant(List<Operator> basis) {
        return basis.get(0)
                .coefficient(0)
                .multiply(basis.get(1).coefficient(1))
                .subtract(basis.get(0).coefficient(1).multiply(basis.get(1).coefficient(0)));
    }

    /** The smaller exponent at a place of the equation that G(y) satisfies. */
    private static Rational valuation(SecondOrder equation, Operator g, Place place) {
        SecondOrder image = SecondOrder.of(Transformations.gauge(equation.operator(), g));
        return ((Rational) image.exponentSum(place).orElseThrow())
                .subtract(image.normalForm().at(place).difference())
                .divide(2);
    }

    @Property(tries = 12, seed = "1")
    void basesAreIntegralAndNoLargerOneIs(@ForAll long seed) {
        Random random = new Random(seed);
        Operator pulledBack = Transformations.changeOfVariables(
                Equations.gauss(Equations.hyperbolicBase(random)), Equations.pullback(random, 2, 2));
        SecondOrder equation = SecondOrder.of(Equations.gauge(random, pulledBack, 1));
        IntegralBasis basis = IntegralBasis.of(equation).orElseThrow();
        List<Operator> normalised = basis.normalised();
        assertThat(determinant(normalised).divide(determinant(basis.global())).isConstant())
                .isTrue();
        for (Polynomial pole : equation.poles()) {
            Place place = Place.of(pole);
            RationalFunction index = determinant(basis.local(place)).divide(determinant(normalised));
            assertThat(place.poleOrder(index) + place.poleOrder(index.inverse()))
                    .isZero();
            for (Operator g : List.of(
                    normalised.get(0),
                    basis.local(place).get(0),
                    basis.local(place).get(1))) {
                assertThat(valuation(equation, g, place).signum()).isNotNegative();
            }
            assertThat(valuation(equation, basis.local(place).get(1), place)).isLessThan(Rational.ONE);
        }
    }

    @Test
    void irrationalExponentsHaveNoBasisHere() {
        assertThat(IntegralBasis.of(SecondOrder.of(Equations.parse("x^2 y'' + y"))))
                .isEmpty();
    }
}
