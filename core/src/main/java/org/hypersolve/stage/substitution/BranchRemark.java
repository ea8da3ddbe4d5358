package org.hypersolve.stage.substitution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.elementary.Ratios;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Text;
import org.hypersolve.method.integration.Integration;
import org.hypersolve.stage.Solutions;

/** Says on which intervals the roots and logarithms in a general solution are the real ones, and where it jumps. */
public final class BranchRemark {
    private static final int MAX_LISTED = 4;

    private BranchRemark() {}

    /** Empty if the formulas have no branches. */
    public static List<Text> of(Solutions solutions) {
        List<Expr> nodes = Stream.concat(solutions.basis().stream(), solutions.inhomogeneous().stream())
                .flatMap(formula -> nodesThatMatter(formula).stream())
                .toList();
        Optional<Text> crossing = CutCrossings.first(solutions.basis())
                .map(x -> Text.of(
                        "A hypergeometric function crosses its cut at $%x = %s$, and again in each period, so the formula is a solution between two such points. Beyond one, the same solution has other constants.",
                        Exprs.of(x)));
        return Stream.of(positivity(nodes), continuity(nodes), crossing)
                .flatMap(Optional::stream)
                .toList();
    }

    /** All nodes, but for roots and logarithms that steps switch on only where they are real. */
    private static List<Expr> nodesThatMatter(Expr formula) {
        List<Expr> nodes = new ArrayList<>(Trees.nodes(formula));
        if (Breakpoint.occursIn(formula)
                && Integration.isClosed(formula)
                && Breakpoint.in(List.of(formula)).stream()
                        .allMatch(b -> b.point() instanceof Rational && b.slope() instanceof Rational)) {
            Pieces pieces = Pieces.of(List.of(formula));
            nodes.clear();
            for (int k = 0; k < pieces.count(); k++) {
                RealInterval piece = new RealInterval(
                        pieces.points().stream().limit(k).reduce((a, b) -> b),
                        pieces.points().stream().skip(k).findFirst());
                Trees.nodes(pieces.on(k, formula)).stream()
                        .filter(node -> base(node)
                                .flatMap(RealInterval::wherePositive)
                                .flatMap(piece::intersection)
                                .filter(piece::equals)
                                .isEmpty())
                        .forEach(nodes::add);
            }
        }
        return nodes;
    }

    private static Optional<Text> positivity(List<Expr> nodes) {
        List<Expr> bases = nodes.stream()
                .flatMap(node -> base(node).stream())
                .filter(base -> !Trees.isConstant(base) && !isPositive(base) && !Simplifier.isComplex(base))
                .distinct()
                .toList();
        if (bases.isEmpty()) {
            return Optional.empty();
        }
        Text start =
                Text.of("Powers and logarithms are principal values. In the general solution, they are the real ones ");
        Text conditions = bases.size() > MAX_LISTED
                ? Text.of("their arguments are positive")
                : new Text(String.join(" and ", Collections.nCopies(bases.size(), "$%s > 0$")), bases);
        Optional<Text> interval = RealInterval.wherePositive(bases).map(RealInterval::text);
        if (interval.isPresent()
                && bases.stream()
                        .allMatch(base ->
                                base instanceof Expr.Poly p && p.polynomial().degree() == 1)) {
            return Optional.of(
                    start.append(Text.of("for ")).append(interval.get()).append(Text.of(".")));
        }
        return Optional.of(start.append(Text.of("on each interval where "))
                .append(conditions)
                .append(interval.map(Text.of(", such as ")::append).orElse(Text.of("")))
                .append(Text.of(".")));
    }

    /** An arc tangent of a quotient of sines jumps where nothing happens to the equation. */
    private static Optional<Text> continuity(List<Expr> nodes) {
        return nodes.stream()
                .filter(node -> node instanceof Expr.Call call && call.function() == Expr.Fn.ATAN)
                .map(node -> Trees.variablePart(Trees.children(node).get(0)))
                .filter(argument -> Trees.contains(argument, BranchRemark::hasPeriodicPoles))
                .findFirst()
                .map(argument -> Text.of(
                        "The arc tangent jumps at each pole of $%s$, so the formula is a solution between two such poles. Beyond one, the same solution has other constants.",
                        argument));
    }

    private static boolean hasPeriodicPoles(Expr node) {
        if (node instanceof Expr.Power power) {
            return Signs.isNegative(power.exponent())
                    && !isPositive(power.base())
                    && Trees.contains(
                            power,
                            part -> !Trees.isConstant(part)
                                    && Ratios.of(part)
                                            .filter(ratio -> !ratio.hyperbolic())
                                            .isPresent());
        }
        return !Trees.isConstant(node)
                && Ratios.of(node)
                        .filter(ratio -> !ratio.hyperbolic() && ratio.sine() + ratio.cosine() < 1)
                        .isPresent();
    }

    /** What must be positive for the node to be real. */
    private static Optional<Expr> base(Expr node) {
        if (node instanceof Expr.Call call
                && List.of(Expr.Fn.ASIN, Expr.Fn.ACOS, Expr.Fn.ATANH).contains(call.function())) {
            return Collected.polynomial(call.argument())
                    .filter(Polynomial::isOverQ)
                    .map(z -> Polynomial.ONE.subtract(z.multiply(z)))
                    .map(p -> Exprs.of(
                            Signs.isNegative(p.primitive().leading())
                                    ? p.primitive()
                                    : p.primitive().negate()));
        }
        boolean branches = node instanceof Expr.Raised
                || node instanceof Expr.Power power && !power.exponent().isInteger()
                || Families.applied(node)
                        .filter(f -> f.family().isPrimitive()
                                && f.cuts().equals(Cut.NEGATIVE_AXIS)
                                && !f.family().isRealOnItsCuts())
                        .isPresent();
        return branches ? Optional.of(Trees.children(node).get(0)) : Optional.empty();
    }

    /** Whether it is plainly positive for all real x, if its arguments are real. */
    private static boolean isPositive(Expr base) {
        if (base instanceof Expr.Sum sum
                && sum.terms().size() == 2
                && sum.terms().get(0) instanceof Expr.Constant c
                && c.value() instanceof Rational middle
                && Trees.variablePart(sum.terms().get(1)) instanceof Expr.Call wave
                && (wave.function() == Expr.Fn.SIN || wave.function() == Expr.Fn.COS)) {
            return Trees.constantPart(sum.terms().get(1)) instanceof Expr.Constant k
                    && k.value() instanceof Rational amplitude
                    && amplitude.abs().compareTo(middle) < 0;
        } else if (base instanceof Expr.Sum || base instanceof Expr.Product) {
            return Trees.children(base).stream().allMatch(BranchRemark::isPositive);
        } else if (base instanceof Expr.Poly p) {
            Polynomial q = p.polynomial();
            boolean even = IntStream.rangeClosed(0, q.degree())
                    .allMatch(
                            k -> q.coefficient(k).isZero() ? k > 0 : k % 2 == 0 && !Signs.isNegative(q.coefficient(k)));
            return q.isOverQ()
                    && (even
                            || (q.degree() == 2
                                    && !Signs.isNegative(q.leading())
                                    && Signs.isNegative(q.coefficient(1)
                                            .square()
                                            .subtract(q.leading()
                                                    .multiply(q.coefficient(0))
                                                    .multiply(4)))));
        }
        return base instanceof Expr.Constant c && c.value() instanceof Rational r && r.signum() > 0
                || base instanceof Expr.Call call
                        && List.of(Expr.Fn.EXP, Expr.Fn.COSH, Expr.Fn.SECH).contains(call.function());
    }
}
