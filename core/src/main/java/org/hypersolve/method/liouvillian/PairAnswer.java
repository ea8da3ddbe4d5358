package org.hypersolve.method.liouvillian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.ElementaryIntegral;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.Logarithm;
import org.hypersolve.formula.Signs;
import org.hypersolve.method.Outcome;
import org.hypersolve.operator.SecondOrder;

/**
 * Writes two solutions that are conjugate over a quadratic extension, from the mean v and the variance e·f²D of their
 * logarithmic derivatives: Y = exp(∫v ± √e·∫f√D). Their zeros are gathered in a factor a ± b√(eD), and for negative e
 * the real and imaginary parts are taken.
 */
final class PairAnswer {
    private final Radicals radicals;
    private final Polynomial radicand;
    private final Scalar e;

    private PairAnswer(SquareClass variance, Radicals radicals) {
        this.radicals = radicals;
        this.radicand = variance.radicand();
        this.e = variance.constant();
    }

    /** For an invariant Y1·Y2 or (Y1·Y2)², where neither Y1'/Y1 nor Y2'/Y2 lies in K(x). */
    static Outcome.Found of(SecondOrder equation, Invariant product, Radicals radicals) {
        RationalFunction mean = product.mean();
        SquareClass variance =
                SquareClass.of(Invariant.variance(mean, equation.normalForm().invariant()));
        PairAnswer writer = new PairAnswer(variance, radicals);
        RationalFunction f = variance.root();
        Optional<Logarithm> zeros = Zeros.of(equation.normalForm(), variance);
        Polynomial norm = zeros.map(Logarithm::norm).orElse(Polynomial.ONE);
        Hyperexponential common = Hyperexponential.expIntegral(
                mean.subtract(equation.p()
                        .add(RationalFunction.of(norm.derivative(), norm))
                        .multiply(Rational.HALF)),
                equation.poles());
        ElementaryIntegral phase = ElementaryIntegral.of(
                zeros.map(z -> f.subtract(z.slope())).orElse(f), variance.radicand(), equation.poles(), radicals);
        List<Expr> solutions = Signs.isNegative(variance.constant())
                ? writer.oscillating(common, zeros, phase)
                : writer.exponential(common, zeros, phase);
        return new Outcome.Found(
                Kovacic.NAME,
                solutions,
                List.of(),
                () -> List.of(KovacicSteps.normalForm(equation), KovacicSteps.pair(product, variance)));
    }

    private List<Expr> exponential(Hyperexponential common, Optional<Logarithm> zeros, ElementaryIntegral phase) {
        Scalar root = radicals.sqrt(e);
        List<Expr> solutions = new ArrayList<>();
        for (Scalar k : List.of(root, root.negate())) {
            Expr factor = zeros.map(z -> z.binomial(k.multiply(z.weight()))).orElse(Exprs.ONE);
            solutions.add(Exprs.withOneExponential(Exprs.product(factor, phase.exp(k, common, radicals))));
        }
        return solutions;
    }

    private List<Expr> oscillating(Hyperexponential common, Optional<Logarithm> zeros, ElementaryIntegral phase) {
        Scalar size = radicals.sqrt(e.negate());
        Scalar k = Signs.startsWithMinus(phase.angle(size, radicals)) ? size.negate() : size;
        Expr angle = Exprs.named("\\varphi", phase.angle(k, radicals));
        Expr cos = Exprs.call(Expr.Fn.COS, angle);
        Expr sin = Exprs.call(Expr.Fn.SIN, angle);
        Expr real = zeros.map(z -> Factored.shortest(z.a())).orElse(Exprs.ONE);
        Expr imaginary = zeros.map(z -> Exprs.product(
                        Exprs.of(k.multiply(z.weight())), Factored.shortest(z.b()), Exprs.sqrt(Exprs.of(radicand))))
                .orElse(Exprs.ZERO);
        Expr front = common.toExpr(radicals);
        if (Signs.startsWithMinus(Exprs.constantFactor(real))) {
            real = Exprs.negate(real);
            imaginary = Exprs.negate(imaginary);
        }
        return List.of(
                Exprs.product(front, Exprs.sum(Exprs.product(real, cos), Exprs.negate(Exprs.product(imaginary, sin)))),
                Exprs.product(front, Exprs.sum(Exprs.product(real, sin), Exprs.product(imaginary, cos))));
    }
}
