package org.hypersolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hypersolve.algebra.Deadline;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.formula.Expr;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;

/** A closed form that has passed the exact check against its equation. */
public final class Solved implements Result {
    private final Reading reading;
    private final Answer answer;
    private final double millis;
    private final long millisLeft;

    Solved(Reading reading, Answer answer, double millis, long millisLeft) {
        this.reading = reading;
        this.answer = answer;
        this.millis = millis;
        this.millisLeft = millisLeft;
    }

    @Override
    public Status status() {
        return Status.SOLVED;
    }

    @Override
    public double millis() {
        return millis;
    }

    public Reading reading() {
        return reading;
    }

    /** The name of the method that found the basis. */
    public String method() {
        return answer.basis().method();
    }

    /** A basis of solutions of the homogeneous equation. */
    public List<Expr> solutions() {
        return answer.basis().solutions();
    }

    /** One solution for the right-hand side, if there is a right-hand side. */
    public Optional<Expr> inhomogeneous() {
        return answer.inhomogeneous();
    }

    /** The generating function of a sequence, or the solution with the given initial values. */
    public Optional<Expr> particular() {
        return answer.particular();
    }

    /** What the parameters must satisfy. */
    public List<Text> assumptions() {
        Outcome.Found basis = answer.basis();
        if (!hasParameters()) {
            return basis.assumptions();
        }
        List<Expr> others =
                Stream.concat(inhomogeneous().stream(), particular().stream()).toList();
        try {
            return Deadline.within(millisLeft, () -> GenericValues.conditions(basis, others));
        } catch (Deadline.Exceeded e) {
            Text general = Text.of("no denominator vanishes, and the solutions stay independent");
            return Stream.concat(basis.assumptions().stream(), Stream.of(general))
                    .toList();
        }
    }

    /** Anything else that the user should know, such as why the initial values fix no solution. */
    public List<Text> remarks() {
        return hasParameters()
                ? Stream.concat(Stream.of(GenericValues.REMARK), answer.remarks().stream())
                        .toList()
                : answer.remarks();
    }

    private boolean hasParameters() {
        return reading.equation().stream()
                .flatMap(e -> Stream.concat(e.operator().coefficients().stream(), Stream.of(e.rightSide())))
                .flatMap(function -> Stream.of(function.numerator(), function.denominator()))
                .anyMatch(polynomial -> !Parametric.namesIn(polynomial).isEmpty());
    }

    /** The derivation. It is written out on each call, within what was left of the time limit. */
    public List<Step> steps() {
        try {
            return Deadline.within(millisLeft, answer.basis().derivation());
        } catch (Deadline.Exceeded e) {
            return List.of(
                    Step.of("Derivation", Step.prose("The time limit ended before the steps were written out.")));
        }
    }
}
