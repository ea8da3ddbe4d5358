package org.hypersolve.method.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.Specialisation;
import org.hypersolve.operator.Gauge;
import org.hypersolve.operator.Lattice;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Place;
import org.hypersolve.operator.Singularity;

/**
 * The gauges that could undo integer shifts of a pullback's exponents, and the apparent singularities that come with them.
 *
 * <p>Write each exponent difference as r·β + q, with r and q rational and one irrational β for each class, and think of β as
 * tiny. If β is a multiple of a difference of the base, the base is then close to one with a logarithm, and the right gauge
 * is the one with positive Covol. What is left to guess is the integer part of each β, and which way to round each q.
 */
final class Shifts {
    /** The integer parts to try, in order. */
    private static final int[] OFFSETS = {0, 1, -1, 2, -2};

    private static final int MOST_LATTICES = 128;
    private static final int FEWEST_LATTICES = 5;

    /** The difference is ratio·(its class's unit) + rest; a rational one has ratio 0. */
    private record Point(Place place, Scalar difference, int unit, Rational ratio, Rational rest) {}

    private Shifts() {}

    /** A gauge that leads to a pullback when the parameters are given values, and so very likely for all values. */
    static Optional<Gauge> gauge(NormalForm form, Radicals radicals) {
        List<Scalar> units = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (Singularity singularity : form.singularities()) {
            Optional<Scalar> square = singularity.constantDifferenceSquared();
            if (square.isEmpty() || units.size() > 3) {
                return Optional.empty();
            }
            points.add(point(singularity.place(), radicals.sqrt(square.get()), units));
        }
        List<List<Lattice.Condition>> choices = units.size() > 3 ? List.of() : choices(points, units.size());
        // A lattice costs about the cube of the number of points, so only four points get all the tries.
        long n = form.truePoints();
        int tries = (int) Math.min(choices.size(), Math.max(FEWEST_LATTICES, MOST_LATTICES * 64L / (n * n * n)));
        try {
            return firstToWork(form, choices.subList(0, tries))
                    .flatMap(choice -> Gauge.of(form, new Lattice(form, choice).best()));
        } catch (ArithmeticException specialValues) {
            return Optional.empty();
        }
    }

    private static Optional<List<Lattice.Condition>> firstToWork(
            NormalForm symbolic, List<List<Lattice.Condition>> choices) {
        Radicals radicals = new Radicals();
        Specialisation values = new Specialisation(radicals);
        NormalForm form = NormalForm.of(symbolic.invariant().map(values::of));
        Set<Lattice.Element> tried = new LinkedHashSet<>();
        for (List<Lattice.Condition> choice : choices) {
            List<Lattice.Condition> conditions = new ArrayList<>(choice);
            conditions.replaceAll(c -> new Lattice.Condition(
                    new Place(values.of(c.place().polynomial()), c.place().isInfinity()),
                    values.of(c.difference()),
                    c.raise()));
            Set<Integer> gaps = possibleGaps(symbolic, conditions);
            Lattice lattice = new Lattice(form, conditions);
            if (!gaps.isEmpty()
                    && gaps.contains(lattice.gap())
                    && Optional.of(lattice.best())
                            .filter(element -> !element.b().isZero() && tried.add(element))
                            .flatMap(element -> Gauge.of(form, element))
                            .flatMap(gauge -> CoveringSearch.pullback(gauge.target(), radicals))
                            .isPresent()) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }

    /**
     * The gaps for which the new exponent differences allow some shape of covering. With n true singularities, the best
     * element of a lattice brings in n − 2 − gap apparent ones. There is a condition for each singularity, in order.
     */
    private static Set<Integer> possibleGaps(NormalForm form, List<Lattice.Condition> conditions) {
        List<Orbit> shifted = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            Lattice.Condition c = conditions.get(i);
            if (form.singularities().get(i).isTrue()) {
                shifted.add(Orbit.anywhere(c.place().degree(), c.difference().add(-c.raise()), false));
            }
        }
        Set<Integer> gaps = new TreeSet<>();
        for (int apparent = 0; apparent < form.truePoints() - 2; apparent++) {
            List<Orbit> orbits = new ArrayList<>(shifted);
            if (apparent > 0) {
                orbits.add(Orbit.anywhere(apparent, Rational.of(2), true));
            }
            if (new Shapes(orbits).exist()) {
                gaps.add(form.truePoints() - 2 - apparent);
            }
        }
        return gaps;
    }

    private static Point point(Place place, Scalar difference, List<Scalar> units) {
        if (difference instanceof Rational rational) {
            return new Point(place, difference, 0, Rational.ZERO, rational);
        }
        for (int i = 0; i < units.size(); i++) {
            if (slope(difference).divide(slope(units.get(i))) instanceof Rational ratio
                    && difference.subtract(units.get(i).multiply(ratio)) instanceof Rational rest) {
                return new Point(place, difference, i, ratio, rest);
            }
        }
        units.add(difference);
        return new Point(place, difference, units.size() - 1, Rational.ONE, Rational.ZERO);
    }

    /** A non-zero measure of an irrational constant that is linear in it and ignores added rationals. */
    private static Scalar slope(Scalar irrational) {
        if (irrational instanceof Algebraic algebraic) {
            return algebraic.polynomial().leading();
        }
        return ((Parametric) irrational)
                .derivative(Parametric.namesIn(irrational).first());
    }

    /** The smallest shifts first. */
    private static List<List<Lattice.Condition>> choices(List<Point> points, int classes) {
        List<int[]> offsets = new ArrayList<>();
        for (int code = 0; code < Math.pow(OFFSETS.length, classes); code++) {
            int[] offset = new int[3];
            for (int i = 0, rest = code; i < classes; i++, rest /= OFFSETS.length) {
                offset[i] = OFFSETS[rest % OFFSETS.length];
            }
            offsets.add(offset);
        }
        offsets.sort(Comparator.comparingInt(o -> Math.abs(o[0]) + Math.abs(o[1]) + Math.abs(o[2])));
        List<List<Lattice.Condition>> choices = new ArrayList<>();
        for (int i = 0; i < offsets.size() && choices.size() < MOST_LATTICES; i++) {
            choices.addAll(roundings(points, offsets.get(i)));
        }
        return choices;
    }

    private static List<List<Lattice.Condition>> roundings(List<Point> points, int[] offset) {
        List<List<Lattice.Condition>> choices = List.of(List.of());
        for (Point point : points) {
            Rational rest = point.rest().add(point.ratio().multiply(offset[point.unit()]));
            List<List<Lattice.Condition>> longer = new ArrayList<>();
            for (Rational shift : new LinkedHashSet<>(List.of(rest.floor(), rest.ceiling()))) {
                Lattice.Condition condition = new Lattice.Condition(
                        point.place(),
                        shift.signum() < 0 ? point.difference().negate() : point.difference(),
                        shift.abs().intValueExact());
                for (int i = 0; i < choices.size() && longer.size() < MOST_LATTICES; i++) {
                    List<Lattice.Condition> conditions = new ArrayList<>(choices.get(i));
                    conditions.add(condition);
                    longer.add(conditions);
                }
            }
            choices = longer;
        }
        return choices;
    }
}
