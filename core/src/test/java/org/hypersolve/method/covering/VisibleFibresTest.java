package org.hypersolve.method.covering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.hypersolve.Equations;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Search;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Transformations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VisibleFibresTest {
    private static final Scalar A = Scalar.parameter("a");
    private static final Scalar B = Scalar.parameter("b");
    private static final Scalar C = Scalar.parameter("c");
    private static final Scalar T = Scalar.parameter("t");
    private static final Scalar HALF = Rational.HALF;
    private static final Scalar THIRD = Rational.of(1, 3);
    private static final Scalar ZERO = Rational.ZERO;
    private static final RationalFunction X = RationalFunction.X;
    private static final RationalFunction MOEBIUS =
            X.add(T).divide(X.multiply(Scalar.parameter("s")).add(Rational.ONE));

    private record Case(String name, Scalar zero, Scalar one, Scalar infinity, RationalFunction f) {
        SecondOrder equation() {
            RationalFunction less = f.add(Rational.of(-1));
            RationalFunction base = less.multiply(zero.square().add(-1))
                    .subtract(f.multiply(one.square().add(-1)))
                    .subtract(f.multiply(less).multiply(infinity.square().add(-1)));
            RationalFunction invariant = base.multiply(
                            f.derivative().divide(f.multiply(less).multiply(2)).square())
                    .add(NormalForm.invariantOf(
                            f.derivative().logarithmicDerivative().negate(), RationalFunction.ZERO));
            return SecondOrder.of(Operator.of(invariant, RationalFunction.ZERO, RationalFunction.ONE));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static RationalFunction polynomial(long... coefficients) {
        return RationalFunction.of(Polynomial.of(coefficients));
    }

    static Stream<Case> pullbacks() {
        Scalar i = Extension.I.generator();
        Scalar root = new Radicals().sqrt(Rational.of(2));
        RationalFunction j = polynomial(1, -1, 1)
                .pow(3)
                .divide(polynomial(0, 0, 27, -54, 27))
                .multiply(4);
        return Stream.of(
                new Case("square", A, B, C, X.square()),
                new Case("high power", A, B, C, X.pow(24)),
                new Case("scaled power", A, B, Rational.of(1, 5), X.pow(5).multiply(T)),
                new Case("Moebius, then a cube", A, B, C, MOEBIUS.pow(3)),
                new Case("free critical points", A, B, C, X.add(X.inverse().multiply(T))),
                new Case(
                        "cubic",
                        A,
                        HALF,
                        B,
                        X.square().multiply(polynomial(3, -2)).compose(MOEBIUS)),
                new Case(
                        "removable point over 1/2",
                        A,
                        HALF,
                        B,
                        X.pow(4).negate().add(Rational.ONE)),
                new Case(
                        "quartic",
                        HALF,
                        THIRD,
                        A,
                        polynomial(0, 0, 0, 4, -3).compose(X.square().add(T))),
                new Case(
                        "sextic of a square",
                        THIRD,
                        HALF,
                        A,
                        j.compose(X.square().multiply(T))),
                new Case(
                        "one fibre, level 5",
                        THIRD,
                        HALF,
                        A,
                        polynomial(5, 10, 1).pow(3).divide(X.multiply(1728))),
                new Case(
                        "one fibre, level 7",
                        THIRD,
                        HALF,
                        A,
                        polynomial(1, 5, 1)
                                .pow(3)
                                .multiply(polynomial(49, 13, 1))
                                .divide(X.multiply(1728))
                                .compose(MOEBIUS)),
                new Case("one fibre, equal thirds", THIRD, THIRD, A, polynomial(0, 0, 0, 10, -15, 6)),
                new Case("one fibre, no half", THIRD, Rational.of(1, 4), A, polynomial(0, 0, 0, 20, -45, 36, -10)),
                new Case(
                        "logarithms only",
                        ZERO,
                        ZERO,
                        ZERO,
                        X.multiply(X.add(T)).divide(X.add(A))),
                new Case(
                        "logarithmic fibre",
                        THIRD,
                        HALF,
                        ZERO,
                        j.compose(X.square().add(T))),
                new Case(
                        "rational base, moving points",
                        HALF,
                        THIRD,
                        Rational.of(1, 7),
                        X.pow(3).add(X.multiply(T))),
                new Case("irrational exponents", root, i, THIRD, X.square().add(Rational.of(3))),
                new Case(
                        "conjugate fibres",
                        A.add(i),
                        B,
                        A.subtract(i),
                        X.add(i).divide(X.add(i.negate())).pow(3)));
    }

    static Stream<Case> smallPullbacks() {
        Set<String> names = Set.of(
                "square",
                "high power",
                "scaled power",
                "one fibre, level 5",
                "logarithmic fibre",
                "irrational exponents");
        return pullbacks().filter(example -> names.contains(example.name()));
    }

    @ParameterizedTest
    @MethodSource("pullbacks")
    void recoversAPullback(Case example) {
        assertSolved(example.equation());
    }

    @ParameterizedTest
    @MethodSource("smallPullbacks")
    void recoversAPullbackBehindAGauge(Case example) {
        Operator gauge = Operator.of(RationalFunction.ZERO, RationalFunction.ONE);
        assertSolved(SecondOrder.of(Transformations.gauge(example.equation().operator(), gauge)));
    }

    @ParameterizedTest
    @CsvSource({"x^3, 1, x+1", "4x(1-x), x+b, x^2+1", "x^2/(x-1), 2x-3, 1/x", "t*x^2, p*x+q, 1"})
    void removesApparentSingularitiesThatDependOnSeveralParameters(String f, String r0, String r1) {
        Operator pulledBack = Transformations.changeOfVariables(
                Equations.parse("x(1-x)y'' + (c-(a+b+1)x)y' = a*b*y"), Equations.function(f));
        assertSolved(SecondOrder.of(
                Transformations.gauge(pulledBack, Operator.of(Equations.function(r0), Equations.function(r1)))));
    }

    private static void assertSolved(SecondOrder equation) {
        assertThat(new VisibleFibres().solve(equation, Search.DEFAULT))
                .isInstanceOfSatisfying(
                        Outcome.Found.class,
                        found -> assertThat(ExactCheck.isBasis(equation.operator(), found.solutions()))
                                .isTrue());
    }

    @Test
    void findsNothingOnceTheAccessoryParameterIsChanged() {
        RationalFunction invariant =
                new Case("", A, B, C, X.square()).equation().q();
        RationalFunction changed = invariant.add(polynomial(0, -1, 0, 1).inverse());
        SecondOrder equation = SecondOrder.of(Operator.of(changed, RationalFunction.ZERO, RationalFunction.ONE));
        assertThat(new VisibleFibres().solve(equation, Search.DEFAULT)).isInstanceOf(Outcome.NotFound.class);
    }
}
