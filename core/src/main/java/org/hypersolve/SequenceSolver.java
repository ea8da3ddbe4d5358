package org.hypersolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.GeneratingFunctions.Found;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.formula.term.NthTerm;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.Solutions;
import org.hypersolve.stage.sequence.RecursiveSequence;
import org.hypersolve.stage.sequence.TermConditions;
import org.hypersolve.stage.sequence.TermSteps;
import org.hypersolve.stage.sequence.term.ClosedForm;
import org.hypersolve.stage.sequence.term.FactorialGrowth;

/**
 * Seeks the three formulas of a sequence: for its terms, for its generating function, and for a rescaled one if that
 * diverges. Any one of them is an answer. Throws {@link NoAnswer} if there is none.
 */
final class SequenceSolver {
    /** A formula that the answer can do without gets this share of the time limit. */
    private static final int SHARE = 3;

    private static final String CUT_SHORT = "The limits on time and size ended the search for ";

    private final Sequences sequence;
    private final Options options;
    private final Map<Integer, List<ClosedForm>> forms = new LinkedHashMap<>();

    /** Why no formula was found, for each power of n! that was tried. */
    private final Map<Integer, NoAnswer> failures = new LinkedHashMap<>();

    /** The least power of n! that makes the series converge. */
    private int growth;

    SequenceSolver(Sequences sequence, Options options) {
        this.sequence = sequence;
        this.options = options;
    }

    Answer solve() {
        options.search().report("Looking for a formula for the terms");
        Optional<Optional<NthTerm>> searched = briefly(this::term);
        Optional<NthTerm> term = searched.flatMap(found -> found);
        growth = FactorialGrowth.of(sequence.homogeneous(), forms.getOrDefault(0, List.of()));
        int asked = sequence.power();
        int power = Math.max(growth, asked);
        Optional<Found> convergent = attempt(power, term.isPresent());
        Optional<Found> rescaled = convergent.filter(found -> power > asked);
        Optional<Found> plain = power > asked ? divergent(term.isPresent() || rescaled.isPresent()) : convergent;
        if (term.isEmpty() && rescaled.isEmpty() && plain.isEmpty()) {
            throw failure(power, searched.isEmpty());
        }
        Answer answer = plain.map(Found::answer).orElseGet(() -> GeneratingFunctions.withoutBasis("recurrence"));
        Solutions all = answer.general();
        if (rescaled.isPresent()) {
            all = withRescaled(all, power, rescaled.get().answer());
        }
        boolean termFirst = term.isPresent()
                && sequence.reading().guess().isEmpty()
                && TermSteps.hasConstantCoefficients(sequence.defined());
        if (term.isPresent()) {
            all = assuming(all, TermConditions.of(term.get(), sequence.defined().recurrence(), index()));
            all = termFirst ? all : all.then(() -> List.of(step(term.get())));
        }
        if (searched.isEmpty()) {
            all = all.withRemarks(List.of(Text.of(CUT_SHORT + "a formula for the terms.")));
        }
        SequenceForms parts = new SequenceForms(
                plain.flatMap(Found::branch),
                rescaled.map(
                        found -> new Rescaled(power, found.answer().particular().orElseThrow(), found.branch())),
                term);
        Answer whole = answer.with(all.withRemarks(remarks(power, plain.isPresent(), rescaled.isPresent())), parts)
                .after(sequence::step, sequence.equation().notes());
        return termFirst ? whole.after(() -> step(term.get()), List.of()) : whole;
    }

    private Optional<NthTerm> term() {
        RecursiveSequence defined = sequence.defined();
        return defined.closedForm(sequence.origin() == 0 ? forms(0) : ClosedForm.of(defined.homogeneous()))
                .map(found -> found.later(sequence.origin()));
    }

    /** The closed forms of a(n)/n!^power. */
    private List<ClosedForm> forms(int power) {
        // A search that was cut short is not begun again.
        if (forms.putIfAbsent(power, List.of()) == null) {
            forms.put(power, ClosedForm.of(sequence.homogeneous().overFactorials(power)));
        }
        return forms.getOrDefault(power, List.of());
    }

    /** A divergent series has a formula only as a 2F0, so beside other formulas it is not sought at higher orders. */
    private Optional<Found> divergent(boolean extra) {
        if (!extra) {
            return attempt(sequence.power(), false);
        }
        return sequence.equation().operator().order() > 2
                ? Optional.empty()
                : briefly(() -> attempt(sequence.power(), true)).flatMap(found -> found);
    }

    /** The formula for Σ a(n)·x^n/n!^power. If it is an extra, the limits on time and size do not end the run. */
    private Optional<Found> attempt(int power, boolean extra) {
        Supplier<Found> search = () -> new GeneratingFunctions(
                        sequence.readingAt(power),
                        options.search(),
                        sequence.homogeneous().overFactorials(power),
                        () -> forms(power),
                        power < growth)
                .find(sequence.polynomial().filter(given -> power == sequence.power()));
        try {
            return extra ? within(options.timeoutMillis(), search) : Optional.of(search.get());
        } catch (NoAnswer e) {
            failures.put(power, e);
            return Optional.empty();
        }
    }

    private <T> Optional<T> briefly(Supplier<T> search) {
        return within(options.timeoutMillis() / SHARE, search);
    }

    private static <T> Optional<T> within(long millis, Supplier<T> search) {
        try {
            return Optional.of(Deadline.within(millis, search));
        } catch (Deadline.Exceeded | TooLargeException e) {
            return Optional.empty();
        }
    }

    private NoAnswer failure(int power, boolean termCutShort) {
        NoAnswer cause = Objects.requireNonNull(failures.get(sequence.power()));
        List<String> hints = new ArrayList<>();
        if (termCutShort) {
            hints.add(CUT_SHORT + "a formula for the terms.");
        } else if (power > sequence.power()) {
            hints.add(
                    "No formula was found for the terms either, or for the convergent series in which they are divided by "
                            + sequence.factorial(power) + ".");
        } else if (sequence.power() > 0
                && briefly(() -> attempt(0, true)).flatMap(found -> found).isPresent()) {
            hints.add("The ordinary generating function has a closed form: ask for that one.");
        }
        return new NoAnswer(cause.status(), String.valueOf(cause.getMessage()), hints.toArray(String[]::new));
    }

    private Solutions withRescaled(Solutions all, int power, Answer rescaled) {
        Outcome.Found found = rescaled.general().homogeneous();
        List<Text> conditions = sequence.reading().hasParameters()
                ? GenericValues.defined(rescaled.particular().stream().toList(), found.assumptions())
                : List.of();
        return assuming(all, conditions)
                .then(() -> List.of(sequence.rescaling(power)))
                .then(found.derivation());
    }

    private String index() {
        return sequence.reading().sequenceNames().variable();
    }

    private Step step(NthTerm term) {
        return TermSteps.of(
                term, sequence.defined(), index(), sequence.reading().guess().isPresent());
    }

    private static Solutions assuming(Solutions all, List<Text> more) {
        return all.assuming(Stream.concat(all.homogeneous().assumptions().stream(), more.stream())
                .distinct()
                .toList());
    }

    /** What is missing from the answer. */
    private List<Text> remarks(int power, boolean plain, boolean rescaled) {
        List<Text> remarks = new ArrayList<>();
        if (power > sequence.power()) {
            remarks.add(Text.of(
                    "The series $%y$ = " + sequence.series(sequence.power()) + " diverges for every $%x \\ne 0$."
                            + (plain ? " A formula for it stands for that formal series, or its Borel sum." : "")));
        }
        if (!rescaled && (!plain || power > sequence.power())) {
            remarks.add(Text.of((failures.containsKey(power) ? "No formula was found for " : CUT_SHORT)
                    + sequence.series(power) + "."));
        }
        return remarks;
    }
}
