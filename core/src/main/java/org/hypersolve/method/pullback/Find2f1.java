package org.hypersolve.method.pullback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.method.Search;
import org.hypersolve.method.gauss.Pullback;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Singularity;

/** The paper's algorithm 3.1: writes a normal form over Q, with rational exponent differences, as a pullback. */
public final class Find2f1 {
    /** One prime can be bad, so the candidates are dropped only after a second. */
    private static final int ROUNDS = 2;

    /** Up to this degree, trying every slope at a logarithm costs less than the larger prime that other points need. */
    private static final int MAX_DEGREE_FOR_CUSPS = 8;

    private final NormalForm form;
    private final Search search;
    private final Radicals radicals;
    private final FindExpDiffs candidates;
    private final GoodPrimes primes;
    /** The points at which the quotient is known up to a constant, best first. */
    private final List<Singularity> anchors;

    private final Map<Integer, List<Attempt>> byDegree = new TreeMap<>();

    public Find2f1(NormalForm form, Search search, Radicals radicals) {
        this.form = form;
        this.search = search;
        this.radicals = radicals;
        this.candidates = new FindExpDiffs(form);
        this.primes = new GoodPrimes(form);
        this.anchors = form.select(
                s -> s.kind() == Singularity.Kind.TRUE || s.difference().isZero());
        anchors.sort(Comparator.comparingInt(
                s -> 2 * s.place().degree() + s.difference().signum()));
    }

    /** A pullback of the given algebraic degree; if that is 1, one of the lowest degree. */
    public Optional<Pullback> find(int algebraicDegree) {
        if (anchors.isEmpty()) {
            return Optional.empty();
        }
        search.report(
                algebraicDegree == 1
                        ? "Searching for a rational pullback"
                        : "Searching for a pullback of algebraic degree " + algebraicDegree);
        if (algebraicDegree > 1) {
            AlgebraicCandidates algebraic = new AlgebraicCandidates(form, anchors, algebraicDegree);
            return first(0, AlgebraicCandidates.ROUNDS - 1, round -> run(algebraic.attempts(round), round, form));
        }
        return findRational(Integer.MAX_VALUE);
    }

    /** A rational pullback of the lowest degree, if that is within the bound. */
    public Optional<Pullback> findRational(int maxDegree) {
        int bound = anchors.isEmpty() ? 0 : Math.min(maxDegree, candidates.maxDegree());
        return first(0, ROUNDS - 1, round -> first(1, bound, d -> run(attempts(d), round, form)));
    }

    /**
     * A rational pullback for a form that is gauge equivalent to this one. The pullbacks of this form are tried on it, at
     * those degrees which its own exponent differences allow. That also reaches logarithmic points with a non-zero
     * difference, where the quotient method does not work.
     */
    public Optional<Pullback> findFor(NormalForm equivalent, int minDegree, int maxDegree) {
        FindExpDiffs allowed = new FindExpDiffs(equivalent);
        Singularity anchor = equivalent.select(Singularity::isTrue).get(0);
        return first(
                minDegree,
                Math.min(maxDegree, allowed.maxDegree()),
                d -> allowed.bases(d, anchor).isEmpty() ? Optional.empty() : run(attempts(d), 0, equivalent));
    }

    private static Optional<Pullback> first(int from, int to, IntFunction<Optional<Pullback>> search) {
        Optional<Pullback> found = Optional.empty();
        for (int i = from; i <= to && found.isEmpty(); i++) {
            found = search.apply(i);
        }
        return found;
    }

    private List<Attempt> attempts(int d) {
        return byDegree.computeIfAbsent(d, this::listAttempts);
    }

    private List<Attempt> listAttempts(int d) {
        Singularity anchor = anchors.get(0);
        for (Singularity other : anchors) {
            if (d > MAX_DEGREE_FOR_CUSPS
                    && anchor.difference().isZero()
                    && other.place().degree() <= 2) {
                anchor = other.difference().isZero() ? anchor : other;
            }
        }
        List<Attempt> attempts = new ArrayList<>();
        for (Base base : candidates.bases(d, anchor)) {
            if (!base.zero().isZero()) {
                attempts.add(new Attempt(anchor, base, anchor.difference().divide(base.zero()), 1, d));
                continue;
            }
            // The multiplicities at all cusps add up to d for each cusp of the base.
            int spare = d * Collections.frequency(base.differences(), Rational.ZERO);
            List<Singularity> cusps = form.select(s -> s.difference().isZero());
            for (Singularity cusp : cusps) {
                spare -= cusp.place().degree();
            }
            int most = Math.min(
                    d / anchor.place().degree(), 1 + spare / anchor.place().degree());
            // Steep first: of the isogenous answers, that one tends to have the smallest numbers.
            for (int slope = most; slope >= (cusps.size() == 1 ? most : 1); slope--) {
                attempts.add(new Attempt(anchor, base, Rational.of(slope), 1, d));
            }
        }
        return attempts;
    }

    /** The first attempt that leads to a function along which the target is a pullback. */
    private Optional<Pullback> run(List<Attempt> attempts, int round, NormalForm target) {
        return first(
                0,
                attempts.size() - 1,
                i -> QuotientMethod.search(
                        attempts.get(i),
                        primes,
                        round,
                        relation -> Relations.root(relation, radicals).flatMap(f -> along(f, target))));
    }

    private Optional<Pullback> along(AlgebraicFunction f, NormalForm target) {
        try {
            return Pullback.along(f, target.invariant(), radicals);
        } catch (ArithmeticException reducibleRelation) {
            return Optional.empty();
        }
    }
}
