package org.hypersolve.method.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** The difference is ratio·(its class's unit) + rest; a rational one has ratio 0. */
    private record Point(Place place, Scalar difference, int unit, Rational ratio, Rational rest) {}

    /** Conditions, with the gap that they must exceed for Covol to be positive. */
    private record Choice(List<Lattice.Condition> conditions, Rational threshold) {}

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
        try {
            return units.size() > 3
                    ? Optional.empty()
                    : firstToWork(form, choices(points, units.size()))
                            .flatMap(choice -> Gauge.of(form, new Lattice(form, choice.conditions()).best()));
        } catch (ArithmeticException specialValues) {
            return Optional.empty();
        }
    }

    private static Optional<Choice> firstToWork(NormalForm symbolic, List<Choice> choices) {
        Radicals radicals = new Radicals();
        Specialisation values = new Specialisation(radicals);
        NormalForm form = NormalForm.of(symbolic.invariant().map(values::of));
        Set<Lattice.Element> tried = new LinkedHashSet<>();
        for (Choice choice : choices) {
            List<Lattice.Condition> conditions = new ArrayList<>(choice.conditions());
            conditions.replaceAll(c -> new Lattice.Condition(
                    new Place(values.of(c.place().polynomial()), c.place().isInfinity()),
                    values.of(c.difference()),
                    c.raise()));
            Lattice lattice = new Lattice(form, conditions);
            if (Rational.of(lattice.gap()).compareTo(choice.threshold()) > 0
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
    private static List<Choice> choices(List<Point> points, int classes) {
        List<int[]> offsets = new ArrayList<>();
        for (int code = 0; code < Math.pow(OFFSETS.length, classes); code++) {
            int[] offset = new int[3];
            for (int i = 0, rest = code; i < classes; i++, rest /= OFFSETS.length) {
                offset[i] = OFFSETS[rest % OFFSETS.length];
            }
            offsets.add(offset);
        }
        offsets.sort(Comparator.comparingInt(o -> Math.abs(o[0]) + Math.abs(o[1]) + Math.abs(o[2])));
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < offsets.size() && choices.size() < MOST_LATTICES; i++) {
            choices.addAll(roundings(points, offsets.get(i)));
        }
        return choices;
    }

    private static List<Choice> roundings(List<Point> points, int[] offset) {
        List<Choice> choices = List.of(new Choice(List.of(), Rational.ZERO));
        for (Point point : points) {
            Rational rest = point.rest().add(point.ratio().multiply(offset[point.unit()]));
            List<Choice> longer = new ArrayList<>();
            for (Rational shift : new LinkedHashSet<>(List.of(rest.floor(), rest.ceiling()))) {
                Lattice.Condition condition = new Lattice.Condition(
                        point.place(),
                        shift.signum() < 0 ? point.difference().negate() : point.difference(),
                        shift.abs().intValueExact());
                Rational weight =
                        rest.subtract(shift).abs().multiply(point.place().degree());
                for (int i = 0; i < choices.size() && longer.size() < MOST_LATTICES; i++) {
                    List<Lattice.Condition> conditions =
                            new ArrayList<>(choices.get(i).conditions());
                    conditions.add(condition);
                    longer.add(new Choice(conditions, choices.get(i).threshold().add(weight)));
                }
            }
            choices = longer;
        }
        return choices;
    }
}
