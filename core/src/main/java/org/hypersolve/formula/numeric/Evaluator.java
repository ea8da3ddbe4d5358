package org.hypersolve.formula.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Deadline;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;

/**
 * The values of a formula, on principal branches.
 *
 * <p>Roots and integrals depend on a path, so values are asked for along one. A root is followed continuously, an
 * antiderivative is zero where the path starts, and a definite integral is reached from its lower limit.
 */
public final class Evaluator {
    private static final double TOLERANCE = 1e-7;
    private static final int MAX_HALVINGS = 90;

    /** A step this many bits smaller than its position has closed in on a singularity. */
    private static final int RESOLUTION = 44;

    private final CompiledFormula formula;
    private final Branches branches;

    public Evaluator(Expr formula) {
        this.formula = new CompiledFormula(formula);
        this.branches = new Branches(this.formula.fields());
    }

    /** The values at points that follow each other on a path; NaN where there is none. */
    public List<Complex> along(List<Complex> points) {
        Complex[] values = new Complex[points.size()];
        Arrays.fill(values, Complex.NAN);
        Optional<Complex> limit = lowerLimit();
        int first = points.size() / 2;
        for (int i = 0; limit.isPresent() && i < points.size(); i++) {
            Complex from = limit.get();
            first = points.get(i).subtract(from).abs()
                            < points.get(first).subtract(from).abs()
                    ? i
                    : first;
        }
        for (int direction = -1; direction <= 1 && !points.isEmpty(); direction += 2) {
            Position position = branches.start(limit.orElse(points.get(first)))
                    .withIntegrals(Collections.nCopies(formula.integrals().size(), Complex.ZERO));
            int failures = 0;
            for (int i = first; i >= 0 && i < values.length && failures < 3; i += direction) {
                Deadline.check();
                Optional<Position> next = move(position, points.get(i));
                values[i] = next.map(formula::at).orElse(Complex.NAN);
                position = next.orElse(position);
                failures = next.isPresent() ? 0 : failures + 1;
            }
        }
        return List.of(values);
    }

    /** Where the definite integrals start; NaN if they disagree. */
    private Optional<Complex> lowerLimit() {
        List<Scalar> limits = new ArrayList<>();
        formula.integrals().forEach(integral -> integral.from().ifPresent(limits::add));
        return limits.stream()
                .findFirst()
                .map(limit -> limits.stream().allMatch(limit::equals) ? Approximations.of(limit) : Complex.NAN);
    }

    /** Goes straight, or else round a pole of an integrand on whichever side has no branch cut. */
    private Optional<Position> move(Position from, Complex x) {
        if (formula.integrals().isEmpty() || x.subtract(from.x()).isZero()) {
            return Optional.of(branches.follow(from, x));
        }
        return integrate(from, x).or(() -> detour(from, x, 0.5)).or(() -> detour(from, x, -0.5));
    }

    private Optional<Position> detour(Position from, Complex x, double side) {
        Complex corner = from.x().add(x.subtract(from.x()).multiply(Complex.of(0.5, side)));
        return integrate(from, corner).flatMap(middle -> integrate(middle, x));
    }

    private Optional<Position> integrate(Position from, Complex x) {
        return integrate(from, x, new ArrayList<>(), 0);
    }

    /**
     * One panel of quadrature for all integrals, halved until it is accurate.
     *
     * @param floors for each integral, a size that its change over the whole step does not fall far below, which lets
     *     halving end at an integrable singularity; filled in on first use
     */
    private Optional<Position> integrate(Position from, Complex x, List<Complex> floors, int halvings) {
        Deadline.check();
        Complex step = x.subtract(from.x());
        List<Position> nodes = new ArrayList<>();
        Position position = from;
        for (int j = 0; j <= Chebyshev.NODES; j++) {
            position = branches.follow(
                    position, j == Chebyshev.NODES ? x : from.x().add(step.multiply(Chebyshev.node(j))));
            nodes.add(position.withIntegrals(new ArrayList<>()));
        }
        for (int k = 0; k < formula.integrals().size(); k++) {
            List<Complex> values = new ArrayList<>();
            for (Position node : nodes.subList(0, Chebyshev.NODES)) {
                values.add(formula.integrand(k, node).multiply(step));
            }
            Chebyshev integrand = Chebyshev.through(values);
            List<Complex> sizes = values.stream()
                    .map(Complex::modulus)
                    .sorted(Comparator.comparingInt(Complex::exponent))
                    .toList();
            if (floors.size() == k) {
                floors.add(sizes.get(0));
            }
            Complex scale = sizes.get(Chebyshev.NODES / 2).add(floors.get(k));
            if (integrand.error().isNaN() || step.exponent() < x.exponent() - RESOLUTION) {
                return Optional.empty();
            }
            if (!integrand.error().isZero() && !(integrand.error().divide(scale).abs() <= TOLERANCE)) {
                return halvings == MAX_HALVINGS
                        ? Optional.empty()
                        : integrate(from, from.x().add(step.divide(2)), floors, halvings + 1)
                                .flatMap(middle -> integrate(middle, x, floors, halvings + 1));
            }
            for (int j = 0; j < nodes.size(); j++) {
                nodes.get(j).integrals().add(from.integrals().get(k).add(integrand.integralTo(j)));
            }
        }
        return Optional.of(nodes.get(Chebyshev.NODES));
    }
}
