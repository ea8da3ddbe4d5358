package org.hypersolve.stage.substitution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.elementary.Arguments;
import org.hypersolve.formula.elementary.BackSubstitution;
import org.hypersolve.formula.elementary.Ratios;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.family.Cut;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.method.Equations;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.method.integration.UndeterminedCoefficients;
import org.hypersolve.operator.Operator;
import org.hypersolve.stage.Stage;

/**
 * An equation with rational coefficients for u(t), where y = factor·u and t = variable(x). The factor may be 1, and the
 * variable x itself.
 */
public final class RationalForm implements Stage {
    private final Operator operator;
    private final Expr factor;
    private final Expr variable;
    private final Supplier<Optional<Expr>> side;

    RationalForm(Operator operator, Expr factor, Expr variable, Supplier<Optional<Expr>> side) {
        this.operator = operator;
        this.factor = factor;
        this.variable = variable;
        this.side = side;
    }

    /** It is monic. */
    public Operator operator() {
        return operator;
    }

    /** The t, as a formula in x. */
    public Expr variable() {
        return variable;
    }

    /** The right-hand side of the operator, if that can be written in the new variable. */
    public Optional<Expr> side() {
        return side.get();
    }

    @Override
    public LinearEquation inner() {
        return LinearEquation.of(operator, RationalFunction.ZERO);
    }

    @Override
    public Expr back(Expr solution) {
        return Ratios.withTangents(
                Simplifier.upToConstant(Exprs.product(withHalfAngles(factor), substituted(solution))));
    }

    /** Up to a constant, √(1 − cos θ) is sin(θ/2), and so on; and those have no corners. */
    private static Expr withHalfAngles(Expr factor) {
        if (factor instanceof Expr.Power root
                && root.exponent().multiply(2).isInteger()
                && !root.exponent().isInteger()
                && root.base() instanceof Expr.Sum sum
                && sum.terms().size() == 2) {
            for (Expr term : sum.terms()) {
                if (Trees.variablePart(term) instanceof Expr.Call cosine
                        && (cosine.function() == Expr.Fn.COS || cosine.function() == Expr.Fn.COSH)) {
                    boolean plus = ExactCheck.isZero(Facts.difference(sum, Facts.onePlus(cosine)));
                    if (plus
                            || ExactCheck.isZero(
                                    Facts.difference(Facts.square(sum), Facts.square(Facts.oneMinus(cosine))))) {
                        Expr.Fn half = plus
                                ? cosine.function()
                                : cosine.function() == Expr.Fn.COS ? Expr.Fn.SIN : Expr.Fn.SINH;
                        return Exprs.power(
                                Exprs.call(half, Arguments.times(Rational.HALF, cosine.argument())),
                                root.exponent().multiply(2));
                    }
                }
            }
        }
        return factor instanceof Expr.Product ? Trees.mapChildren(factor, RationalForm::withHalfAngles) : factor;
    }

    /** The same with its constant factor, as a solution for the right-hand side needs. */
    public Expr backExactly(Expr solution) {
        return Simplifier.of(Exprs.product(factor, substituted(solution)));
    }

    private Expr substituted(Expr solution) {
        return variable.equals(Exprs.X) ? solution : BackSubstitution.of(solution, variable);
    }

    @Override
    public Outcome.Found back(Outcome.Found found) {
        return back(found, this::back);
    }

    /** Whether a 2F1 in a basis for the operator has a real argument above 1, where it is not real, for the t that occur. */
    boolean runsAlongCut(Outcome.Found found) {
        boolean large = variable instanceof Expr.Call call
                && (call.function() == Expr.Fn.COSH || call.function() == Expr.Fn.COTH);
        Rational t = large ? Rational.of(11, 7) : Rational.of(3, 7);
        return Families.in(Exprs.sum(found.solutions())).stream()
                .anyMatch(f -> f.cuts().equals(Cut.BEYOND_ONE)
                        && RationalParts.of(f.argument())
                                .filter(z -> !z.denominator().evaluate(t).isZero()
                                        && Signs.isNegative(
                                                z.evaluate(t).negate().add(1)))
                                .isPresent());
    }

    /** Takes a basis back with no identity applied, which keeps every branch. */
    Outcome.Found backLiterally(Outcome.Found found) {
        return back(
                found, solution -> Simplifier.upToConstant(Exprs.product(factor, Composition.of(solution, variable))));
    }

    private Outcome.Found back(Outcome.Found found, UnaryOperator<Expr> map) {
        List<Expr> solutions = found.solutions().stream().map(map).toList();
        List<Text> assumptions = Stream.concat(found.assumptions().stream(), notConstant().stream())
                .distinct()
                .toList();
        return new Outcome.Found(found.method(), solutions, assumptions, () -> {
            List<Step> steps = new ArrayList<>(around(found.derivation().get()));
            List<Step.Block> blocks = new ArrayList<>(List.of(new Step.Prose(undoing())));
            for (int k = 0; k < solutions.size(); k++) {
                blocks.add(Step.math("%y_{" + (k + 1) + "} = %s", solutions.get(k)));
            }
            steps.add(new Step("Substituting back", blocks));
            return steps;
        });
    }

    private Text undoing() {
        Text text = variable.equals(Exprs.X)
                ? Text.of("Take these solutions")
                : Text.of("Put $%t = %s$ into these solutions", variable);
        return text.append(factor.equals(Exprs.ONE) ? Text.of("") : Text.of(", multiply them by $%s$", factor))
                .append(Text.of(", and simplify. Constant factors do not matter in a basis, so they are dropped."));
    }

    /** What keeps the new variable from being constant. */
    private List<Text> notConstant() {
        Scalar rate = Exprs.constantFactor(Differentiation.of(variable));
        return rate instanceof Parametric parametric
                ? parametric.numerator().factor().powers().stream()
                        .map(power -> Parametric.of(power.base()))
                        .filter(value -> !Transcendentals.parametersIn(value).isEmpty())
                        .map(value -> Text.of("$%s \\ne 0$", Exprs.of(value)))
                        .toList()
                : List.of();
    }

    /** The substitution, the equation that it gives, and some steps about that equation. */
    public List<Step> around(List<Step> inner) {
        Step equation = Step.of(
                UndeterminedCoefficients.characteristic(operator).isPresent()
                        ? "Constant coefficients"
                        : "Rational coefficients",
                Step.prose(
                        "Substitute, write each coefficient in terms of $%x$, and clear the denominators. The equation becomes"),
                Equations.display(operator, RationalFunction.ZERO, "%y"));
        return Stream.concat(
                        Stream.of(step()),
                        Stream.concat(Stream.of(equation), inner.stream())
                                .map(step -> variable.equals(Exprs.X) ? step : step.inNewVariable())
                                .map(step -> step.map(this::inUnknown)))
                .toList();
    }

    private Text inUnknown(Text text) {
        return factor.equals(Exprs.ONE) ? text : text.inNewUnknown();
    }

    @Override
    public Step step() {
        List<Step.Block> blocks = new ArrayList<>();
        if (!factor.equals(Exprs.ONE)) {
            blocks.add(
                    Step.prose(
                            "Take a factor out of the unknown. It is chosen so that the second highest derivative drops out of the equation for $%u$."));
            blocks.add(new Step.Display(Text.of("%y = ").append(Equations.combination(List.of(factor), k -> "%u"))));
        }
        if (!variable.equals(Exprs.X)) {
            Expr slope = Simplifier.of(Differentiation.of(variable));
            blocks.add(Step.prose("The coefficients become simpler in a new variable:"));
            blocks.add(Step.math("%t = %s", variable));
            blocks.add(Step.prose(
                    operator.order() > 2
                            ? "The chain rule gives the first two derivatives, and the higher ones likewise:"
                            : "The chain rule gives"));
            blocks.add(chainRule("\\frac{d%y}{d%x} = ", List.of(slope)));
            blocks.add(chainRule(
                    "\\frac{d^2%y}{d%x^2} = ",
                    List.of(Simplifier.of(Differentiation.of(slope)), Simplifier.of(Exprs.product(slope, slope)))));
            blocks.add(Step.prose("From here on, a prime is a derivative with respect to $%t$."));
        }
        return new Step(
                "The substitution",
                blocks.isEmpty() ? List.of(Step.prose("The functions in the coefficients cancel.")) : blocks);
    }

    private Step.Block chainRule(String derivative, List<Expr> weights) {
        return new Step.Display(inUnknown(Text.of(derivative)
                .append(Equations.combination(weights, k -> k == 0 ? "\\frac{d%y}{d%t}" : "\\frac{d^2%y}{d%t^2}"))));
    }
}
