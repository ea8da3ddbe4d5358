package org.hypersolve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hypersolve.Solved;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;

/** The general solution C₁y₁ + … + Cₙyₙ + y_p, in the order of the basis. */
final class GeneralFormula {
    /** Beyond this many characters, writing the formulas a second time would cost more than anyone gains. */
    private static final int LONGEST = 20_000;

    private GeneralFormula() {}

    static Optional<Expr> of(List<Expr> basis, Optional<Expr> inhomogeneous, Notation notation) {
        List<Expr> all = new ArrayList<>(basis);
        inhomogeneous.ifPresent(all::add);
        if (all.isEmpty() || all.stream().mapToLong(Trees::size).sum() > LONGEST) {
            return Optional.empty();
        }
        List<Expr> constants = constants(basis.size(), notation);
        List<Expr> components = IntStream.range(
                        0, Exprs.componentsOf(all.get(0)).size())
                .mapToObj(j -> combination(
                        constants,
                        all.stream().map(y -> Exprs.componentsOf(y).get(j)).toList()))
                .toList();
        return Optional.of(all.get(0) instanceof Expr.Tuple ? Exprs.tuple(components) : components.get(0));
    }

    /** The solutions that meet the conditions, where these leave constants free. */
    static Optional<Expr> ofFamily(Solved solved, Notation notation) {
        return solved.family().flatMap(family -> of(family.directions(), Optional.of(family.offset()), notation));
    }

    /** They take another letter if the problem has a C1 of its own. */
    private static List<Expr> constants(int count, Notation notation) {
        for (String letter = "C"; ; letter = letter.equals("C") ? "K" : letter + "K") {
            String prefix = letter;
            List<String> names =
                    IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).toList();
            if (names.stream().allMatch(name -> notation.unused(name).equals(name))) {
                return names.stream()
                        .map(name -> Exprs.of(Scalar.parameter(name)))
                        .toList();
            }
        }
    }

    /** Built as it stands, since {@link Exprs#sum} would gather C₁ and C₂x into one polynomial and reorder it. */
    private static Expr combination(List<Expr> constants, List<Expr> formulas) {
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < formulas.size(); i++) {
            Expr term = i < constants.size() ? Exprs.product(constants.get(i), formulas.get(i)) : formulas.get(i);
            if (!term.equals(Exprs.ZERO)) {
                terms.addAll(term instanceof Expr.Sum sum ? sum.terms() : List.of(term));
            }
        }
        return terms.size() > 1 ? new Expr.Sum(terms) : Exprs.sum(terms);
    }
}
