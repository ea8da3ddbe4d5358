package org.hypersolve.stage.sequence;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.term.NthTerm;
import org.hypersolve.formula.term.TermFormula;
import org.hypersolve.formula.term.TermFormulas;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.operator.DifferenceOperator;

/** Tells how a formula for the terms was found and checked. */
public final class TermSteps {
    private TermSteps() {}

    public static Step of(NthTerm term, RecursiveSequence sequence, String index, boolean guessed) {
        List<TermFormula> nodes = TermFormulas.nodes(term.formula());
        DifferenceOperator recurrence = sequence.recurrence();
        List<Step.Block> blocks = new ArrayList<>();
        if (term.formula() instanceof TermFormula.Cases cases) {
            blocks.add(Step.prose("The indices were split by their remainder on division by "
                    + cases.cases().size() + ". The terms of each class satisfy a recurrence of their own."));
        }
        if (hasConstantCoefficients(sequence)) {
            Polynomial characteristic = Polynomial.of(
                    recurrence.coefficients().stream().map(Polynomial::leading).toList());
            blocks.addAll(roots(characteristic, Exprs.of(Scalar.parameter(index))));
        } else {
            blocks.add(
                    Step.prose(
                            "A solution is hypergeometric if the ratio of consecutive terms is rational. The degrees of the"
                                    + " coefficients give the growth of such a solution, and the factors of the first and the last coefficient give its factorials."));
        }
        if (sequence.isForced()) {
            blocks.add(
                    Step.prose(
                            hasConstantCoefficients(sequence)
                                    ? "For the right-hand side, try a term of the same form with unknown constants. If its base is a"
                                            + " root, multiply that term by the index as often as the root is repeated. Where no such term fits, a sum takes its place."
                                    : "The right-hand side satisfies a recurrence of its own. Applying that removes it, and adds solutions of its shape."));
        }
        if (nodes.stream()
                .anyMatch(node -> node instanceof TermFormula.RunningSum || node instanceof TermFormula.Harmonic)) {
            blocks.add(
                    Step.prose(
                            "The terms are no combination of these. Divided by one of them, their differences satisfy a recurrence of"
                                    + " lower order, and summing its solution gives the terms back. Each sum was first tested for a closed form."));
        }
        blocks.add(Step.prose(
                "The first terms fix the constants. The formula was substituted into the " + (guessed ? "guessed " : "")
                        + "recurrence exactly and compared with the first terms, so it holds from the index "
                        + term.from() + " on"
                        + (guessed ? ", if the guess is right." : ".")));
        return new Step("The terms", blocks);
    }

    /** Then the formula for the terms owes nothing to the generating function, and a course finds it first. */
    public static boolean hasConstantCoefficients(RecursiveSequence sequence) {
        return sequence.recurrence().degree() == 0 && sequence.recurrence().order() > 0;
    }

    private static List<Step.Block> roots(Polynomial characteristic, Expr index) {
        List<List<Text>> rows = new ArrayList<>();
        for (Factor factor : Factoring.factor(characteristic)) {
            Polynomial p = factor.polynomial();
            Text root = p.degree() == 1
                    ? Text.of(Exprs.of(Extension.rootOf(p)))
                    : Text.of("each root of $%S$", Exprs.of(p.primitive()));
            rows.add(List.of(root, Text.of(String.valueOf(factor.multiplicity()))));
        }
        return List.of(
                Step.prose(
                        "The coefficients are constant, so try the powers $%t^{%s}$. Dividing by the lowest leaves the characteristic equation",
                        index),
                Step.math("%S = 0", Factored.shortest(characteristic)),
                new Step.Table(List.of(Text.of("Root $%t$"), Text.of("Multiplicity")), rows),
                Step.prose(
                        "Each root gives the solution $%t^{%s}$, and each repetition of it one more factor $%s$.",
                        index, index));
    }
}
