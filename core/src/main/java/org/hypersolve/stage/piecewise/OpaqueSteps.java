package org.hypersolve.stage.piecewise;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Text;
import org.hypersolve.stage.Solutions;

/** Takes steps for arbitrary functions, which end up under integrals. This serves where their points are not known. */
final class OpaqueSteps {
    private final Map<Expr, Expr> masks = new LinkedHashMap<>();
    private final Predicate<Expr> hidden;

    /** Whether a mask stands for the sign 2H − 1, as an absolute value has it. */
    private final boolean signs;

    private final LinearEquation inner;

    private OpaqueSteps(LinearEquation equation, Predicate<Expr> hidden, boolean signs) {
        this.hidden = node -> Breakpoint.isDistribution(node) && !Breakpoint.isImpulse(node) && hidden.test(node);
        this.signs = signs;
        this.inner = new LinearEquation(
                equation.coefficients().stream().map(this::tidy).toList(), tidy(equation.rightSide()));
    }

    /** The test says which steps to hide. */
    static OpaqueSteps of(LinearEquation equation, Predicate<Expr> hidden) {
        OpaqueSteps steps = new OpaqueSteps(equation, hidden, false);
        return steps.masks.isEmpty()
                ? steps
                : Stream.of(steps, new OpaqueSteps(equation, hidden, true))
                        .min(Comparator.comparingInt(way ->
                                Trees.size(Exprs.sum(LinearSystem.of(way.inner).formulas()))))
                        .orElseThrow();
    }

    LinearEquation inner() {
        return inner;
    }

    private Expr tidy(Expr formula) {
        return Trees.contains(formula, hidden)
                ? Collected.expanded(masked(formula)).toExpr()
                : formula;
    }

    private Expr masked(Expr formula) {

        if (!hidden.test(formula)) {
            return Trees.contains(formula, hidden) ? Trees.mapChildren(formula, this::masked) : formula;
        }
        // No name of a user's holds a blank.
        Expr mask = masks.computeIfAbsent(
                signs ? Exprs.sum(Exprs.scale(Rational.of(2), formula), Exprs.of(-1)) : formula,
                meaning -> new Expr.Arbitrary("step " + masks.size(), 0));
        return signs ? Exprs.scale(Rational.HALF, Exprs.sum(mask, Exprs.ONE)) : mask;
    }

    Solutions back(Solutions found) {
        Outcome.Found basis = found.homogeneous();
        return masks.isEmpty()
                ? found
                : new Solutions(
                        new Outcome.Found(
                                basis.method(),
                                basis.solutions().stream().map(this::back).toList(),
                                basis.assumptions(),
                                () -> basis.derivation().get().stream()
                                        .map(step -> step.map(this::back))
                                        .toList()),
                        found.inhomogeneous().map(this::back),
                        found.remarks().stream().map(this::back).toList());
    }

    private Text back(Text text) {
        return new Text(
                text.template(), text.arguments().stream().map(this::back).toList());
    }

    private Expr back(Expr formula) {
        return masks.entrySet().stream()
                .filter(mask -> mask.getValue().equals(formula))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> Trees.mapChildren(formula, this::back));
    }
}
