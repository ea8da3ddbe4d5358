package org.hypersolve.stage.forcing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.piecewise.Switches;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.integration.Integration;
import org.hypersolve.method.integration.VariationOfConstants;
import org.hypersolve.stage.Solutions;

/** Finds one solution for a right-hand side, given a basis without it. Nothing here is checked. */
public final class Forcing {
    private Forcing() {}

    /** Says that {@link #solve} found nothing for a problem, and what it can do. */
    public static String failure(LinearSystem system) {
        if (Pieces.cutCoefficients(system)) {
            return "The pieces of the equation were solved, but not joined: an impulse meets a jump, or a solution has no formula at the end of its piece. Write the equation for one piece to see its solutions.";
        }
        return "No formula was found for the right-hand side."
                + (Trees.contains(Exprs.sum(system.formulas()), Breakpoint::isImpulse)
                        ? " An impulse must have a linear argument, and must multiply a function that is smooth at its point."
                        : "");
    }

    /** A solution, and how it was found. */
    record Response(Expr formula, Supplier<List<Step>> steps) {
        static final Response NONE = new Response(Exprs.ZERO, List::of);

        Response plus(Response other) {
            return new Response(
                    Exprs.sum(formula, other.formula),
                    () -> Stream.concat(steps.get().stream(), other.steps.get().stream())
                            .toList());
        }
    }

    /** Empty for impulses whose places are not known, and where the constants cannot be varied: see {@link VariationOfConstants#of}. */
    public static Optional<Solutions> solve(LinearEquation equation, Outcome.Found basis) {
        Switches switches;
        try {
            switches = Switches.of(equation.rightSide());
        } catch (Inexpressible | ArithmeticException meaningless) {
            return Optional.empty();
        }
        if (Trees.contains(switches.smooth(), Breakpoint::isDistribution)) {
            return Optional.empty();
        }
        SmoothResponse smooth = new SmoothResponse(equation.homogeneous(), basis.solutions());
        Optional<Response> whole = Optional.of(Response.NONE);
        for (Map.Entry<Breakpoint, Expr> term : switches.switched().entrySet()) {
            whole = whole.flatMap(before -> new SwitchedResponse(smooth, term.getKey())
                    .to(term.getValue())
                    .map(before::plus));
        }
        return whole.flatMap(switched -> smooth.to(switches.smooth())
                        .map(plain -> plain.plus(new Response(merged(switched.formula()), switched.steps()))))
                .map(response -> Solutions.of(basis)
                        .withInhomogeneous(response.formula())
                        .then(response.steps())
                        .withRemarks(Resonances.of(equation, switches)));
    }

    /** A step and an impulse at one point share one step in the answer. */
    private static Expr merged(Expr responses) {
        List<Expr> switches = Trees.nodes(responses).stream()
                .filter(Breakpoint::isDistribution)
                .toList();
        if (switches.stream().distinct().count() == switches.size() || !Integration.isClosed(responses)) {
            return responses;
        }
        List<Expr> terms = new ArrayList<>();
        Switches.of(responses)
                .switched()
                .forEach((step, g) -> terms.add(Exprs.product(step.node(), Delays.written(g, step.point()))));
        return Exprs.sum(terms);
    }
}
