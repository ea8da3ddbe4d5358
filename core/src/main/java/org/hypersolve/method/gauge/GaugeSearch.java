package org.hypersolve.method.gauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.operator.Gauge;
import org.hypersolve.operator.Lattice;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Singularity;

/**
 * Looks for the gauge G that leads to positive Covol; docs/method.md proves that there is at most one.
 *
 * <p>G is the best element of a lattice that takes every exponent difference below 1. An integer difference can only become
 * 0, or vanish with its apparent singularity; any other can become its fractional part or 1 minus that, so each such
 * place offers two lattices. The Covol that the best element leads to is at least the lattice's gap less the sum of the new
 * differences, with equality in the right lattice.
 */
final class GaugeSearch {
    /** Bases with unitary monodromy have no positive gauge; this many other lattices are offered for them. */
    private static final int MAX_FALLBACKS = 12;

    private record Tried(Lattice lattice, int gap) {}

    private final NormalForm form;
    private final List<Lattice.Condition> forced = new ArrayList<>();
    private final List<Singularity> free;
    private final List<Tried> widest = new ArrayList<>();

    GaugeSearch(NormalForm form) {
        this.form = form;
        this.free = form.select(s -> !s.difference().isInteger());
        for (Singularity s : form.select(t -> t.difference().isInteger())) {
            forced.add(new Lattice.Condition(
                    s.place(), s.difference(), s.difference().intValueExact()));
        }
    }

    /** The number of places with a choice; the search takes up to 2 to this power steps. */
    int choices() {
        return free.size();
    }

    /**
     * The positive gauge. If this is empty then none exists, or the equation is reducible: the gaps are computed modulo a
     * prime, where they can only be larger.
     */
    Optional<Gauge> positive() {
        Optional<Gauge> found = Optional.empty();
        for (int flips = 0; flips <= free.size() && found.isEmpty(); flips++) {
            found = positive(forced, 0, flips, Rational.ZERO);
        }
        return found;
    }

    /** Rounds the differences from the given index on, exactly so many of them away from the nearest integer. */
    private Optional<Gauge> positive(List<Lattice.Condition> chosen, int index, int flips, Rational cost) {
        if (flips < 0 || flips > free.size() - index) {
            return Optional.empty();
        }
        if (index == free.size()) {
            return test(new Lattice(form, chosen), cost);
        }
        Singularity s = free.get(index);
        Rational nearest = s.difference().add(Rational.HALF).floor();
        for (int flip = 0; flip < 2; flip++) {
            Rational raise = flip == 0 ? nearest : nearest.add(s.difference().compareTo(nearest));
            List<Lattice.Condition> extended = new ArrayList<>(chosen);
            extended.add(new Lattice.Condition(s.place(), s.difference(), raise.intValueExact()));
            Rational added =
                    s.difference().subtract(raise).abs().multiply(s.place().degree());
            Optional<Gauge> found = positive(extended, index + 1, flips - flip, cost.add(added));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Gauge> test(Lattice lattice, Rational cost) {
        int gap = lattice.gap();
        if (gap > 0) {
            widest.add(new Tried(lattice, gap));
            widest.sort(Comparator.comparingInt(tried -> -tried.gap()));
            widest.subList(Math.min(widest.size(), MAX_FALLBACKS), widest.size())
                    .clear();
        }
        return Rational.of(gap).compareTo(cost) <= 0
                ? Optional.empty()
                : Gauge.of(form, lattice.best())
                        .filter(g -> g.target().covolume().signum() > 0);
    }

    /**
     * After {@link #positive()} has failed, the lattices with the widest gaps. A pullback of degree d typically has gap d,
     * and an arbitrary lattice 0 or 1.
     */
    List<Lattice> fallbacks() {
        List<Lattice> lattices = new ArrayList<>();
        widest.forEach(tried -> lattices.add(tried.lattice()));
        return lattices;
    }
}
