package org.hypersolve.stage.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.linear.LinearAlgebra;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.piecewise.Switches;
import org.hypersolve.method.Outcome;
import org.hypersolve.stage.ScalarSolver;

/**
 * Variation of constants for a system: Y = Φ·u with u' = Φ⁻¹·f. It never differentiates f, and so suits steps, impulses and
 * functions that are only named.
 */
final class SystemVariation {
    private static final Outcome.Found CONSTANTS = new Outcome.Found("", List.of(Exprs.ONE), List.of(), List::of);

    private SystemVariation() {}

    /**
     * The state of one solution, from those of a basis. With a constant matrix, each step and impulse is moved to 0 and its
     * response moved back, which is the form that the Laplace transform gives.
     */
    static Optional<List<Expr>> of(FirstOrderSystem system, List<List<Expr>> basis, ScalarSolver solver) {
        boolean constant = system.derivatives().stream()
                .allMatch(row -> row.weights().stream().allMatch(Entry::isConstant));
        Map<Scalar, List<Expr>> byDelay = new LinkedHashMap<>();
        for (int i = 0; i < system.size(); i++) {
            int row = i;
            BiConsumer<Scalar, Expr> add = (delay, term) -> {
                List<Expr> sides = byDelay.computeIfAbsent(
                        delay, key -> new ArrayList<>(Collections.nCopies(system.size(), Exprs.ZERO)));
                sides.set(row, Exprs.sum(sides.get(row), shifted(term, delay)));
            };
            Switches switches = Switches.of(system.derivatives().get(i).rest().formula());
            add.accept(Rational.ZERO, switches.smooth());
            switches.switched()
                    .forEach((breakpoint, factor) -> add.accept(
                            constant ? breakpoint.point() : Rational.ZERO, Exprs.product(factor, breakpoint.node())));
        }
        List<Expr> state = new ArrayList<>(Collections.nCopies(system.size(), Exprs.ZERO));
        for (Map.Entry<Scalar, List<Expr>> sides : byDelay.entrySet()) {
            Optional<List<Expr>> response;
            try {
                response = response(basis, sides.getValue(), solver);
            } catch (ArithmeticException noInverseAmongIndexedRoots) {
                return Optional.empty();
            }
            if (response.isEmpty()) {
                return Optional.empty();
            }
            for (int j = 0; j < state.size(); j++) {
                state.set(
                        j,
                        Exprs.sum(
                                state.get(j),
                                shifted(response.get().get(j), sides.getKey().negate())));
            }
        }
        return Optional.of(state);
    }

    private static Expr shifted(Expr formula, Scalar shift) {
        return Composition.of(formula, Exprs.of(Polynomial.withRoot(shift.negate())));
    }

    private static Optional<List<Expr>> response(List<List<Expr>> basis, List<Expr> sides, ScalarSolver solver) {
        int size = sides.size();
        ElementaryField field =
                new ElementaryField(basis.stream().flatMap(List::stream).toList());
        List<List<Entry>> columns = basis.stream()
                .map(state ->
                        state.stream().map(y -> Entry.of(field, field.read(y))).toList())
                .toList();
        List<Expr> slopes = new ArrayList<>(Collections.nCopies(size, Exprs.ZERO));
        for (int i = 0; i < size; i++) {
            Expr side = sides.get(i);
            if (!side.equals(Exprs.ZERO)) {
                List<Entry> inverse = LinearAlgebra.combination(
                                columns, Affine.unknown(i, size, field).weights(), Entry.of(field, Rational.ONE))
                        .orElseThrow(() -> new Inexpressible("the basis has no inverse"));
                for (int k = 0; k < slopes.size(); k++) {
                    slopes.set(
                            k,
                            Exprs.sum(
                                    slopes.get(k), Exprs.product(inverse.get(k).formula(), side)));
                }
            }
        }
        List<Expr> constants = slopes.stream()
                .flatMap(slope -> integral(slope, solver).stream())
                .toList();
        return constants.size() < slopes.size()
                ? Optional.empty()
                : Optional.of(IntStream.range(0, size)
                        .mapToObj(j -> Simplifier.of(Exprs.sum(IntStream.range(0, basis.size())
                                .mapToObj(k -> Exprs.product(basis.get(k).get(j), constants.get(k)))
                                .toList())))
                        .toList());
    }

    /** As the solution of u' = slope, which is where steps and impulses are known. */
    private static Optional<Expr> integral(Expr slope, ScalarSolver solver) {
        return solver.solutions(new LinearEquation(List.of(Exprs.ZERO, Exprs.ONE), slope), CONSTANTS)
                .map(solutions -> solutions.inhomogeneous().orElse(Exprs.ZERO));
    }
}
