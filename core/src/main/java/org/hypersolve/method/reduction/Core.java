package org.hypersolve.method.reduction;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.check.Wronskians;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.Trees;
import org.hypersolve.method.Equations;
import org.hypersolve.method.Step;
import org.hypersolve.operator.Operator;

/** A monic operator of order two, which other methods solve. */
record Core(Operator operator) implements Reduction {
    @Override
    public Optional<Operator> core() {
        return Optional.of(operator);
    }

    @Override
    public List<Expr> basis(List<Expr> pair) {
        return pair;
    }

    /**
     * Variation of constants. Varying the constant of the first solution alone needs no more than Abel's formula, and is
     * taken if the exact Wronskian is not known, or if it is shorter.
     */
    @Override
    public Expr integrate(Expr side, List<Expr> pair) {
        Expr y1 = pair.get(0);
        Expr y2 = pair.get(1);
        Optional<Expr> both = Wronskians.of(y1, y2)
                .map(wronskian -> Exprs.sum(
                        Exprs.product(y2, Integration.of(Exprs.quotient(Exprs.product(y1, side), wronskian))),
                        Exprs.product(
                                Exprs.of(-1), y1, Integration.of(Exprs.quotient(Exprs.product(y2, side), wronskian)))))
                .map(Collected::tidy);
        if (both.isPresent() && isStandard(y1, y2, both.get())) {
            return both.get();
        }
        Expr inner = Integration.of(Exprs.quotient(Exprs.product(y1, side), abel()));
        Expr nested = Exprs.product(y1, Integration.of(Exprs.product(ratioSlope(y1), inner)));
        return both.map(formula -> Trees.shortest(formula, nested)).orElse(nested);
    }

    /** The textbook formula stands unless it needs integrals that the other may not. */
    private static boolean isStandard(Expr y1, Expr y2, Expr formula) {
        Predicate<Expr> isIntegral = node -> node instanceof Expr.Integral;
        boolean hyperexponential = Collected.of(y1).terms().keySet().stream()
                .allMatch(monomial -> RationalMultiples.slope(monomial).isPresent());
        return !Trees.contains(hyperexponential ? formula : y2, isIntegral);
    }

    /** A multiple of (y2/y1)', which is W/y1². */
    Expr ratioSlope(Expr y1) {
        return Exprs.product(abel(), Exprs.power(y1, Rational.of(-2)));
    }

    /** A multiple of the Wronskian. */
    Expr abel() {
        return Hyperexponential.expIntegral(operator.coefficient(1).negate(), List.of())
                .toExpr(new Radicals());
    }

    @Override
    public List<Step.Block> explain() {
        return List.of(Step.prose("A factor of order two:"), Equations.display(operator, RationalFunction.ZERO, "u"));
    }
}
