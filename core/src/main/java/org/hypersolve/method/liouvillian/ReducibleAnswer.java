package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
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
        RationalFunction wronskian = found.omega().subtract(other.omega());
        for (ExponentialSolutions choice : List.of(found, other)) {
            solutions.add(
                    root.multiply(normalSolution(choice, choice.polynomials().get(0)))
                            .toExpr(radicals));
        }
        solutions.sort(Comparator.comparingInt(Trees::size));
        RationalFunction product = RationalFunction.of(
                found.polynomials().get(0).multiply(other.polynomials().get(0)));
        return answer(
                solutions, Assumptions.content(wronskian.multiply(product)), () -> KovacicSteps.secondChoice(other));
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
        Map<Polynomial, Expr> formulas = new LinkedHashMap<>();
        candidates.forEach(p -> formulas.put(
                p.primitive(), root.multiply(normalSolution(found, p)).toExpr(radicals)));
        List<Polynomial> best = new ArrayList<>(formulas.keySet());
        best.sort(Comparator.comparingInt(p -> Trees.size(Objects.requireNonNull(formulas.get(p)))));
        Polynomial wronskian = best.get(0)
                .multiply(best.get(1).derivative())
                .subtract(best.get(1).multiply(best.get(0).derivative()));
        return answer(
                best.stream().limit(2).map(formulas::get).toList(),
                Polynomials.content(List.of(wronskian)),
                () -> KovacicSteps.secondPolynomial(high));
    }

    private Outcome.Found byReductionOfOrder() {
        Hyperexponential normal = normalSolution(found, found.polynomials().get(0));
        Hyperexponential first = root.multiply(normal);
        Antiderivative integral = Antiderivative.of(RationalFunction.ONE, normal.pow(Rational.of(-2)), radicals);
        Antiderivative.Scaled second = integral.times(first);
        List<Expr> solutions = List.of(first.toExpr(radicals), second.formula());
        return answer(solutions, second.divisor().inverse(), () -> KovacicSteps.reductionOfOrder(integral));
    }

    private Outcome.Found answer(List<Expr> solutions, Scalar wronskian, Supplier<Step> last) {
        return new Outcome.Found(
                Kovacic.NAME,
                solutions,
                Assumptions.of(solutions, List.of(wronskian)),
                () -> List.of(KovacicSteps.normalForm(equation), KovacicSteps.exponential(found), last.get()));
    }
}
