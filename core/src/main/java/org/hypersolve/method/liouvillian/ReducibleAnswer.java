package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Place;
import org.hypersolve.operator.SecondOrder;

/** Writes the solutions of an equation that has an exponential solution over K, and a second by any means. */
final class ReducibleAnswer {
    private final SecondOrder equation;
    private final ExponentialSolutions found;
    private final Radicals radicals;
    private final List<Polynomial> known;
    private final Hyperexponential root;

    private ReducibleAnswer(SecondOrder equation, ExponentialSolutions found, Radicals radicals) {
        this.equation = equation;
        this.found = found;
        this.radicals = radicals;
        this.known = equation.poles();
        this.root = Hyperexponential.rootOfWronskian(equation);
    }

    static Outcome.Found of(SecondOrder equation, List<ExponentialSolutions> found, Radicals radicals) {
        ReducibleAnswer writer = new ReducibleAnswer(equation, found.get(0), radicals);
        if (found.size() == 2) {
            return writer.with(found.get(1));
        }
        return found.get(0).polynomials().size() == 2 ? writer.fromTwoPolynomials() : writer.byReductionOfOrder();
    }

    private Hyperexponential normalSolution(ExponentialSolutions choice, Polynomial polynomial) {
        return Hyperexponential.expIntegral(choice.theta(), known)
                .multiply(PowerProduct.of(polynomial, Factored.withLongFactors(known, polynomial)));
    }

    private Outcome.Found with(ExponentialSolutions other) {
        List<Expr> solutions = new ArrayList<>();

        for (ExponentialSolutions choice : List.of(found, other)) {
            solutions.add(
                    root.multiply(normalSolution(choice, choice.polynomials().get(0)))
                            .toExpr(radicals));
        }
        solutions.sort(Comparator.comparingInt(Trees::size));
        return answer(solutions, () -> KovacicSteps.secondChoice(other));
    }

    /** Besides the two given, those that vanish at 0 or at a singular point tend to be short. */
    private Outcome.Found fromTwoPolynomials() {
        Polynomial low = found.polynomials().get(0);
        Polynomial high = found.polynomials().get(1);
        List<Polynomial> places = new ArrayList<>(known);
        places.add(Polynomial.X);
        places.removeIf(place -> low.divideExactly(place).isPresent());
        Set<Polynomial> candidates = new LinkedHashSet<>(found.polynomials());
        for (Polynomial place : places) {
            Place.of(place).constantValue(high, low).ifPresent(c -> candidates.add(high.subtract(low.multiply(c))));
        }
        List<Expr> shortest = candidates.stream()
                .map(p -> root.multiply(normalSolution(found, p)).toExpr(radicals))
                .sorted(Comparator.comparingInt(Trees::size))
                .limit(2)
                .toList();
        return answer(shortest, () -> KovacicSteps.secondPolynomial(high));
    }

    private Outcome.Found byReductionOfOrder() {
        Hyperexponential normal = normalSolution(found, found.polynomials().get(0));
        Hyperexponential first = root.multiply(normal);
        // With three singular points, an integral that would fill pages is left for Riemann's method to name.
        int maxDegree =
                equation.normalForm().points() == 3 ? 2 * SymmetricPowers.MAX_CLASSICAL_DEGREE + 2 : Integer.MAX_VALUE;
        Antiderivative integral =
                Antiderivative.of(RationalFunction.ONE, normal.pow(Rational.of(-2)), maxDegree, radicals);
        return answer(
                List.of(first.toExpr(radicals), integral.times(first)), () -> KovacicSteps.reductionOfOrder(integral));
    }

    private Outcome.Found answer(List<Expr> solutions, Supplier<Step> last) {
        return new Outcome.Found(
                Kovacic.NAME,
                solutions,
                List.of(),
                () -> List.of(KovacicSteps.normalForm(equation), KovacicSteps.exponential(found), last.get()));
    }
}
