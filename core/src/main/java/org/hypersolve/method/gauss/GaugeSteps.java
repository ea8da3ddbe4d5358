package org.hypersolve.method.gauss;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.Gauge;
import org.hypersolve.operator.IntegralBasis;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Singularity;

/** Tells the gauge step: the integral basis, the operator that was chosen, and the equation that it leads to. */
final class GaugeSteps {
    private GaugeSteps() {}

    static List<Step> of(SecondOrder equation, Gauge gauge) {
        List<Step> steps = new ArrayList<>();
        IntegralBasis.of(equation).ifPresent(basis -> steps.add(integralBasis(equation, basis)));
        NormalForm source = equation.normalForm();
        NormalForm target = gauge.target();
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(
                Step.prose(
                        "The functions $G(%y)$ satisfy a simpler equation, with the same monodromy. Among the combinations of the basis that leave the least"
                                + " exponent differences, $G$ is the one that grows least at infinity. It is written without its factor in front, which changes no difference."));
        Operator operator = Operator.ofPolynomials(
                Gauge.onSolutionsOf(equation, gauge.element()).polynomialCoefficients());
        blocks.add(operator("G", operator, equation.poles()));
        if (source.hasRationalDifferences() && target.hasRationalDifferences()) {
            blocks.add(Step.prose(
                    "It changes $\\operatorname{Covol}$ from $%s$ to $%s$."
                            + (target.covolume().signum() > 0 ? " No other gauge makes it positive." : ""),
                    Exprs.of(source.covolume()),
                    Exprs.of(target.covolume())));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (Singularity s : target.singularities()) {
            Text difference = s.constantDifferenceSquared()
                    .map(d -> Text.of(Exprs.of(new Radicals().sqrt(d))))
                    .orElse(Text.of("–"));
            rows.add(List.of(CommonSteps.place(s.place()), difference));
        }
        blocks.add(new Step.Table(List.of(Text.of("Point"), Text.of("New exponent difference")), rows));
        steps.add(new Step("The gauge", blocks));
        return steps;
    }

    private static Step integralBasis(SecondOrder equation, IntegralBasis basis) {
        List<Operator> elements = basis.normalised();
        return Step.of(
                "The integral basis",
                Step.prose(
                        "The operators $B$ for which $B(%y)$ has no pole at any finite point, for every solution $%y$, have"
                                + " this basis. It is normalised at infinity: no other basis grows less there."),
                operator("B_0", elements.get(0), equation.poles()),
                operator("B_1", elements.get(1), equation.poles()));
    }

    private static Step.Block operator(String name, Operator operator, List<Polynomial> known) {
        List<Polynomial> primitive = operator.polynomialCoefficients();
        RationalFunction scale = operator.leading().divide(RationalFunction.of(primitive.get(operator.order())));
        Expr factor = PowerProduct.of(scale, known).toExpr();
        if (operator.order() == 0) {
            return Step.math(name + " = %s", factor);
        }
        if (!CommonSteps.isShort(Exprs.of(primitive.get(0))) || !CommonSteps.isShort(Exprs.of(primitive.get(1)))) {
            return Step.prose("$" + name + "$ has coefficients of degree "
                    + primitive.get(1).degree() + ", too long to show.");
        }
        Expr b = Factored.of(RationalFunction.of(primitive.get(1)), known);
        Expr a = Exprs.of(primitive.get(0));
        Text text = Text.of(b instanceof Expr.Poly ? "\\left(%s\\right)\\partial" : "%s\\,\\partial", b);
        text = primitive.get(0).isZero() ? text : text.append(Text.of(" + \\left(%s\\right)", a));
        return new Step.Display(
                factor.equals(Exprs.ONE)
                        ? Text.of(name + " = ").append(text)
                        : Text.of(name + " = %s\\,\\Big[", factor).append(text).append(Text.of("\\Big]")));
    }
}
