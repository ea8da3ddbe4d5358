package org.hypersolve.stage.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Refusal;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.ScalarSolver;
import org.hypersolve.stage.Solutions;

/** Solves a system: by eigenvectors if its matrix commutes with its integral, and else by uncoupling. Nothing is checked. */
public final class SystemSolver {
    private static final String BY_EIGENVECTORS = "eigenvectors";
    private static final String BY_UNCOUPLING = "uncoupling";

    /** In characters. A report holds the basis about thirty times, in its syntaxes and its forms. */
    private static final int MAX_PRINTED_SIZE = 1_500_000;

    private static final Text NO_CONSTANTS =
            Text.of("The equations leave no constant free: the system has this one solution.");

    private final LinearSystem typed;
    private final FirstOrderSystem system;
    private final ScalarSolver solver;
    private final SystemSteps steps;
    private Optional<Uncoupling> uncoupling = Optional.empty();
    private List<List<Expr>> states = List.of();

    /** Throws {@link Refusal} for a system that is inconsistent or underdetermined. */
    public SystemSolver(LinearSystem typed, List<String> unknowns, ScalarSolver solver) {
        this.typed = typed;
        this.system = Elimination.of(typed, unknowns);
        this.solver = solver;
        this.steps = new SystemSteps(system, unknowns);
    }

    /** A basis for the system without its right-hand sides. */
    public Outcome basis() {
        if (system.size() == 0) {
            return found(BY_UNCOUPLING, List.of(), List.of(), List::of);
        }
        Optional<MatrixExponential> exponential = CommutingParts.of(system).flatMap(MatrixExponential::of);
        long size = exponential.map(MatrixExponential::printedSize).orElse(0L);
        if (size > MAX_PRINTED_SIZE) {
            return new Outcome.NotFound(
                    "The solutions are exponentials, but the eigenvalues are roots of a polynomial of high"
                            + " degree that does not factor. The basis would take about " + (size + 500_000) / 1_000_000
                            + " million characters, and is not written out. Values of a solution, such as x(1) = ?, need no formula.");
        }
        if (exponential.isPresent()
                && !(hasAlgebraicWave(exponential.get()) && isShorterUncoupled(exponential.get()))) {
            return found(BY_EIGENVECTORS, exponential.get().basis(), List.of(), exponential.get()::steps);
        }
        Uncoupling blocks = uncoupling();
        return blocks.failure()
                .orElseGet(() -> blocks.basis()
                        .<Outcome>map(basis ->
                                found(BY_UNCOUPLING, basis, blocks.assumptions(), () -> steps.uncoupling(blocks)))
                        .orElse(new Outcome.NotFound(
                                "The system was uncoupled, but no formula was found for the right-hand"
                                        + " side that one of its equations gives another.")));
    }

    /** The cosine of an arctangent may be an algebraic function in disguise. */
    private static boolean hasAlgebraicWave(MatrixExponential exponential) {
        return exponential.basis().stream()
                .flatMap(List::stream)
                .anyMatch(y ->
                        Trees.contains(y, node -> node instanceof Expr.Call call && call.function() == Expr.Fn.ATAN));
    }

    private boolean isShorterUncoupled(MatrixExponential exponential) {
        return uncoupling().failure().isEmpty()
                && uncoupling()
                        .basis()
                        .filter(basis -> size(basis) < size(exponential.basis()))
                        .isPresent();
    }

    private static int size(List<List<Expr>> basis) {
        return basis.stream().flatMap(List::stream).mapToInt(Trees::size).sum();
    }

    private Uncoupling uncoupling() {
        uncoupling = uncoupling.or(() -> Optional.of(new Uncoupling(system, solver)));
        return uncoupling.get();
    }

    private Outcome.Found found(
            String method, List<List<Expr>> basis, List<Text> assumptions, Supplier<List<Step>> derivation) {
        states = basis;
        Stream<Text> divisors = GenericValues.nonZero(system.divisors()).stream();
        return new Outcome.Found(
                method,
                basis.stream().map(state -> system.back(state, false)).toList(),
                Stream.concat(divisors, assumptions.stream()).distinct().toList(),
                () -> Stream.concat(Stream.of(steps.matrixForm()), derivation.get().stream())
                        .toList());
    }

    /** All solutions, given that basis; empty if none is found for the right-hand sides. */
    public Optional<Solutions> solutions(Outcome.Found basis) {
        Solutions general = Solutions.of(basis).withRemarks(system.size() > 0 ? List.of() : List.of(NO_CONSTANTS));
        Optional<Solutions> all = typed.isHomogeneous() && system.size() > 0
                ? Optional.of(general)
                : isSmooth() ? byScalarEquations(general).or(() -> byVariation(general)) : byVariation(general);
        return all.map(found -> found.then(() -> List.of(Step.of(
                "The check of the system",
                Step.prose("Each solution was substituted into the system as it was typed, in exact arithmetic, and"
                        + " the basis was shown to be independent and complete.")))));
    }

    private boolean isSmooth() {
        return typed.rows().stream().noneMatch(row -> Trees.contains(row.rightSide(), SystemSolver::isRough));
    }

    /** This gives the short answers of undetermined coefficients, but it differentiates the right-hand sides. */
    private Optional<Solutions> byScalarEquations(Solutions general) {
        if (uncoupling().failure().isPresent()) {
            return Optional.empty();
        }
        Uncoupling blocks = uncoupling();
        return blocks.particular()
                .map(state -> general.withInhomogeneous(system.back(state, true))
                        .withRemarks(blocks.remarks())
                        .then(() -> {
                            List<Step.Block> shown = new ArrayList<>(
                                    List.of(
                                            Step.prose(
                                                    "One solution with the right-hand sides is enough, as the others differ from it by those above."
                                                            + " Differentiating, and eliminating unknowns, leaves equations in one unknown at a time:")));
                            shown.addAll(steps.equations(blocks.blocks(), true));
                            shown.addAll(steps.others(blocks, true));
                            shown.add(
                                    Step.prose(
                                            "Solving them, by undetermined coefficients where the right-hand side allows it and else by variation of constants, gives"));
                            shown.add(new Step.Display(Text.of("Y_p = ")
                                    .append(MatrixTexts.column(
                                            state.stream().map(MatrixTexts::of).toList()))));
                            return blocks.blocks().isEmpty()
                                    ? List.of()
                                    : List.of(new Step("The right-hand sides", shown));
                        }));
    }

    private static boolean isRough(Expr node) {
        return GivenFunction.is(node) || Breakpoint.isDistribution(node);
    }

    private Optional<Solutions> byVariation(Solutions general) {
        return SystemVariation.of(system, states, solver)
                .map(state -> general.withInhomogeneous(system.back(state, true))
                        .then(() -> List.of(Step.of(
                                "The right-hand sides",
                                Step.prose("With the basis as the columns of $\\Phi$, variation of constants gives the"
                                        + " solution $\\Phi \\int \\Phi^{-1} F\\,d%x$.")))));
    }
}
