package org.hypersolve.stage.review;

import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.input.Problem;

/** A recurrence, which a formula solves if it does so for every large index. */
record RecurrenceSubject(Problem.Recurrence problem) implements Subject {
    private static final int POINTS = 10;

    @Override
    public String noun() {
        return "recurrence";
    }

    @Override
    public String variable() {
        return problem.names().variable();
    }

    /** The user may have written the recurrence with another shift. */
    @Override
    public String place(Rational point) {
        return "the step to " + problem.names().function() + "("
                + point.add(problem.coefficients().size() - 1) + ")";
    }

    @Override
    public List<Condition> conditions() {
        return problem.initialTerms().entrySet().stream()
                .map(term -> Condition.value(0, 0, Rational.of(term.getKey()), term.getValue()))
                .toList();
    }

    @Override
    public List<Expr> residues(Expr solution) {
        return List.of(
                Exprs.sum(applied(solution), Exprs.of(problem.rightSide().negate()), Exprs.negate(problem.forcing())));
    }

    private Expr applied(Expr solution) {
        return Exprs.sum(IntStream.range(0, problem.coefficients().size())
                .mapToObj(i -> Exprs.product(Exprs.of(problem.coefficients().get(i)), shifted(solution, i)))
                .toList());
    }

    private static Expr shifted(Expr formula, int by) {
        return Composition.of(formula, Exprs.of(Polynomial.withRoot(Rational.of(-by))));
    }

    @Override
    public boolean isSolution(Expr solution) {
        Expr residue = residues(solution).get(0);
        if (problem.rightSide().isZero() && problem.forcing().equals(Exprs.ZERO)) {
            OptionalInt proved = Telescoping.holdsFrom(problem.coefficients(), solution);
            if (proved.isPresent()) {
                return IntStream.range(first(proved.getAsInt()), proved.getAsInt())
                        .allMatch(n -> value(residue, Rational.of(n)).equals(Exprs.ZERO));
            }
        }
        return vanishes(residue)
                && (!AtIntegers.isDiscrete(residue)
                        || probes(residue, solution).stream().noneMatch(Probe::isNonZero));
    }

    @Override
    public boolean solvesHomogeneous(Expr solution) {
        return vanishes(applied(solution));
    }

    @Override
    public boolean vanishes(Expr formula) {
        return AtIntegers.vanishes(formula) || AtIntegers.vanishes(Phases.expanded(formula));
    }

    /** The first index that the initial terms do not cover. Without any, only large indices count. */
    private int first(int large) {
        SortedMap<Integer, Scalar> terms = problem.initialTerms();
        return terms.isEmpty()
                ? large
                : Math.max(
                        terms.firstKey(),
                        terms.lastKey() + 2 - problem.coefficients().size());
    }

    /** A sum may still be empty at the first index, and is tried until it is not. */
    @Override
    public List<Probe> probes(Expr formula, Expr solution) {
        int settled = AtIntegers.settled(solution);
        int first = first(Math.max(settled, 1));
        return IntStream.range(first, Math.max(first, settled) + POINTS)
                .mapToObj(Rational::of)
                .flatMap(n -> Probe.of(value(formula, n), List.of(n)).stream())
                .toList();
    }

    /** The exact value if there is one; else the formula, for enclosures to try. */
    private static Expr value(Expr formula, Rational index) {
        try {
            return Exprs.of(AtIntegers.at(formula, index));
        } catch (Inexpressible | ArithmeticException none) {
            return formula;
        }
    }

    @Override
    public boolean hasBranches(Expr formula) {
        return false;
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(problem.coefficients().size() - 1);
    }

    /** A Casoratian that is not zero at one index shows it. */
    @Override
    public boolean areIndependent(List<Expr> solutions) {
        int size = solutions.size();
        List<List<Expr>> rows = solutions.stream().map(this::state).toList();
        int last = problem.initialTerms().isEmpty() ? 0 : problem.initialTerms().lastKey();
        Rational index = Rational.of((long) Math.max(last, AtIntegers.settled(Exprs.sum(solutions))) + POINTS);
        return size <= rows.get(0).size()
                && NonZero.isProved(values -> BallMatrix.tabulate(
                                size,
                                size,
                                (i, j) -> values.ball(value(rows.get(i).get(j), index), values.ball(index)))
                        .determinant());
    }

    @Override
    public List<Expr> state(Expr solution) {
        return IntStream.range(0, problem.coefficients().size() - 1)
                .mapToObj(i -> shifted(solution, i))
                .toList();
    }
}
