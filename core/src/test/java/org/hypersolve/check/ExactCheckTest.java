package org.hypersolve.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hypersolve.Equations;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.Transformations;
import org.junit.jupiter.api.Test;

class ExactCheckTest {
    private static final Operator GAUSS = Equations.parse("x(1-x)y'' + (2/3 - (1/5+1/7+1)x)y' - y/35");
    private static final Scalar A = Rational.of(1, 5);
    private static final Scalar B = Rational.of(1, 7);
    private static final Scalar C = Rational.of(2, 3);
    private static final Expr ONE_MINUS_X = Exprs.of(Polynomial.of(1, -1));
    private static final Expr FIRST = gauss(A, B, C, Exprs.X);
    private static final Expr AT_ONE = gauss(A, B, A.add(B).add(1).subtract(C), ONE_MINUS_X);

    private static Expr gauss(Scalar a, Scalar b, Scalar c, Expr z) {
        return Exprs.hypergeometric(List.of(a, b), List.of(c), z);
    }

    private static boolean isBasis(String equation, Expr first, Expr second) {
        return ExactCheck.isBasis(Equations.parse(equation), List.of(first, second));
    }

    @Test
    void acceptsKummersPairs() {
        Scalar shift = Rational.ONE.subtract(C);
        Expr second =
                Exprs.product(Exprs.power(Exprs.X, shift), gauss(A.add(shift), B.add(shift), shift.add(1), Exprs.X));
        assertThat(ExactCheck.isBasis(GAUSS, List.of(FIRST, second))).isTrue();
        assertThat(ExactCheck.isBasis(GAUSS, List.of(FIRST, AT_ONE))).isTrue();
    }

    /** By DLMF 15.10.17 after Euler's transformation, the two are proportional just if c − a or c − b is 0, −1, …. */
    @Test
    void tellsWhenAReduciblePairAtZeroAndOneIsIndependent() {
        for (int a = -3; a <= 3; a++) {
            for (int b = -4; b <= -1; b++) {
                for (int c = Math.max(1, a + b + 1); c <= 3; c++) {
                    int atOne = c - a - b;
                    Expr first = gauss(Rational.of(a), Rational.of(b), Rational.of(c), Exprs.X);
                    Expr second = Exprs.product(
                            Exprs.power(ONE_MINUS_X, Rational.of(atOne)),
                            gauss(Rational.of(c - a), Rational.of(c - b), Rational.of(atOne + 1L), ONE_MINUS_X));
                    String equation = "x(1-x)y'' + (%d - (%d)x)y' - (%d)y".formatted(c, a + b + 1, a * b);
                    assertThat(isBasis(equation, first, second)).as(equation).isEqualTo(c > a);
                }
            }
        }
    }

    @Test
    void knowsWhichConstantsOfTheWronskiansCannotVanish() {
        Expr pi = new Expr.Pi();
        Expr sine = Exprs.call(Expr.Fn.SIN, Exprs.scale(A, pi));
        assertThat(isBasis("y'' = 0", Exprs.call(Expr.Fn.GAMMA, Exprs.of(A)), Exprs.product(sine, Exprs.X)))
                .isTrue();
        assertThat(isBasis("y'' = 0", Exprs.call(Expr.Fn.SIN, pi), Exprs.X)).isFalse();
        assertThat(isBasis("y'' = 0", Exprs.call(Expr.Fn.GAMMA, Exprs.of(-2)), Exprs.X))
                .isFalse();
    }

    @Test
    void refusesAWrongParameterArgumentOrFactor() {
        for (Expr wrong : List.of(
                gauss(A, B, Rational.HALF, Exprs.X),
                gauss(A, B, C, Exprs.negate(Exprs.X)),
                Exprs.product(Exprs.sqrt(ONE_MINUS_X), FIRST),
                Exprs.sum(FIRST, Exprs.ONE))) {
            assertThat(ExactCheck.isBasis(GAUSS, List.of(wrong, AT_ONE))).isFalse();
        }
    }

    @Test
    void refusesDependentSolutionsInDisguise() {
        Expr euler = Exprs.product(
                Exprs.power(ONE_MINUS_X, C.subtract(A).subtract(B)), gauss(C.subtract(A), C.subtract(B), C, Exprs.X));
        Expr pfaff = Exprs.product(
                Exprs.power(ONE_MINUS_X, A.negate()),
                gauss(A, C.subtract(B), C, Exprs.quotient(Exprs.negate(Exprs.X), ONE_MINUS_X)));
        for (Expr same : List.of(euler, pfaff, Exprs.scale(Rational.of(3), FIRST), Exprs.ZERO)) {
            assertThat(ExactCheck.isSolution(GAUSS, RationalFunction.ZERO, same))
                    .isTrue();
            assertThat(ExactCheck.isBasis(GAUSS, List.of(FIRST, same))).isFalse();
        }
    }

    @Test
    void knowsContiguousFunctions() {
        Operator ofDerivative = Transformations.gauge(GAUSS, Operator.D);
        Operator ofTheta = Transformations.gauge(GAUSS, Operator.D.scale(RationalFunction.X));
        assertThat(ExactCheck.isSolution(
                        ofDerivative, RationalFunction.ZERO, gauss(A.add(1), B.add(1), C.add(1), Exprs.X)))
                .isTrue();
        Expr difference = Exprs.sum(gauss(B, A.add(1), C, Exprs.X), Exprs.negate(FIRST));
        assertThat(ExactCheck.isSolution(ofTheta, RationalFunction.ZERO, difference))
                .isTrue();
        assertThat(ExactCheck.isSolution(ofDerivative, RationalFunction.ZERO, difference))
                .isFalse();
    }

    @Test
    void checksElementaryFunctions() {
        Expr sin = Exprs.call(Expr.Fn.SIN, Exprs.X);
        assertThat(isBasis("y'' + y", sin, Exprs.call(Expr.Fn.COS, Exprs.X))).isTrue();
        assertThat(isBasis("y'' - y", sin, Exprs.call(Expr.Fn.COS, Exprs.X))).isFalse();
        assertThat(isBasis("y'' + y", sin, Exprs.call(Expr.Fn.SIN, Exprs.negate(Exprs.X))))
                .isFalse();
        assertThat(isBasis("x y'' + y'", Exprs.ONE, Exprs.call(Expr.Fn.LOG, Exprs.X)))
                .isTrue();
        assertThat(isBasis("y'' + 2x y'", Exprs.ONE, Exprs.call(Expr.Fn.ERF, Exprs.X)))
                .isTrue();
    }

    @Test
    void keepsBranchesApart() {
        // sqrt(1 - x) and sqrt(x - 1) differ by a factor that depends on the half-plane, so their sum is not trusted.
        Expr mixed =
                Exprs.product(Exprs.sqrt(ONE_MINUS_X), Exprs.power(Exprs.of(Polynomial.of(-1, 1)), Rational.of(-1, 2)));
        assertThat(ExactCheck.isSolution(Operator.ONE, RationalFunction.of(Extension.I.generator()), mixed))
                .isFalse();
        Expr scaled = Exprs.quotient(Exprs.sqrt(Exprs.of(Polynomial.of(4, -4))), Exprs.sqrt(ONE_MINUS_X));
        assertThat(ExactCheck.isSolution(Operator.ONE, RationalFunction.of(Rational.of(2)), scaled))
                .isTrue();
    }
}
