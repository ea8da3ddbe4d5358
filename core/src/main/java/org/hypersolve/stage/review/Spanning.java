package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.Families;
import org.hypersolve.input.Proposal;
import org.hypersolve.stage.review.Finding.Verdict;

/**
 * Whether an answer gives all solutions. It is taken apart into one solution and the directions in which its constants,
 * or its several formulas, lead from there; these must hold a basis of the homogeneous equations.
 */
final class Spanning {
    /** A Wronskian is expanded only up to this size. */
    private static final int LARGEST_DETERMINANT = 5;

    private final Subject subject;
    private final Proposal proposal;
    private final boolean throughZero;

    private Spanning(Subject subject, Proposal proposal, boolean throughZero) {
        this.throughZero = throughZero;
        this.subject = subject;
        this.proposal = proposal;
    }

    /** The solutions in question form a family of this dimension, through zero or not. */
    static Finding judge(Subject subject, Proposal proposal, OptionalInt dimension, boolean throughZero) {
        if (dimension.isEmpty()) {
            return Finding.of(
                    Verdict.UNDECIDED,
                    "The number of independent solutions of this " + subject.noun() + " is not proved.");
        }
        try {
            return new Spanning(subject, proposal, throughZero).judge(dimension.getAsInt());
        } catch (Inexpressible notLinear) {
            int count = proposal.constants().size();
            if (count == 0) {
                return Finding.of(
                        Verdict.UNDECIDED, "The exact check cannot decide whether they are linearly independent.");
            }
            boolean single = proposal.formulas().size() == 1;
            if (single && count < dimension.getAsInt()) {
                return tooFew(count, dimension.getAsInt());
            }
            return count == dimension.getAsInt() && Jacobian.hasFullRank(proposal)
                    ? Finding.of(
                            Verdict.YES,
                            "It is a general solution, with "
                                    + (count == 1 ? "one free constant" : count + " independent constants")
                                    + ". As it is not linear in " + String.join(", ", proposal.constants())
                                    + ", some solutions may only be limits or combinations of those that it gives.")
                    : Finding.of(
                            Verdict.UNDECIDED,
                            "Its constants do not enter linearly, and it is not decided whether they are independent.");
        }
    }

    private Finding judge(int dimension) {
        List<Expr> directions =
                directions().stream().filter(direction -> !isZero(direction)).toList();
        // A pair may be known to be independent where nothing is known of one function alone.
        List<Expr> basis = new ArrayList<>(
                dimension > 1 && directions.size() == dimension && subject.areIndependent(directions)
                        ? directions
                        : List.of());
        for (Expr direction : directions) {
            if (basis.size() < dimension
                    && subject.areIndependent(
                            Stream.concat(basis.stream(), Stream.of(direction)).toList())) {
                basis.add(direction);
            }
        }
        if (basis.size() == dimension) {
            return all(dimension);
        } else if (directions.size() < dimension) {
            return tooFew(directions.size(), dimension);
        }
        if (directions.size() == dimension && hasWronskian(directions)) {
            return all(dimension);
        }
        boolean dependent =
                directions.stream().allMatch(direction -> basis.contains(direction) || dependsOn(basis, direction));
        return dependent
                ? Finding.of(
                        Verdict.NO,
                        "It does not give all solutions: its parts are linearly dependent, and span " + basis.size()
                                + " of " + dimension + " dimensions.")
                : Finding.of(
                                Verdict.UNDECIDED,
                                "The exact check cannot decide whether its parts are linearly independent.")
                        .suggesting(wronskian(directions));
    }

    private Finding all(int dimension) {
        return Finding.of(
                Verdict.YES,
                proposal.constants().isEmpty() && dimension > 0
                        ? "Its combinations give all solutions."
                        : "It gives all solutions.");
    }

    /** Off the real axis, since on a cut one solution may pass for two. */
    private boolean hasWronskian(List<Expr> directions) {
        List<List<Expr>> rows = directions.stream().map(subject::state).toList();
        Scalar point = Extension.I.generator().add(9).divide(32);
        return subject instanceof EquationSubject
                && rows.size() == rows.get(0).size()
                && NonZero.isProved(values -> BallMatrix.tabulate(
                                rows.size(),
                                rows.size(),
                                (i, j) -> values.ball(rows.get(i).get(j), values.ball(point)))
                        .determinant());
    }

    private Optional<String> wronskian(List<Expr> directions) {
        List<List<Expr>> rows = directions.stream().map(subject::state).toList();
        if (rows.size() != rows.get(0).size() || rows.size() > LARGEST_DETERMINANT) {
            return Optional.empty();
        }
        List<Probe> probes = subject.probes(
                determinant(rows, IntStream.range(0, rows.size()).boxed().toList()), Exprs.ZERO);
        return probes.isEmpty() || probes.stream().anyMatch(Probe::isNonZero)
                ? Optional.empty()
                : Optional.of("their determinant is " + Probe.smallness(probes, subject.variable())
                        + ", as if they were dependent.");
    }

    private static Finding tooFew(int count, int dimension) {
        return Finding.of(
                Verdict.NO,
                "It does not give all solutions: that takes " + dimension
                        + (count > 0
                                ? " independent ones, and it has only " + count + "."
                                : dimension == 1
                                        ? " free constant, and it has none."
                                        : " free constants, and it has none."));
    }

    private List<Expr> directions() {
        List<String> phases =
                proposal.constants().stream().filter(this::isInsideFunction).toList();
        Map<String, Scalar> zero = new TreeMap<>();
        proposal.constants().stream()
                .filter(name -> !phases.contains(name))
                .forEach(name -> zero.put(name, Rational.ZERO));
        List<Expr> origins = with(zero);
        List<Expr> rebuilt = new ArrayList<>(origins);
        List<Expr> directions = new ArrayList<>();
        Set<String> free = new TreeSet<>(phases);
        for (String constant : zero.keySet()) {
            Map<String, Scalar> unit = changed(zero, constant, Rational.ONE);
            List<Expr> parts = minus(with(unit), origins);
            for (int i = 0; i < parts.size(); i++) {
                rebuilt.set(i, combine(rebuilt.get(i), Scalar.parameter(constant), parts.get(i)));
                Optional<String> phase =
                        phases.stream().filter(occursIn(parts.get(i))).findFirst();
                require(phase.isEmpty() || free.remove(phase.get()));
                directions.addAll(phase.isEmpty() ? List.of(parts.get(i)) : waves(unit, phase.get(), origins, i));
            }
        }
        require(minus(proposal.formulas(), rebuilt).stream().allMatch(Spanning::isZero));
        // Solutions of a homogeneous equation are directions themselves, and those of another only by their
        // differences.
        boolean homogeneous =
                throughZero && subject.isSolution(combine(origins.get(0), Rational.of(-1), origins.get(0)));
        boolean single = origins.size() == 1 && !proposal.constants().isEmpty();
        origins.stream()
                .filter(any -> !single)
                .forEach(origin ->
                        directions.add(homogeneous ? origin : combine(origin, Rational.of(-1), origins.get(0))));
        require(Stream.concat(directions.stream(), origins.stream())
                .allMatch(part -> proposal.constants().stream().noneMatch(occursIn(part))));
        return directions;
    }

    /** A·g(x + φ) is A cos φ·g(x) + A sin φ·g(x + π/2), where g is a wave. */
    private List<Expr> waves(Map<String, Scalar> unit, String phase, List<Expr> origins, int i) {
        Function<Scalar, Expr> wave =
                angle -> minus(with(changed(unit, phase, angle)), origins).get(i);
        Scalar angle = Scalar.parameter(phase);
        Expr cosine = wave.apply(Rational.ZERO);
        Expr sine = wave.apply(Transcendentals.PI.divide(2));
        Expr rest = combine(
                wave.apply(angle), Transcendentals.call(Expr.Fn.COS, angle).negate(), cosine);
        require(isZero(combine(rest, Transcendentals.call(Expr.Fn.SIN, angle).negate(), sine)));
        return List.of(cosine, sine);
    }

    private static Predicate<String> occursIn(Expr formula) {
        Set<String> names = Transcendentals.parametersIn(formula);
        return names::contains;
    }

    private boolean isInsideFunction(String constant) {
        return proposal.formulas().stream()
                .flatMap(formula -> Families.in(formula).stream())
                .anyMatch(function ->
                        Transcendentals.parametersIn(function.formula()).contains(constant));
    }

    /** With an independent basis, one more solution depends on it if every minor of their states vanishes. */
    private boolean dependsOn(List<Expr> basis, Expr direction) {
        List<List<Expr>> rows = Stream.concat(basis.stream(), Stream.of(direction))
                .map(subject::state)
                .toList();
        return rows.get(0).size() <= LARGEST_DETERMINANT && minorsVanish(rows, List.of(), 0);
    }

    private boolean minorsVanish(List<List<Expr>> rows, List<Integer> columns, int next) {
        if (columns.size() == rows.size()) {
            return subject.vanishes(determinant(rows, columns));
        }
        return IntStream.range(next, rows.get(0).size())
                .allMatch(j -> minorsVanish(
                        rows, Stream.concat(columns.stream(), Stream.of(j)).toList(), j + 1));
    }

    private static Expr determinant(List<List<Expr>> rows, List<Integer> columns) {
        return rows.isEmpty()
                ? Exprs.ONE
                : Exprs.sum(IntStream.range(0, columns.size())
                        .mapToObj(k -> Exprs.product(
                                Exprs.of(k % 2 == 0 ? 1 : -1),
                                rows.get(0).get(columns.get(k)),
                                determinant(
                                        rows.subList(1, rows.size()),
                                        columns.stream()
                                                .filter(j -> !j.equals(columns.get(k)))
                                                .toList())))
                        .toList());
    }

    private List<Expr> with(Map<String, Scalar> values) {
        return proposal.with(values).orElseThrow(() -> new Inexpressible("the answer for these constants"));
    }

    private static void require(boolean linear) {
        if (!linear) {
            throw new Inexpressible("a linear combination");
        }
    }

    private static Map<String, Scalar> changed(Map<String, Scalar> values, String name, Scalar value) {
        Map<String, Scalar> changed = new TreeMap<>(values);
        changed.put(name, value);
        return changed;
    }

    private static List<Expr> minus(List<Expr> left, List<Expr> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> combine(left.get(i), Rational.of(-1), right.get(i)))
                .toList();
    }

    /** first + weight·second, component by component. */
    private static Expr combine(Expr first, Scalar weight, Expr second) {
        List<Expr> left = Exprs.componentsOf(first);
        List<Expr> right = Exprs.componentsOf(second);
        return Exprs.tuple(IntStream.range(0, left.size())
                .mapToObj(j -> Collected.of(Exprs.sum(left.get(j), Exprs.scale(weight, right.get(j))))
                        .toExpr())
                .toList());
    }

    private static boolean isZero(Expr solution) {
        return Exprs.componentsOf(solution).stream().allMatch(ExactCheck::isZero);
    }
}
