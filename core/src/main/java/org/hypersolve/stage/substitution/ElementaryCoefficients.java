package org.hypersolve.stage.substitution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.ProductToSum;
import org.hypersolve.formula.elementary.Ratios;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.integration.Integration;
import org.hypersolve.method.integration.Slopes;
import org.hypersolve.method.integration.UndeterminedCoefficients;
import org.hypersolve.method.liouvillian.FirstOrder;
import org.hypersolve.stage.ScalarSolver;

/** Finds a basis for an equation whose coefficients are not rational. It never claims that none exists. */
public final class ElementaryCoefficients {
    /** Further substitutions are algebraic functions of these, and rarely help. */
    private static final int MAX_FORMS = 4;

    private static final Comparator<Outcome.Found> SHORTER =
            Comparator.comparingInt(found -> Trees.size(Exprs.sum(found.solutions())));

    private final LinearEquation equation;
    private final ScalarSolver solver;
    private final Predicate<List<Expr>> isBasis;
    private Optional<Outcome.Found> withIntegral = Optional.empty();
    private Optional<String> verdict = Optional.empty();

    private ElementaryCoefficients(LinearEquation equation, ScalarSolver solver, Predicate<List<Expr>> isBasis) {
        this.equation = equation;
        this.solver = solver;
        this.isBasis = isBasis;
    }

    /**
     * The first answer without an integral, or else with one.
     *
     * @param solver solves the equations with rational coefficients, and those of lower order
     * @param isBasis the exact check, which decides between the ways to write an answer
     */
    public static Outcome basis(LinearEquation equation, ScalarSolver solver, Predicate<List<Expr>> isBasis) {
        try {
            return equation.order() == 1
                    ? firstOrder(equation)
                    : new ElementaryCoefficients(equation.homogeneous(), solver, isBasis).search();
        } catch (Inexpressible e) {
            return new Outcome.NotFound("No substitution was tried, because of " + e.getMessage() + ".");
        }
    }

    private static Outcome firstOrder(LinearEquation equation) {
        Expr slope = Simplifier.of(Exprs.quotient(
                Exprs.negate(equation.coefficients().get(0)),
                equation.coefficients().get(1)));
        Expr solution = Ratios.withTangents(Integration.exp(slope));
        return new Outcome.Found(
                "first-order", List.of(solution), List.of(), () -> List.of(FirstOrder.separation(slope, solution)));
    }

    private Outcome search() {
        if (ProductToSum.hasHighPower(Exprs.sum(equation.coefficients()))) {
            throw new Inexpressible("a very high power of a circular or hyperbolic function");
        }
        List<RationalForm> forms = RationalForms.of(equation);
        Optional<Outcome.Found> closed = bySubstitution(forms)
                .map(found -> asInCourse(found, forms.get(0)))
                .or(() -> LowerOrder.of(equation).stream()
                        .flatMap(split -> split.solve(solver).flatMap(this::closed).stream())
                        .findFirst())
                .or(this::byConstantCoefficients)
                .or(() -> withIntegral);
        return closed.isPresent()
                ? closed.get()
                : new Outcome.NotFound(verdict.map(reason ->
                                "A substitution makes the coefficients rational, but no closed form was found for the new equation. "
                                        + reason)
                        .orElseGet(this::noSubstitution));
    }

    private String noSubstitution() {
        return "No substitution was found that makes the coefficients rational or constant, and no factor of lower order."
                + (new ElementaryField(equation.coefficients()).missesRelation()
                        ? " Frequencies and roots are related only where each is at most "
                                + ElementaryField.MAX_MULTIPLE + " times a common one, and these are further apart."
                        : "");
    }

    private Optional<Outcome.Found> byConstantCoefficients() {
        return bySubstitution(
                RationalForms.withConstantCoefficients(equation).stream().toList());
    }

    /** Constant coefficients make the plainest derivation, so they win unless their answer is longer. */
    private Outcome.Found asInCourse(Outcome.Found found, RationalForm form) {
        boolean open = Slopes.isElementary(Exprs.sum(found.solutions()))
                && UndeterminedCoefficients.characteristic(form.operator()).isEmpty();
        return open
                ? byConstantCoefficients()
                        .filter(other -> SHORTER.compare(other, found) <= 0)
                        .orElse(found)
                : found;
    }

    /** The first answer that looks plain, or else the shortest. The literal one serves if no other passes the check. */
    private Optional<Outcome.Found> bySubstitution(List<RationalForm> forms) {
        List<Outcome.Found> answers = new ArrayList<>();
        List<Outcome.Found> complex = new ArrayList<>();
        Map<RationalForm, Outcome.Found> solved = new LinkedHashMap<>();
        for (RationalForm form : forms.subList(0, Math.min(MAX_FORMS, forms.size()))) {
            if (!answers.isEmpty()
                    && (isPlain(answers.get(answers.size() - 1))
                            || SingularityCount.of(form.operator())
                                    > SingularityCount.of(forms.get(0).operator()))) {
                break;
            }
            Outcome outcome = solver.basis(form.inner());
            if (outcome instanceof Outcome.Found found) {
                solved.put(form, found);
                carried(() -> form.back(found))
                        .ifPresent(answer -> (form.runsAlongCut(found)
                                                || CutCrossings.first(answer.solutions())
                                                        .isPresent()
                                        ? complex
                                        : answers)
                                .add(answer));
            } else {
                verdict = verdict.or(outcome::explanation);
                if (outcome.isProof()) {
                    break;
                }
            }
        }
        answers.addAll(answers.isEmpty() ? complex : List.of());
        if (answers.isEmpty()) {
            solved.forEach(
                    (form, found) -> carried(() -> form.backLiterally(found)).ifPresent(answers::add));
            verdict = solved.isEmpty()
                    ? verdict
                    : Optional.of("A candidate answer failed the exact check and was dropped.");
        }
        return answers.stream()
                .min(Comparator.comparing((Outcome.Found found) -> !isPlain(found))
                        .thenComparing(SHORTER))
                .flatMap(this::closed);
    }

    /** Without an integral, and with roots of at most one function of each angle in a solution, as a symmetry would give. */
    private static boolean isPlain(Outcome.Found found) {
        return found.solutions().stream()
                .allMatch(solution -> Integration.isClosed(solution)
                        && Exprs.factorsOf(solution).stream()
                                        .filter(factor -> factor instanceof Expr.Power power
                                                && !power.exponent().isInteger()
                                                && Trees.contains(
                                                        power,
                                                        node -> Ratios.of(node).isPresent()))
                                        .count()
                                < 2);
    }

    private Optional<Outcome.Found> carried(Supplier<Outcome.Found> back) {
        try {
            return Optional.of(back.get()).filter(found -> isBasis.test(found.solutions()));
        } catch (Inexpressible rootSymbol) {
            return Optional.empty();
        }
    }

    /** An answer with an integral is kept in reserve. */
    private Optional<Outcome.Found> closed(Outcome.Found found) {
        if (!isBasis.test(found.solutions())) {
            return Optional.empty();
        }
        withIntegral = Stream.concat(withIntegral.stream(), Stream.of(found)).min(SHORTER);
        return Optional.of(found).filter(answer -> Integration.isClosed(Exprs.sum(answer.solutions())));
    }
}
