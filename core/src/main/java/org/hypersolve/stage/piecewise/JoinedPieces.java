package org.hypersolve.stage.piecewise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Text;
import org.hypersolve.method.integration.Slopes;
import org.hypersolve.stage.Solutions;
import org.hypersolve.stage.forcing.Delays;
import org.hypersolve.stage.forcing.Kick;
import org.hypersolve.stage.forcing.Matched;

/**
 * Solves on each piece, and carries the solutions of one piece across the points to all others. At a point, y and its
 * derivatives below the order are continuous, but for the jumps that the impulses there give them.
 */
final class JoinedPieces {
    private final LinearEquation equation;
    private final Pieces pieces;
    private final List<Solutions> solved;

    /** The piece whose solutions are kept as they are: that just right of 0. */
    private final int home;

    /** See {@link Matched}. */
    private final boolean classical;

    private JoinedPieces(LinearEquation equation, Pieces pieces, List<Solutions> solved, boolean classical) {
        this.classical = classical;
        this.equation = equation;
        this.pieces = pieces;
        this.solved = solved;
        this.home = (int) pieces.points().stream()
                .takeWhile(point -> point.isZero() || Pieces.sign(point) < 0)
                .count();
    }

    /** Empty if the solutions of a piece have no formula at its end. */
    static Optional<Solutions> solve(LinearEquation equation, Function<LinearEquation, Optional<Solutions>> solver) {
        try {
            Pieces pieces = Pieces.of(LinearSystem.of(equation).formulas());
            Map<LinearEquation, Optional<Solutions>> known = new LinkedHashMap<>();
            List<Solutions> solved = IntStream.range(0, pieces.count())
                    .mapToObj(k -> known.computeIfAbsent(pieces.on(k, equation), solver))
                    .flatMap(Optional::stream)
                    .toList();
            if (solved.size() < pieces.count()) {
                return Optional.empty();
            }
            Solutions plain = new JoinedPieces(equation, pieces, solved, false).whole();
            return Slopes.isElementary(Exprs.sum(plain.basis()))
                    ? Optional.of(plain)
                    : Optional.of(new JoinedPieces(equation, pieces, solved, true).whole())
                            .filter(whole -> ExactCheck.isBasis(LinearSystem.of(equation.homogeneous()), whole.basis())
                                    && ExactCheck.isSolution(LinearSystem.of(equation), particular(whole)))
                            .or(() -> Optional.of(plain));
        } catch (Inexpressible | ArithmeticException noValue) {
            return Optional.empty();
        }
    }

    private Solutions whole() {
        List<Expr> basis = IntStream.range(0, equation.order())
                .mapToObj(j -> continued(piece -> piece.basis().get(j), false))
                .toList();
        Optional<Expr> particular =
                equation.isHomogeneous() ? Optional.empty() : Optional.of(continued(JoinedPieces::particular, true));
        Outcome.Found found = new Outcome.Found(
                solved.get(home).homogeneous().method(),
                basis,
                solved.stream()
                        .flatMap(piece -> piece.homogeneous().assumptions().stream())
                        .distinct()
                        .toList(),
                () -> List.of(
                        PieceSteps.pieces(equation, pieces, solved),
                        PieceSteps.joining(equation, pieces, home, basis, particular)));
        List<Text> remarks = Stream.concat(
                        solved.stream()
                                .flatMap(piece -> piece.remarks().stream())
                                .distinct(),
                        IntStream.range(0, pieces.points().size())
                                .filter(k -> pieces.isSingular(k, equation))
                                .mapToObj(k -> Text.of(
                                        "The equation is singular at $%x = %s$. The formulas hold on each side of that point, and the constants on the two sides need not be the same.",
                                        Exprs.of(pieces.points().get(k)))))
                .toList();
        return new Solutions(found, particular, remarks);
    }

    private static Expr particular(Solutions piece) {
        return piece.inhomogeneous().orElse(Exprs.ZERO);
    }

    /** One solution of the home piece, on the whole line. Beyond a singular point, its namesake takes over. */
    private Expr continued(Function<Solutions, Expr> choice, boolean forced) {
        Expr[] parts = new Expr[pieces.count()];
        parts[home] = startingAt(pieces.points().get(Math.max(home - 1, 0)), choice.apply(solved.get(home)));
        for (int k = home + 1; k < parts.length; k++) {
            parts[k] = pieces.isSingular(k - 1, equation)
                    ? choice.apply(solved.get(k))
                    : across(parts[k - 1], k - 1, k, forced);
        }
        for (int k = home - 1; k >= 0; k--) {
            parts[k] = pieces.isSingular(k, equation)
                    ? choice.apply(solved.get(k))
                    : across(parts[k + 1], k + 1, k, forced);
        }
        return Exprs.sum(
                pieces.assembled(List.of(parts)),
                Exprs.sum(IntStream.range(0, parts.length - 1)
                        .filter(joint -> forced)
                        .mapToObj(joint -> kick(joint, parts[joint], true).impulses())
                        .toList()));
    }

    private Expr across(Expr y, int from, int to, boolean forced) {
        int joint = Math.min(from, to);
        Scalar a = pieces.points().get(joint);
        int order = equation.order();
        LinearEquation there = pieces.on(to, equation);
        Solutions piece = solved.get(to);
        LinearEquation here = pieces.on(from, equation);
        // Where the equation stays the same, so does the solution, but for what an impulse adds.
        boolean same = forced ? here.equals(there) : here.homogeneous().equals(there.homogeneous());
        Expr particular = same ? y : forced ? startingAt(a, particular(piece)) : Exprs.ZERO;
        List<Scalar> wanted =
                new ArrayList<>(Matched.jet(same ? Exprs.ZERO : Facts.difference(y, particular), a, order));
        List<Scalar> jumps = kick(joint, y, forced).jumps();
        IntStream.range(0, order)
                .forEach(k -> wanted.set(k, wanted.get(k).add(jumps.get(k).multiply(to - from))));
        boolean constant = there.coefficients().stream().allMatch(Trees::isConstant);
        List<Expr> basis =
                piece.basis().stream().map(solution -> startingAt(a, solution)).toList();
        if (wanted.stream().allMatch(Scalar::isZero)) {
            return particular;
        }
        Expr sum =
                Exprs.sum(same ? Exprs.ZERO : particular, new Matched(basis, a, constant, classical).solution(wanted));
        return Exprs.sum(same ? y : Exprs.ZERO, constant ? Delays.written(sum, a) : Collected.tidy(sum));
    }

    private Kick kick(int joint, Expr y, boolean forced) {
        return Kick.at(
                pieces.points().get(joint),
                forced ? equation : equation.homogeneous(),
                y,
                pieces.points().subList(0, joint));
    }

    private static Expr startingAt(Scalar point, Expr formula) {
        Expr inner = Trees.mapChildren(formula, child -> startingAt(point, child));
        return inner instanceof Expr.Integral integral
                ? new Expr.Integral(integral.integrand(), Optional.of(point))
                : inner;
    }
}
