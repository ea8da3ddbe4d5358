package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.family.Families;
import org.hypersolve.input.Problem;

/** Differential equations, as the exact check sees them. */
record EquationSubject(Problem.Differential problem) implements Subject {
    private static final List<Rational> POINTS =
            List.of(Rational.of(3, 10), Rational.of(7, 10), Rational.of(17, 10), Rational.of(47, 10));
    private static final int MOST_STEPS = 20;

    private LinearSystem system() {
        return problem.system();
    }

    @Override
    public String noun() {
        return problem.unknowns().size() > 1 ? "system" : "equation";
    }

    @Override
    public String variable() {
        return problem.names().variable();
    }

    @Override
    public List<Condition> conditions() {
        return problem.conditions();
    }

    @Override
    public List<Expr> residues(Expr solution) {
        List<Expr> components = Exprs.componentsOf(Slope.allowed(solution));
        List<List<Expr>> jets = IntStream.range(0, components.size())
                .mapToObj(j -> Differentiation.jet(components.get(j), system().order(j)))
                .toList();
        List<Expr> residues = new ArrayList<>();
        for (LinearSystem.Row row : system().rows()) {
            List<Expr> terms = new ArrayList<>();
            for (int j = 0; j < jets.size(); j++) {
                for (int k = row.coefficients().get(j).size() - 1; k >= 0; k--) {
                    terms.add(Exprs.product(
                            row.coefficients().get(j).get(k), jets.get(j).get(k)));
                }
            }
            terms.add(Exprs.negate(row.rightSide()));
            residues.add(Exprs.sum(terms));
        }
        return residues;
    }

    @Override
    public boolean isSolution(Expr solution) {
        return ExactCheck.isSolution(system(), solution);
    }

    @Override
    public boolean solvesHomogeneous(Expr solution) {
        return ExactCheck.isSolution(system().homogeneous(), solution);
    }

    @Override
    public boolean vanishes(Expr formula) {
        return ExactCheck.isZero(formula);
    }

    @Override
    public boolean hasBranches(Expr formula) {
        return Trees.contains(
                        formula,
                        node -> node instanceof Expr.Power power
                                && !power.exponent().isInteger()
                                && !Trees.isConstant(power))
                || Families.in(formula).stream()
                        .anyMatch(function -> !function.cuts().isEmpty());
    }

    /** With one more on each side of each step. */
    @Override
    public List<Probe> probes(Expr formula, Expr solution) {
        SortedSet<Rational> points = new TreeSet<>(POINTS);
        List<Expr> formulas =
                Stream.concat(system().formulas().stream(), Stream.of(solution)).toList();
        formulas.stream()
                .flatMap(part -> Switching.points(part).stream())
                .limit(MOST_STEPS)
                .map(point -> Probe.values().ball(point).doubleValue())
                .filter(point -> Math.abs(point) < 1e9)
                .map(point -> (long) Math.floor(point * 100))
                .forEach(near -> points.addAll(List.of(Rational.of(near + 3, 100), Rational.of(near - 3, 100))));
        return Probe.of(formula, List.copyOf(points));
    }

    @Override
    public OptionalInt dimension() {
        return ExactCheck.dimension(system().homogeneous());
    }

    @Override
    public boolean areIndependent(List<Expr> solutions) {
        return ExactCheck.areIndependentSolutions(system().homogeneous(), solutions);
    }

    @Override
    public List<Expr> state(Expr solution) {
        List<Expr> components = Exprs.componentsOf(Slope.allowed(solution));
        return IntStream.range(0, components.size())
                .boxed()
                .flatMap(j -> Differentiation.jet(components.get(j), system().order(j) - 1).stream())
                .toList();
    }
}
