package org.hypersolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.method.reduction.GeneralSolution;
import org.hypersolve.stage.Solutions;
import org.hypersolve.stage.conditions.Freedom;
import org.hypersolve.stage.conditions.Particular;
import org.hypersolve.stage.conditions.Spectrum;

/** The checked parts of a {@link Solved} result. */
record Answer(
        Solutions general,
        Optional<Expr> particular,
        Optional<Spectrum> spectrum,
        Freedom freedom,
        SequenceForms sequence) {
    static Answer of(Solutions general) {
        return new Answer(general, Optional.empty(), Optional.empty(), Freedom.NONE, SequenceForms.NONE);
    }

    static Answer of(GeneralSolution general) {
        return of(new Solutions(general.basis(), general.parts().inhomogeneous(), List.of()));
    }

    Answer with(Particular chosen) {
        return new Answer(
                general.assuming(Stream.concat(
                                        general.homogeneous().assumptions().stream(), chosen.assumptions().stream())
                                .distinct()
                                .toList())
                        .then(chosen.derivation())
                        .withRemarks(chosen.remarks()),
                chosen.formula(),
                chosen.spectrum(),
                chosen.freedom(),
                sequence);
    }

    /** The same generating function, with the other formulas of its sequence and all that is said of them. */
    Answer with(Solutions changed, SequenceForms forms) {
        return new Answer(changed, particular, spectrum, freedom, forms);
    }

    /** With a step that comes before all others, and its notes in plain words. */
    Answer after(Supplier<Step> first, List<String> notes) {
        return withFirst(
                general.after(() -> List.of(first.get())),
                notes.stream().map(Text::of).toList());
    }

    /** The answer to a problem with parameters: it says that it is generic, and under which conditions it holds. */
    Answer generic() {
        return withFirst(general.assuming(conditions()), List.of(GenericValues.REMARK));
    }

    /** The methods divide by constants as if they were parameters, so one that may be zero becomes a condition. */
    Answer guarded() {
        List<Text> unproved =
                GenericValues.unprovedDivisors(Stream.concat(general.basis().stream(), general.inhomogeneous().stream())
                        .toList());
        return unproved.isEmpty()
                ? this
                : withFirst(
                        general.assuming(Stream.concat(general.homogeneous().assumptions().stream(), unproved.stream())
                                .toList()),
                        List.of(
                                Text.of(
                                        "A constant that the answer divides by could not be told from zero. If it is zero, write 0 in its place.")));
    }

    private Answer withFirst(Solutions changed, List<Text> remarks) {
        return new Answer(
                new Solutions(changed.homogeneous(), changed.inhomogeneous(), remarks).withRemarks(changed.remarks()),
                particular,
                spectrum,
                freedom,
                sequence);
    }

    private List<Text> conditions() {
        try {
            return GenericValues.conditions(
                    general.homogeneous(),
                    Stream.concat(general.inhomogeneous().stream(), particular.stream())
                            .toList());
        } catch (Deadline.Exceeded | TooLargeException | OutOfMemoryError | Inexpressible e) {
            Text fallback = Text.of("no denominator vanishes, and the solutions stay independent");
            return Stream.concat(general.homogeneous().assumptions().stream(), Stream.of(fallback))
                    .toList();
        }
    }
}
