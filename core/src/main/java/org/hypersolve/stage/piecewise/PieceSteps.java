package org.hypersolve.stage.piecewise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Equations;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.Solutions;

/** The derivation of an answer that was found piece by piece. */
final class PieceSteps {
    private PieceSteps() {}

    static Step pieces(LinearEquation equation, Pieces pieces, List<Solutions> solved) {
        List<Step.Block> blocks = new ArrayList<>(
                List.of(
                        Step.prose(
                                "Each step is constant between the points at which the equation switches, and each impulse is $0$. So solve on each piece.")));
        for (int k = 0; k < pieces.count(); k++) {
            LinearEquation piece = pieces.on(k, equation);
            blocks.add(
                    new Step.Prose(Text.of("For ").append(interval(pieces, k)).append(Text.of(":"))));
            blocks.add(new Step.Display(Equations.combination(piece.coefficients(), j -> Equations.derivative("%y", j))
                    .append(Text.of(" = %s", piece.rightSide()))));
            blocks.addAll(listed(solved.get(k).basis(), solved.get(k).inhomogeneous()));
        }
        return new Step("Piece by piece", blocks);
    }

    static Step joining(LinearEquation equation, Pieces pieces, int home, List<Expr> basis, Optional<Expr> particular) {
        int order = equation.order();
        String highest = "$" + Equations.derivative("%y", order - 1) + "$";
        boolean impulses = Trees.contains(Exprs.sum(LinearSystem.of(equation).formulas()), Breakpoint::isImpulse);
        String continuous = order == 1
                ? "$%y$ is"
                : order == 2 ? "$%y$ and $%y'$ are" : "$%y$ and its derivatives up to " + highest + " are";
        List<Step.Block> blocks = new ArrayList<>(List.of(new Step.Prose(Text.of("Start from the solutions for ")
                .append(interval(pieces, home))
                .append(Text.of(". At each point that is not singular, choose the constants of the next piece so that "
                        + continuous + " continuous"
                        + (impulses
                                ? ", but for the jumps that integrating the equation across an impulse gives."
                                : "."))))));
        blocks.addAll(listed(basis, particular));
        return new Step("Joining the pieces", blocks);
    }

    private static List<Step.Block> listed(List<Expr> basis, Optional<Expr> particular) {
        return Stream.concat(
                        IntStream.range(0, basis.size())
                                .mapToObj(j -> Step.math("%y_{" + (j + 1) + "} = %s", basis.get(j))),
                        particular.map(y -> Step.math("%y_p = %s", y)).stream())
                .toList();
    }

    private static Text interval(Pieces pieces, int k) {
        List<Expr> points = pieces.points().stream().map(Exprs::of).toList();
        if (k == 0) {
            return Text.of("$%x < %s$", points.get(0));
        }
        return k == points.size()
                ? Text.of("$%x > %s$", points.get(k - 1))
                : Text.of("$%s < %x < %s$", points.get(k - 1), points.get(k));
    }
}
