package org.hypersolve.formula.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.ball.Magnitude;
import org.hypersolve.ball.ode.Route;
import org.hypersolve.ball.ode.Stepper;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.piecewise.Breakpoint;

/** Carries the state of a system from one point to another, at one precision, on the principal branch. */
public final class Transport {
    /** Singular points are first located to this many bits, and to more only if they are close to the path. */
    private static final int ROUGH = 128;

    /** Detours about singular points that only the steps can find are this many bits shorter than the line. */
    private static final int SMALL_DETOUR = 10;

    private static final int MAX_OBSTACLES = 64;

    private final PiecewiseSystem system;
    private final Enclosures values;
    private final Enclosures fine;
    private final Enclosures rough;
    private final List<Ball> passed = new ArrayList<>();

    public Transport(PiecewiseSystem system, Enclosures values) {
        this.system = system;
        this.values = values;
        this.fine = values.withPrecision(2 * values.precision() + 96);
        this.rough = values.withPrecision(ROUGH);
    }

    public PiecewiseSystem system() {
        return system;
    }

    public Enclosures values() {
        return values;
    }

    /** At the precision that points and coefficients need. */
    public Enclosures fine() {
        return fine;
    }

    /** The singular points that paths so far have gone round. */
    public List<Ball> passed() {
        return List.copyOf(passed);
    }

    /** The matrix that takes the state at one ordinary point to that at another. An impulse acts just after its point. */
    public BallMatrix between(Ball from, Ball to) {
        if (system.breakpoints().isEmpty()) {
            return smoothly(from, to);
        } else if (!from.isReal() || !to.isReal()) {
            throw NoValue.none("Steps and impulses have values only on the real line.");
        } else if (to.subtract(from).sign() < 0) {
            return between(to, from).inverse();
        }
        BallMatrix product = BallMatrix.identity(system.form().size());
        Ball at = from;
        for (Breakpoint breakpoint : system.breakpointsFrom(from, to, fine)) {
            Ball point = fine.ball(breakpoint.point());
            product =
                    system.jump(breakpoint, fine).multiply(smoothly(at, point)).multiply(product);
            at = point;
        }
        return smoothly(at, to).multiply(product);
    }

    private BallMatrix smoothly(Ball from, Ball to) {
        SmoothSystem piece = system.at(from.add(to).timesTwoTo(-1), fine);
        Stepper stepper = new Stepper(piece.flow(fine), values.precision());
        Optional<Route> route = route(piece, from, to, rough)
                .filter(found ->
                        found.passed().stream().allMatch(point -> point.isReal() && from.isReal() && to.isReal()))
                .or(() -> route(piece, from, to, values));
        route.ifPresent(found -> passed.addAll(found.passed()));
        return route.map(found -> piece.isRational()
                        ? stepper.along(found.corners())
                        : analytically(piece, found.corners(), stepper))
                .orElseGet(() -> BallMatrix.unknown(system.form().size()));
    }

    private BallMatrix analytically(SmoothSystem piece, List<Ball> corners, Stepper stepper) {
        List<Ball> path = clear(corners, stepper);
        Optional<ExponentialChart> chart = ExponentialChart.of(piece.form(), values.precision());
        return chart.map(found -> found.along(
                        path, new Stepper(piece.flow(rough), Ball.LEAST_PRECISION), fine, values.precision()))
                .orElseGet(() -> stepper.along(path));
    }

    private static Optional<Route> route(SmoothSystem piece, Ball from, Ball to, Enclosures at) {
        return at.roots(piece.singular()).flatMap(singular -> Route.of(from, to, singular, Magnitude.INFINITE));
    }

    /** Adds detours about the singular points of the entries that are not rational. */
    private List<Ball> clear(List<Ball> corners, Stepper stepper) {
        List<Ball> path = new ArrayList<>(corners.subList(0, 1));
        int obstacles = 0;
        for (Ball to : corners.subList(1, corners.size())) {
            Optional<Ball> obstacle = stepper.obstacle(path.get(path.size() - 1), to);
            while (obstacle.isPresent()) {
                Ball from = path.get(path.size() - 1);
                List<Ball> detour = detour(from, to, obstacle.get(), stepper);
                if (obstacles++ == MAX_OBSTACLES) {
                    throw NoValue.beyondReach("The path meets more than " + MAX_OBSTACLES + " singular points.");
                }
                passed.add(
                        obstacle.get().nearestMultiple(to.subtract(from).upper().bits() - 24));
                path.addAll(detour);
                obstacle = stepper.obstacle(path.get(path.size() - 1), to);
            }
            path.add(to);
        }
        return path;
    }

    private static List<Ball> detour(Ball from, Ball to, Ball obstacle, Stepper stepper) {
        Magnitude length = to.subtract(from).upper();
        List<Ball> corners = Route.of(
                        from, to, List.of(obstacle.widened(length.timesTwoTo(-30))), length.timesTwoTo(-SMALL_DETOUR))
                .map(Route::corners)
                .filter(found -> found.size() == 5)
                .orElseThrow(() ->
                        NoValue.beyondReach("A coefficient is singular at a point that was given, or very near it."));
        if (stepper.obstacle(corners.get(1), corners.get(2)).isPresent()
                || stepper.obstacle(corners.get(2), corners.get(3)).isPresent()) {
            throw NoValue.beyondReach("The path meets a branch cut of a coefficient.");
        }
        return corners.subList(1, 4);
    }

    /** The distance from a point to the nearest other that is singular or a breakpoint. */
    public Magnitude room(Ball point) {
        return lines(point)
                .map(Ball::lower)
                .filter(distance -> !distance.isZero())
                .reduce(Magnitude.INFINITE, Magnitude::min);
    }

    /** The distance to the farthest. */
    public Magnitude farthest(Ball point) {
        return lines(point).map(Ball::upper).reduce(Magnitude.ZERO, Magnitude::max);
    }

    private Stream<Ball> lines(Ball point) {
        Stream<Ball> breakpoints = system.breakpoints().stream().map(breakpoint -> fine.ball(breakpoint.point()));
        return Stream.concat(system.singular(rough).stream(), breakpoints).map(other -> other.subtract(point));
    }
}
