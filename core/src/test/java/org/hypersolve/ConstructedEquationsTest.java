package org.hypersolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Step;
import org.hypersolve.method.gauss.ExponentDifferences;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.Transformations;

/** The solver recovers what equations were built from. */
class ConstructedEquationsTest {
    private static Solved solve(Operator operator) {
        String text = Equations.text(operator);
        Result result = Hypersolve.solve(text, Options.defaults().withTimeoutMillis(120_000));
        assertThat(result).as(text).isInstanceOf(Solved.class);
        return (Solved) result;
    }

    private static List<Expr> gaussFunctions(Expr formula) {
        return Trees.nodes(formula).stream()
                .filter(Expr.Hypergeometric.class::isInstance)
                .toList();
    }

    @Property(tries = 60, seed = "1")
    void aPullbackNeedsNoDerivative(@ForAll long seed) {
        Random random = new Random(seed);
        Operator base = Equations.gauss(Equations.hyperbolicBase(random));
        Operator pulledBack =
                Transformations.changeOfVariables(base, Equations.pullback(random, 1 + random.nextInt(4), 3));
        Solved solved = solve(Equations.expProduct(random, pulledBack));
        assertThat(solved.solutions())
                .hasSize(2)
                .allSatisfy(y -> assertThat(gaussFunctions(y)).hasSize(1));
    }

    @Property(tries = 40, seed = "2")
    void anyGaugeIsUndone(@ForAll long seed) {
        Random random = new Random(seed);
        Operator base = Equations.gauss(Equations.hyperbolicBase(random));
        Operator pulledBack =
                Transformations.changeOfVariables(base, Equations.pullback(random, 1 + random.nextInt(3), 3));
        Solved solved = solve(Equations.expProduct(random, Equations.gauge(random, pulledBack, random.nextInt(3))));
        assertThat(solved.solutions())
                .allSatisfy(y -> assertThat(gaussFunctions(y)).hasSizeBetween(1, 2));
        assertThat(solved.steps()).extracting(Step::title).contains("The base", "The pullback", "The check");
    }

    @Property(tries = 30, seed = "3")
    void aContiguousBaseNeedsNoDerivative(@ForAll long seed) {
        Random random = new Random(seed);
        ExponentDifferences low = Equations.hyperbolicBase(random);
        ExponentDifferences base = new ExponentDifferences(
                low.zero().add(2), low.one().add(1), low.infinity().add(-1));
        Solved solved = solve(Transformations.changeOfVariables(
                Equations.gauss(base), Equations.pullback(random, 1 + random.nextInt(3), 2)));
        assertThat(gaussFunctions(solved.solutions().get(0))).hasSize(1);
    }

    @Property(tries = 10, seed = "7")
    void aCyclicSymmetryDoesNotHideTheConstant(@ForAll long seed) {
        Random random = new Random(seed);
        RationalFunction f = Equations.pullback(random, 1, 2).pow(7 + random.nextInt(6));
        Operator base = Equations.gauss(new ExponentDifferences(Rational.of(1, 13), Rational.ZERO, Rational.of(2, 17)));
        assertThat(solve(Transformations.changeOfVariables(base, f)).method()).isEqualTo("pullback");
    }

    @Property(tries = 8, seed = "4")
    void coefficientsMayHaveDozensOfDigits(@ForAll long seed) {
        Random random = new Random(seed);
        Operator base = Equations.gauss(Equations.hyperbolicBase(random));
        assertThat(solve(Transformations.changeOfVariables(base, Equations.pullback(random, 3, 100)))
                        .method())
                .isIn("pullback", "riemann");
    }

    @Property(tries = 10, seed = "5")
    void aUnitaryBaseIsFoundAfterAGauge(@ForAll long seed) {
        Random random = new Random(seed);
        Operator base = Equations.gauss(new ExponentDifferences(Rational.HALF, Rational.of(1, 3), Rational.of(2, 7)));
        Operator pulledBack = Transformations.changeOfVariables(base, Equations.pullback(random, 2, 3));
        assertThat(gaussFunctions(solve(Equations.gauge(random, pulledBack, 1))
                        .solutions()
                        .get(0)))
                .isNotEmpty();
    }

    @Property(tries = 10, seed = "6")
    void anAlgebraicPullbackSurvivesAFurtherPullback(@ForAll long seed) {
        Random random = new Random(seed);
        Operator apery = Equations.parse("4x^2(x^2-34x+1)^2 y'' + (x^4-44x^3+1206x^2-44x+1) y = 0");
        Solved solved =
                solve(Transformations.changeOfVariables(apery, Equations.pullback(random, 1 + random.nextInt(2), 2)));
        assertThat(gaussFunctions(solved.solutions().get(0))).hasSize(1);
    }
}
