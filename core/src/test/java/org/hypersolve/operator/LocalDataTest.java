package org.hypersolve.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.Equations;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.method.gauss.ExponentDifferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalDataTest {
    private static Operator randomGauss(Random random) {
        return Equations.gauss(Equations.hyperbolicBase(random));
    }

    @Test
    void singularitiesAreClassified() {
        SecondOrder equation = SecondOrder.of(
                Equations.parse(
                        "x^2(16x^2-1)(16x^3+24x^2+5x+1) y'' - x(512x^5+384x^4-64x^3-88x^2-10x-1) y' + (512x^5+64x^4-128x^3-60x^2-8x-1) y"));
        NormalForm form = equation.normalForm();
        assertThat(form.at(Place.ZERO).kind()).isEqualTo(Singularity.Kind.LOGARITHMIC);
        assertThat(form.at(Place.of(Polynomial.of(1, 5, 24, 16).monic())).kind())
                .isEqualTo(Singularity.Kind.REMOVABLE);
        assertThat(form.at(Place.of(Polynomial.of(-1, 1))).kind()).isEqualTo(Singularity.Kind.FALSE);
        assertThat(form.truePoints()).isEqualTo(4);
        assertThat(equation.exponentSum(Place.ZERO)).contains(Rational.of(2));
        assertThat(Equations.normalForm("y'' = x y").at(Place.INFINITY).kind()).isEqualTo(Singularity.Kind.IRREGULAR);
        assertThat(Equations.normalForm("x^2 y'' + y").at(Place.ZERO).kind()).isEqualTo(Singularity.Kind.TRUE);
    }

    @ParameterizedTest
    @CsvSource({"1, LOGARITHMIC", "2, LOGARITHMIC", "3/2, REMOVABLE", "7/2, REMOVABLE", "6, LOGARITHMIC"})
    void besselHasALogarithmAtIntegerOrdersOnly(String order, Singularity.Kind kind) {
        Operator bessel = Equations.parse("x^2 y'' + x y' + (x^2 - (" + order + ")^2) y");
        Polynomial quintic = Polynomial.of(-1, -1, 0, 0, 0, 1);
        Operator moved = Transformations.changeOfVariables(bessel, RationalFunction.of(quintic));
        assertThat(SecondOrder.of(bessel).normalForm().at(Place.ZERO).kind()).isEqualTo(kind);
        assertThat(SecondOrder.of(moved).normalForm().at(Place.of(quintic)).kind())
                .isEqualTo(kind);
    }

    /** With c = 1 − n, Gauss's equation has no logarithm at 0 exactly if a or b is one of 0, −1, ..., 1 − n. */
    @Property(tries = 60, seed = "7")
    void gaussLosesItsLogarithmWhereASeriesEndsEarly(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(60);
        int a = 2 - random.nextInt(n + 5);
        Operator gauss = Equations.parse("x(1-x)y'' + (1-%d-(%d+2/7+1)x)y' = (%2$d)*2/7*y".formatted(n, a));
        Polynomial zeros = random.nextBoolean() ? Polynomial.of(-2, 3) : Polynomial.of(5, 1, 3);
        NormalForm form = SecondOrder.of(Transformations.changeOfVariables(gauss, RationalFunction.of(zeros)))
                .normalForm();
        assertThat(form.at(Place.of(zeros.monic())).isTrue()).isEqualTo(a > 0 || a <= -n);
    }

    @Property(tries = 30, seed = "1")
    void aPullbackMultipliesCovolByItsDegree(@ForAll long seed) {
        Random random = new Random(seed);
        ExponentDifferences base = Equations.hyperbolicBase(random);
        int degree = 1 + random.nextInt(4);
        Operator operator =
                Transformations.changeOfVariables(Equations.gauss(base), Equations.pullback(random, degree, 3));
        assertThat(SecondOrder.of(Equations.expProduct(random, operator))
                        .normalForm()
                        .covolume())
                .isEqualTo(base.covolume().multiply(degree));
    }

    @Property(tries = 20, seed = "2")
    void aGaugeIsUndoneByItsInverse(@ForAll long seed) {
        Random random = new Random(seed);
        NormalForm form = SecondOrder.of(randomGauss(random)).normalForm();
        Gauge gauge = Gauge.of(
                        form,
                        new Lattice.Element(Equations.polynomial(random, 2, 3), Equations.polynomial(random, 2, 3)))
                .orElseThrow();
        Operator back = Transformations.gauge(gauge.target().operator(), gauge.inverse());
        RationalFunction r = gauge.determinant().logarithmicDerivative().multiply(Rational.of(-1, 2));
        assertThat(Transformations.expProduct(back, r)).isEqualTo(form.operator());
    }

    @Property(tries = 20, seed = "3")
    void operatorsFormARingWithAdjointsAndDivision(@ForAll long seed) {
        Random random = new Random(seed);
        Operator a = randomGauss(random);
        Operator b = Operator.of(Equations.pullback(random, 2, 2), Equations.pullback(random, 1, 2));
        assertThat(a.compose(b).adjoint()).isEqualTo(b.adjoint().compose(a.adjoint()));
        assertThat(a.compose(b).add(Operator.ONE).divideOnRight(b)).isEqualTo(new Operator.Division(a, Operator.ONE));
    }
}
