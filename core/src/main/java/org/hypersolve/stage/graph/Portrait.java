package org.hypersolve.stage.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.ball.Logarithms;
import org.hypersolve.ball.Pi;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.continuation.FirstOrderForm;
import org.hypersolve.formula.continuation.PiecewiseSystem;
import org.hypersolve.formula.continuation.Transport;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.numeric.Complex;

/**
 * The phase portrait of Y' = A·Y + b in the plane, within a square.
 *
 * @param size half the side of the square
 * @param arrows the direction of the flow on a grid
 */
public record Portrait(Point centre, double size, List<Orbit> orbits, List<Arrow> arrows) {
    private static final int ORBITS = 12;
    private static final int GRID = 15;
    private static final int STEPS = 240;

    /** A step moves a point by at most about this share of its distance from rest. */
    private static final double STEP = 0.08;

    /** The least logarithm of the ratio between neighbouring windings of a focus. */
    private static final double SPACING = 0.45;

    public record Point(double x, double y) {
        double distance(Point other) {
            return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
        }
    }

    /** Points in the order of time. */
    public record Orbit(List<Point> points, boolean particular) {}

    public record Arrow(Point at, Point direction) {}

    /** The first two rows of a matrix on (x, y) or (x, y, 1). */
    private record Affine(BallMatrix matrix) {
        double get(int i, int j) {
            return j < matrix.width() ? matrix.get(i, j).doubleValue() : 0;
        }

        Point of(Point p) {
            return new Point(
                    get(0, 0) * p.x + get(0, 1) * p.y + get(0, 2), get(1, 0) * p.x + get(1, 1) * p.y + get(1, 2));
        }

        /** The logarithm of the factor by which an orbit shrinks or grows in one turn; 0 unless it is a spiral. */
        double decayPerTurn() {
            double rate = (get(0, 0) + get(1, 1)) / 2;
            double frequencySquared = get(0, 0) * get(1, 1) - get(0, 1) * get(1, 0) - rate * rate;
            return frequencySquared > 0 ? 2 * Math.PI * Math.abs(rate) / Math.sqrt(frequencySquared) : 0;
        }

        /** The point that goes to 0, or else the origin. */
        Point rest() {
            double determinant = get(0, 0) * get(1, 1) - get(0, 1) * get(1, 0);
            return Math.abs(determinant) <= 1e-12 * Math.abs(get(0, 0) * get(1, 1))
                    ? new Point(0, 0)
                    : new Point(
                            (get(0, 1) * get(1, 2) - get(1, 1) * get(0, 2)) / determinant,
                            (get(1, 0) * get(0, 2) - get(0, 0) * get(1, 2)) / determinant);
        }
    }

    static Optional<Portrait> of(PiecewiseSystem system, Optional<List<Complex>> start) {
        FirstOrderForm form = system.form();
        Enclosures values = Enclosures.at(Ball.LEAST_PRECISION);
        BallMatrix matrix = BallMatrix.tabulate(
                form.size(),
                form.size(),
                (i, j) -> values.ball(form.matrix().get(i).get(j), Ball.UNKNOWN));
        if (!form.orders().equals(List.of(1, 1))
                || !form.sources().stream().allMatch(Exprs.ONE::equals)
                || !matrix.entries().stream().allMatch(Ball::isReal)) {
            return Optional.empty();
        }
        Affine field = new Affine(matrix);
        double norm = IntStream.range(0, 4)
                .mapToDouble(k -> Math.abs(field.get(k / 2, k % 2)))
                .max()
                .orElseThrow();
        Transport transport = new Transport(system, values);
        Ball time = Ball.ofDouble(norm == 0 ? STEP : STEP / norm);
        Affine forward = new Affine(transport.between(Ball.ZERO, time));
        Affine backward = new Affine(transport.between(time, Ball.ZERO));
        Point centre = field.rest();
        Optional<Point> own = start.filter(p -> p.stream().allMatch(Complex::isReal))
                .map(p -> new Point(p.get(0).re(), p.get(1).re()));
        double size = own.map(p -> 1.5 * p.distance(centre))
                .filter(distance -> distance > 0)
                .orElse(2.0);
        Portrait portrait = new Portrait(centre, size, new ArrayList<>(), new ArrayList<>());
        for (Point seed : portrait.seeds(field)) {
            portrait.orbits.add(new Orbit(portrait.orbit(seed, forward, backward), false));
        }
        own.ifPresent(seed -> portrait.orbits.add(new Orbit(portrait.orbit(seed, forward, backward), true)));
        portrait.addArrows(field);
        return Optional.of(portrait);
    }

    /** An orbit of a focus winds through the whole square, so a few of them, evenly spaced along one ray, fill it. */
    private List<Point> seeds(Affine field) {
        double decay = field.decayPerTurn();
        if (decay > 0 && decay < ORBITS * SPACING) {
            int count = Math.max(1, (int) (decay / SPACING));
            return IntStream.range(0, count)
                    .mapToObj(k -> at(0.9, Logarithms.exp(Ball.ofDouble(-decay * k / count))))
                    .toList();
        }
        // On a spiral, so that closed orbits differ too.
        Ball halfTurn = Pi.at(Ball.LEAST_PRECISION).timesI();
        return IntStream.range(0, ORBITS)
                .mapToObj(k -> at(
                        0.2 + 0.75 * k / ORBITS,
                        Logarithms.exp(halfTurn.multiply(10L * k + 1).divide(ORBITS))))
                .toList();
    }

    private Point at(double share, Ball direction) {
        return new Point(
                centre.x + size * share * direction.doubleValue(),
                centre.y + size * share * direction.im().doubleValue());
    }

    private List<Point> orbit(Point seed, Affine forward, Affine backward) {
        List<Point> points = ray(seed, backward);
        Collections.reverse(points);
        points.remove(points.size() - 1);
        points.addAll(ray(seed, forward));
        return points;
    }

    /** Until it leaves the square. */
    private List<Point> ray(Point seed, Affine step) {
        List<Point> points = new ArrayList<>(List.of(seed));
        for (Point p = seed; points.size() < STEPS && p.distance(centre) <= size; ) {
            p = step.of(p);
            points.add(p);
        }
        return points;
    }

    private void addArrows(Affine field) {
        for (int k = 0; k < GRID * GRID; k++) {
            int row = k / GRID;
            Point at = new Point(
                    centre.x + size * (2 * (k % GRID) + 1 - GRID) / GRID,
                    centre.y + size * (2 * row + 1 - GRID) / GRID);
            Point velocity = field.of(at);
            double speed = Math.sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
            if (speed > 0) {
                arrows.add(new Arrow(at, new Point(velocity.x / speed, velocity.y / speed)));
            }
        }
    }
}
