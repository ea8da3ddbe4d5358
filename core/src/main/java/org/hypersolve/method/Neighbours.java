package org.hypersolve.method;

import java.util.List;
import java.util.Optional;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.Ladder;
import org.hypersolve.formula.ring.Form;
import org.hypersolve.formula.ring.Transcription;
import org.hypersolve.formula.ring.Translation;

/** Shortens a formula that holds more contiguous special functions than are independent. */
public final class Neighbours {
    private Neighbours() {}

    /** The formula in the lowest of each group of neighbours and its derivative, if that is shorter. */
    public static Expr reduced(Expr formula) {
        if (Families.in(formula).stream()
                                .filter(function -> function.equation().isPresent())
                                .distinct()
                                .count()
                        < 3
                || Trees.contains(formula, node -> node instanceof Expr.Integral)) {
            return formula;
        }
        try {
            Expr written = Transcription.of(
                    Translation.of(List.of(formula)).jet(formula, 0).get(0));
            Expr reduced = Collected.expanded(written).toExpr();
            // Radicals of parameters may come back in a spelling that the check cannot relate to the first.
            boolean better = Trees.size(reduced) < Trees.size(formula)
                    && ExactCheck.isZero(Exprs.sum(formula, Exprs.negate(reduced)));
            return better ? reduced : formula;
        } catch (Inexpressible noDerivative) {
            return formula;
        }
    }

    /** Two neighbours as a third, where their recurrence makes them one: z·D(ν) − D(ν + 1) is ν·D(ν − 1). */
    public static Expr merged(Expr formula) {
        List<Applied> functions = ladders(formula);
        if (functions.size() != 2
                || !functions.get(0).family().equals(functions.get(1).family())) {
            return formula;
        }
        return functions.stream()
                .map(f -> f.family().of(Facts.shifted(f.parameters(), -1), f.argument()))
                .filter(lower -> functions.stream().noneMatch(f -> f.formula().equals(lower)))
                .flatMap(lower -> asMultipleOf(lower, formula).stream())
                .findFirst()
                .orElse(formula);
    }

    private static List<Applied> ladders(Expr formula) {
        return Families.in(formula).stream()
                .filter(f -> f.family() instanceof Ladder && f.parameters().size() == 1)
                .distinct()
                .toList();
    }

    private static Optional<Expr> asMultipleOf(Expr function, Expr formula) {
        try {
            Translation translation = Translation.of(List.of(formula, function));
            Form weight = translation.of(formula).multiply(translation.ring().reciprocal(translation.of(function)));
            return weight.terms().stream()
                    .filter(term -> weight.terms().size() == 1)
                    .map(term -> Exprs.product(
                            Factored.of(term.coefficient(), List.of()),
                            Exprs.product(Transcription.factors(term.monomial()))))
                    .filter(factor -> ladders(factor).isEmpty())
                    .map(factor -> Exprs.product(factor, function))
                    .filter(single -> ExactCheck.isZero(Exprs.sum(formula, Exprs.negate(single))))
                    .findFirst();
        } catch (Inexpressible | ArithmeticException undefined) {
            return Optional.empty();
        }
    }
}
