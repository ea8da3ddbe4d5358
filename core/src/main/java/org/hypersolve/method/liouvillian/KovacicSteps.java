package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.SecondOrder;

/** The derivation of a Liouvillian answer. */
final class KovacicSteps {
    /** A function of higher degree is not worth factoring for display. */
    private static final int MAX_SHOWN_DEGREE = 40;

    private KovacicSteps() {}

    static Step normalForm(SecondOrder equation) {
        List<Step.Block> blocks = new ArrayList<>();
        if (equation.p().isZero()) {
            blocks.add(Step.prose("With $Y = %y$ the equation is in the normal form $Y'' + JY = 0$."));
        } else {
            blocks.add(Step.prose("The substitution $%y = hY$ gives the normal form $Y'' + JY = 0$."));
            show(blocks, "h", Hyperexponential.rootOfWronskian(equation).toExpr(new Radicals()));
        }
        show(blocks, "J", equation.normalForm().invariant());
        return new Step("The normal form", blocks);
    }

    static Step exponential(ExponentialSolutions found) {
        return choice(
                "An exponential solution",
                "Kovacic's case 1 looks for a solution $Y = P \\exp \\int \\theta$ with a polynomial $P$."
                        + " Each singularity offers at most two terms for $\\theta$, and their exponents fix the bound"
                        + " $1 - \\sum e$ on the degree of $P$, which must be a natural number. This choice succeeds",
                found);
    }

    static Step secondChoice(ExponentialSolutions found) {
        return choice("The second solution", "Another choice of terms also succeeds", found);
    }

    private static Step choice(String title, String opening, ExponentialSolutions found) {
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose(opening + ", with the bound $" + found.degree() + "$."));
        List<List<Text>> rows = new ArrayList<>();
        for (PolarPart part : found.parts()) {
            Expr term = Factored.shortest(part.terms(), List.of(part.place().polynomial()));
            rows.add(List.of(
                    CommonSteps.place(part.place()),
                    CommonSteps.isShort(term) ? Text.of(term) : Text.of("too long to show"),
                    Text.of(Exprs.of(part.exponent()))));
        }
        if (!rows.isEmpty()) {
            blocks.add(new Step.Table(
                    List.of(
                            Text.of("Point"),
                            Text.of("Term of $\\theta$"),
                            Text.of("Exponent $e$, summed over conjugates")),
                    rows));
        }
        blocks.add(Step.prose("Linear algebra on the coefficients gives $P$."));
        show(blocks, "P", Exprs.of(found.polynomials().get(0).primitive()));
        return new Step(title, blocks);
    }

    static Step secondPolynomial(Polynomial second) {
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose("The same $\\theta$ admits a second polynomial, so every solution is exponential."));
        show(blocks, "P", Exprs.of(second.primitive()));
        return new Step("The second solution", blocks);
    }

    static Step reductionOfOrder(Antiderivative integral) {
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose("Reduction of order gives the second solution $Y \\int Y^{-2}$."));
        Expr value = integral.toExpr();
        if (Trees.contains(value, e -> e instanceof Expr.Integral)) {
            show(blocks, "Y^{-2}", integral.factor());
            blocks.add(Step.prose("No closed form was found for the integral, so it stays in the answer."));
        } else if (CommonSteps.isShort(value)) {
            blocks.add(Step.math("%s = %s", Exprs.integral(integral.factor()), value));
        }
        return new Step("The second solution", blocks);
    }

    static Step pair(Invariant product, SquareClass variance) {
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose(
                product.m() == 2
                        ? "Two exponential solutions need a new constant, but their product $I = Y_1 Y_2$ is rational"
                                + " and solves $I''' + 4JI' + 2J'I = 0$. This is Kovacic's case 1."
                        : "There is no exponential solution, but for two solutions $I = (Y_1 Y_2)^2$ is rational, and"
                                + " $z = Y_1 Y_2$ solves $z''' + 4Jz' + 2J'z = 0$. This is Kovacic's case 2."));
        show(blocks, "I", product.value());
        blocks.add(Step.prose("With $v = I'/(" + product.m() + "I)$, Riccati's equation gives"
                + " $Y'/Y = v \\pm \\sqrt{\\sigma}$, where $\\sigma = -v' - v^2 - J$."));
        show(
                blocks,
                "\\sigma",
                variance.root().square().multiply(variance.radicand()).multiply(variance.constant()));
        blocks.add(Step.prose("Integrating gives the solutions."
                + (Signs.isNegative(variance.constant()) ? " Their real and imaginary parts are taken." : "")));
        return new Step("A conjugate pair of solutions", blocks);
    }

    static Step finite(Invariant least, boolean gauged) {
        String group = least.m() == 12
                ? "the icosahedral group"
                : least.m() == 8 ? "the octahedral group" : "the tetrahedral group or its subgroup of order 4";
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(Step.prose((gauged ? "After the gauge below, a" : "A") + " product $I$ of " + least.m()
                + " solutions is rational. So the projective Galois group is " + group
                + ", and all solutions are algebraic. This is Kovacic's case 3."));
        show(blocks, "I", least.value());
        blocks.add(Step.prose("By Klein's theorem the equation is a pullback of a Gauss equation. The map is a"
                + " quotient of powers of the Hessian and the Jacobian of $I$."));
        return new Step("A finite Galois group", blocks);
    }

    private static void show(List<Step.Block> blocks, String name, RationalFunction value) {
        if (value.mapDegree() > MAX_SHOWN_DEGREE) {
            blocks.add(tooLong(name));
        } else {
            show(blocks, name, Factored.shortest(value, List.of()));
        }
    }

    private static void show(List<Step.Block> blocks, String name, Expr value) {
        blocks.add(CommonSteps.isShort(value) ? Step.math(name + " = %s", value) : tooLong(name));
    }

    private static Step.Block tooLong(String name) {
        return Step.prose("($" + name + "$ is too long to show.)");
    }
}
