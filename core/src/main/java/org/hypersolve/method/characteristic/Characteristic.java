package org.hypersolve.method.characteristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.roots.ExplicitRoot;
import org.hypersolve.formula.roots.ExplicitRoots;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.method.liouvillian.Kovacic;
import org.hypersolve.operator.Normalised;
import org.hypersolve.operator.Operator;

/** Solves equations with constant coefficients, and Euler's, at any order: by the roots of one polynomial. */
public final class Characteristic {
    /** The solutions that belong to one root, or to one conjugate pair. */
    private record Mode(ExplicitRoot root, int multiplicity, List<Expr> solutions) {}

    private final Polynomial polynomial;
    private final Clock clock;
    private final List<Mode> modes = new ArrayList<>();

    private Characteristic(Polynomial polynomial, Clock clock) {
        this.polynomial = polynomial;
        this.clock = clock;
        ExplicitRoots roots = new ExplicitRoots(polynomial.coefficients());
        for (Factor factor : Factoring.factor(polynomial)) {
            for (ExplicitRoot root : roots.of(factor.polynomial())) {
                modes.add(new Mode(root, factor.multiplicity(), clock.solutions(root, factor.multiplicity())));
            }
        }
        modes.sort(Comparator.comparing((Mode mode) -> mode.root().isPair())
                .thenComparingInt(mode -> mode.root().real() instanceof Algebraic
                        ? Integer.MAX_VALUE
                        : Trees.size(mode.solutions().get(0)))
                .thenComparing(mode -> mode.root().real() instanceof Rational r ? r : Rational.ZERO));
    }

    /** A basis, not yet checked, if the monic operator is of one of the two kinds. */
    public static Optional<Outcome.Found> solve(Operator monic) {
        return clockOf(monic).flatMap(clock -> in(clock, monic));
    }

    /** The variable x, or the logarithm of x − c, if the operator has constant coefficients in it. */
    static Optional<Clock> clockOf(Operator monic) {
        Polynomial denominator = RationalFunction.commonDenominator(monic.coefficients());
        Polynomial q = denominator.divide(denominator.gcd(denominator.derivative()));
        boolean hasWeights = q.degree() <= 1
                && IntStream.range(0, monic.order())
                        .allMatch(k -> monic.coefficient(k)
                                .multiply(q.pow(monic.order() - k))
                                .isConstant());
        return hasWeights ? Optional.of(new Clock(q, RationalFunction.ZERO)) : Optional.empty();
    }

    /**
     * The same for their images under an exp-product and a Möbius map. Without its second term, such an operator goes on
     * with a constant over q^k, k places below the first; and the solutions have the factor q^((n − 1)/2).
     */
    public static Optional<Outcome.Found> solveTransformed(Operator monic) {
        int n = monic.order();
        Normalised normal = Normalised.of(monic);
        int k = IntStream.rangeClosed(2, n)
                .filter(weight -> !normal.ofWeight(weight).isZero())
                .findFirst()
                .orElse(n);
        Polynomial q =
                Polynomials.product(Factoring.squareFree(normal.ofWeight(k).denominator()).stream()
                        .map(factor -> factor.polynomial().pow(factor.multiplicity() / k))
                        .toList());
        if (q.degree() > 2 || !normal.ofWeight(k).multiply(q.pow(k)).isConstant()) {
            return Optional.empty();
        }
        RationalFunction half = RationalFunction.of(q).logarithmicDerivative().multiply(Rational.of(n - 1L, 2));
        return in(new Clock(q, normal.slope().add(half)), monic);
    }

    private static Optional<Outcome.Found> in(Clock clock, Operator monic) {
        return clock.polynomialOf(monic).map(polynomial -> new Characteristic(polynomial, clock).found());
    }

    private Outcome.Found found() {
        return new Outcome.Found(
                Kovacic.NAME,
                modes.stream().flatMap(mode -> mode.solutions().stream()).toList(),
                List.of(),
                () -> List.of(equationStep(), rootsStep()));
    }

    private Step equationStep() {
        String r = RootTexts.letter("r", polynomial);
        return Step.of("The characteristic equation", clock.trial(r), RootTexts.equation(polynomial, r));
    }

    private Step rootsStep() {
        List<Step.Block> blocks = new ArrayList<>();
        blocks.add(new Step.Table(
                List.of(Text.of("Root"), Text.of("Multiplicity"), Text.of("Solutions")),
                modes.stream()
                        .map(mode -> List.of(
                                RootTexts.of(mode.root()),
                                Text.of("$" + mode.multiplicity() + "$"),
                                RootTexts.list(mode.solutions())))
                        .toList()));
        blocks.add(0, Step.prose("Each root gives a solution, and these together are a basis:"));
        if (modes.stream().anyMatch(mode -> mode.root().isPair())) {
            blocks.add(
                    Step.prose(
                            "For a pair of complex roots, the real and the imaginary part of one solution are"
                                    + " taken. By Euler's formula $e^{i \\theta} = \\cos \\theta + i\\sin \\theta$, they hold the cosine and the sine."));
        }
        if (modes.stream().anyMatch(mode -> mode.multiplicity() > 1)) {
            blocks.add(Step.prose("Each repetition of a root gives one more factor $%s$.", clock.time()));
        }
        return new Step("The roots", blocks);
    }
}
