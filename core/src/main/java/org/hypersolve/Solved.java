package org.hypersolve;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.formula.Branch;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.term.NthTerm;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.stage.conditions.Spectrum;
import org.hypersolve.stage.conditions.combination.SolutionFamily;
import org.hypersolve.stage.eigenvalues.Eigenvalues;
import org.hypersolve.stage.values.Value;

/** A closed form that has passed the exact check against its equation. */
public final class Solved implements Result {
    /** The steps get this long even if the search used all its time. */
    private static final long LEAST_MILLIS_FOR_STEPS = 150;

    private final Reading reading;
    private final Answer answer;
    private final Ending ending;

    Solved(Reading reading, Answer answer, Ending ending) {
        this.reading = reading;
        this.answer = answer;
        this.ending = ending;
    }

    @Override
    public Status status() {
        return Status.SOLVED;
    }

    @Override
    public double millis() {
        return ending.millis();
    }

    @Override
    public SecondOrder analysed(Operator operator) {
        return ending.naming().analysed(operator);
    }

    @Override
    public long millisLeft() {
        return ending.millisLeft();
    }

    @Override
    public List<Value> values() {
        return ending.values();
    }

    @Override
    public Optional<Eigenvalues> eigenvalues() {
        return ending.eigenvalues();
    }

    @Override
    public Optional<Throwable> fault() {
        return ending.fault();
    }

    public Reading reading() {
        return reading;
    }

    /** The name of the method that found the basis. */
    public String method() {
        return answer.general().homogeneous().method();
    }

    /** A basis of solutions of the homogeneous equation; empty for a sequence whose formulas needed none. */
    public List<Expr> solutions() {
        return answer.general().basis();
    }

    /** The basis in classical functions, if it has such names. The first call seeks it, in what was left of the time. */
    public Optional<NamedBasis> classical() {
        return ending.naming().classical(reading, millisLeft());
    }

    /** One solution for the right-hand side, if there is a right-hand side. */
    public Optional<Expr> inhomogeneous() {
        return answer.general().inhomogeneous();
    }

    /** The generating function of a sequence, or the solution with the given initial values. */
    public Optional<Expr> particular() {
        return answer.particular();
    }

    /** All solutions that meet the conditions of a differential problem, where these leave constants free. */
    public Optional<SolutionFamily> family() {
        return answer.freedom().family().filter(any -> !reading.isSequence());
    }

    /** The values of a parameter at which homogeneous conditions leave a solution other than zero. */
    public Optional<Spectrum> spectrum() {
        return answer.spectrum();
    }

    /** Which root is meant, if the generating function holds an {@link Expr.Root}. */
    public Optional<Branch> branch() {
        return answer.sequence().branch();
    }

    /** A generating function that converges, if the one that was asked for does not. */
    public Optional<Rescaled> rescaled() {
        return answer.sequence().rescaled();
    }

    /** The formula for the terms of a sequence. {@code Reports.term} writes it. */
    public Optional<NthTerm> term() {
        return answer.sequence().term();
    }

    /** How many constants the conditions are proved to leave free. */
    int freedom() {
        return answer.freedom().constants();
    }

    /** What the parameters must satisfy. */
    public List<Text> assumptions() {
        return answer.general().homogeneous().assumptions();
    }

    /** Anything else that the user should know, such as why the initial values fix no solution. */
    public List<Text> remarks() {
        return answer.general().remarks();
    }

    /** The derivation. It is written out on each call, within what was left of the time limit. */
    public List<Step> steps() {
        try {
            return Deadline.within(
                    Math.max(millisLeft(), LEAST_MILLIS_FOR_STEPS),
                    answer.general().homogeneous().derivation());
        } catch (Deadline.Exceeded e) {
            return List.of(
                    Step.of("Derivation", Step.prose("The time limit ended before the steps were written out.")));
        } catch (TooLargeException | OutOfMemoryError e) {
            return List.of(Step.of("Derivation", Step.prose("The steps are too large to write out.")));
        }
    }
}
