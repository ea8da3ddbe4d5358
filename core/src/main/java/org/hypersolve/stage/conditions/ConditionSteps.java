package org.hypersolve.stage.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.constant.Summand;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.combination.Assembly;
import org.hypersolve.stage.conditions.combination.Combinations;
import org.hypersolve.stage.conditions.interval.Span;
import org.hypersolve.stage.conditions.interval.Station;
import org.hypersolve.stage.conditions.local.Nullity;

/** The step of the derivation in which the conditions are imposed. */
final class ConditionSteps {
    private ConditionSteps() {}

    static Step of(Span span, Fit fit, List<Step.Block> ending) {
        boolean onePoint = span.stations().size() == 1 && span.stations().get(0).isRegular();
        List<Step.Block> blocks = new ArrayList<>(generalSolution(fit.general(), onePoint));
        for (Station end : span.stations()) {
            if (!end.isRegular()) {
                blocks.add(new Step.Prose(Text.of("As $%x \\to ")
                        .append(end.text())
                        .append(Text.of("$, the connection formulas expand each solution in powers, logarithms and"
                                + " exponentials. The terms that break the condition there must cancel."))));
            }
        }
        List<Text> equations =
                fit.rows().stream().flatMap(row -> equation(row).stream()).toList();
        if (!equations.isEmpty() && equations.size() == fit.rows().size()) {
            blocks.add(Step.prose(
                    equations.size() == 1
                            ? "The conditions give one linear equation for the constants:"
                            : "The conditions give linear equations for the constants:"));
            equations.forEach(equation -> blocks.add(new Step.Display(equation)));
        } else if (!fit.rows().isEmpty()) {
            blocks.add(Step.prose("The conditions give linear equations for the constants."));
        }
        if (fit.isUnique() && equations.size() == fit.rows().size()) {
            constants(fit.found().offset())
                    .ifPresent(values -> blocks.addAll(List.of(Step.prose("So"), new Step.Display(values))));
        }
        blocks.addAll(ending);
        return new Step(onePoint ? "The initial values" : "The conditions", blocks);
    }

    static List<Step.Block> unique(Expr formula) {
        List<Step.Block> blocks = new ArrayList<>(
                List.of(
                        Step.prose(
                                "Every divisor in solving the equations was proved not to be zero, so they have just one solution. The formula"
                                        + " was substituted into the equation exactly, and enclosures of its values confirm the conditions.")));
        if (CommonSteps.isShort(formula)) {
            blocks.add(Step.math(left(formula) + "%s", formula));
        }
        return blocks;
    }

    private static List<Step.Block> generalSolution(Assembly general, boolean onePoint) {
        String where = "The solutions are written so as to be analytic on principal branches "
                + (onePoint ? "near the initial point" : "where the conditions are given");
        if (!CommonSteps.isShort(Exprs.sum(Exprs.sum(general.basis()), general.offset()))) {
            return List.of(Step.prose(where + ", and combined with constants $C_k$."));
        }
        Text sum = Text.of(left(general.offset()));
        for (int j = 0; j < general.basis().size(); j++) {
            sum = sum.append(times(j > 0, j, general.basis().get(j), false));
        }
        boolean homogeneous = Exprs.componentsOf(general.offset()).stream().allMatch(Exprs.ZERO::equals);
        return List.of(
                Step.prose(where + ":"),
                new Step.Display(homogeneous ? sum : sum.append(Text.of(" + \\left(%s\\right)", general.offset()))));
    }

    private static Optional<Text> equation(Combinations.Row row) {
        if (Stream.concat(row.coefficients().stream(), Stream.of(row.value())).anyMatch(Nullity::holdsUnknowns)) {
            return Optional.empty();
        }
        Text sum = Text.of("");
        for (int j = 0; j < row.coefficients().size(); j++) {
            Expr coefficient = written(row.coefficients().get(j));
            if (!coefficient.equals(Exprs.ZERO)) {
                sum = sum.append(times(!sum.template().isEmpty(), j, coefficient, true));
            }
        }
        return Optional.of(
                        (sum.template().isEmpty() ? Text.of("0") : sum).append(Text.of(" = %s", written(row.value()))))
                .filter(text -> CommonSteps.isShort(Exprs.product(text.arguments())));
    }

    private static Optional<Text> constants(List<Scalar> values) {
        if (values.stream().anyMatch(value -> Nullity.holdsUnknowns(value) || !CommonSteps.isShort(Exprs.of(value)))) {
            return Optional.empty();
        }
        return IntStream.range(0, values.size())
                .mapToObj(j -> Text.of((j > 0 ? ",\\quad " : "") + "C_{" + (j + 1) + "} = %s", written(values.get(j))))
                .reduce(Text::append);
    }

    private static Expr written(Scalar value) {
        return Transcendentals.formula(Identities.simplified(value));
    }

    /** A term with the constant C of this index. */
    private static Text times(boolean later, int index, Expr factor, boolean inFront) {
        boolean bracketed = factor instanceof Expr.Sum
                || factor instanceof Expr.Poly
                || (factor instanceof Expr.Constant c && Summand.of(c.value()).size() > 1);
        boolean minus = !bracketed && Signs.startsWithMinus(factor);
        Expr size = minus ? Exprs.negate(factor) : factor;
        String sign = minus ? " - " : later ? " + " : "";
        String constant = "C_{" + (index + 1) + "}";
        String slot = bracketed ? "\\left(%s\\right)" : "%s";
        return size.equals(Exprs.ONE)
                ? Text.of(sign + constant)
                : Text.of(sign + (inFront ? slot + "\\," + constant : constant + "\\," + slot), size);
    }

    private static String left(Expr solution) {
        return solution instanceof Expr.Tuple ? "" : "%y = ";
    }
}
