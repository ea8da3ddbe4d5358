package org.hypersolve.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.ring.Form;
import org.hypersolve.formula.ring.Translation;
import org.hypersolve.operator.Operator;

/**
 * Substitutes finished formulas into equations, in exact arithmetic. Special functions enter only through what their
 * families say of them, so a pass is a proof; with parameters, a proof for generic values. A formula that the check
 * cannot express fails.
 */
public final class ExactCheck {
    private ExactCheck() {}

    /** Whether the formulas solve a homogeneous system, are independent, and span its solutions. */
    public static boolean isBasis(LinearSystem system, List<Expr> solutions) {
        if (Jumps.apply(system, solutions)) {
            return Jumps.isBasis(system, solutions);
        }
        return proves(
                joined(solutions, system.formulas()),
                translation -> isBasis(Rows.of(system, translation), solutions, translation));
    }

    /** The same for L(y) = 0. */
    public static boolean isBasis(Operator operator, List<Expr> solutions) {
        return proves(
                solutions,
                translation -> isBasis(Rows.of(operator, RationalFunction.ZERO, translation), solutions, translation));
    }

    /** Whether the formulas solve a homogeneous system and are independent, however few they are. */
    public static boolean areIndependentSolutions(LinearSystem system, List<Expr> solutions) {
        return proves(
                joined(solutions, system.formulas()),
                translation -> areIndependentSolutions(Rows.of(system, translation), solutions, translation));
    }

    /** Whether the formula solves the system, with its right-hand sides; as a distribution, if it or they have steps. */
    public static boolean isSolution(LinearSystem system, Expr solution) {
        List<Expr> formulas = joined(List.of(solution), system.formulas());
        if (Jumps.apply(system, List.of(solution))) {
            return Jumps.isSolution(system, solution);
        }
        return proves(formulas, translation -> solves(Rows.of(system, translation), solution, translation));
    }

    /** Whether L(y) equals the right-hand side. */
    public static boolean isSolution(Operator operator, RationalFunction rightSide, Expr solution) {
        return proves(
                List.of(solution),
                translation -> solves(Rows.of(operator, rightSide, translation), solution, translation));
    }

    /** Whether the formula is proved to be zero. False says nothing. */
    public static boolean isZero(Expr formula) {
        return formula.equals(Exprs.ZERO) || isSolution(Operator.ONE, RationalFunction.ZERO, formula);
    }

    /** The number of independent solutions, if that can be proved. */
    public static OptionalInt dimension(LinearSystem system) {
        try {
            Translation translation = Translation.of(system.formulas());
            return Dimension.of(Rows.of(system, translation), translation);
        } catch (Inexpressible | ArithmeticException undefined) {
            return OptionalInt.empty();
        }
    }

    private static boolean isBasis(Rows rows, List<Expr> solutions, Translation translation) {
        return Dimension.of(rows, translation).equals(OptionalInt.of(solutions.size()))
                && areIndependentSolutions(rows, solutions, translation);
    }

    private static boolean areIndependentSolutions(Rows rows, List<Expr> solutions, Translation translation) {
        List<List<Form>> matrix = new ArrayList<>();
        for (Expr solution : solutions) {
            List<List<Form>> jets = rows.jets(solution, translation);
            if (!rows.holdFor(jets, translation)) {
                return false;
            }
            matrix.add(jets.stream()
                    .flatMap(jet -> jet.stream().limit(Math.max(jet.size() - 1, 1)))
                    .toList());
        }
        return Independence.holds(matrix, translation);
    }

    private static boolean solves(Rows rows, Expr solution, Translation translation) {
        return rows.holdFor(rows.jets(solution, translation), translation);
    }

    /** Special functions are known first by their equations. Their definitions cost more, and show further relations. */
    private static boolean proves(List<Expr> formulas, Predicate<Translation> proof) {
        return attempt(() -> proof.test(Translation.of(formulas)))
                || (formulas.stream()
                                .flatMap(formula -> Families.in(formula).stream())
                                .anyMatch(ExactCheck::hasAnotherDescription)
                        && attempt(() -> proof.test(Translation.byDefinitions(formulas))));
    }

    private static boolean hasAnotherDescription(Applied function) {
        return attempt(
                () -> function.family().lowerEquation(function.parameters()).isPresent()
                        || ((function.family().isPrimitive()
                                        || function.equation().isPresent())
                                && function.definition().isPresent()));
    }

    static boolean attempt(BooleanSupplier proof) {
        try {
            return proof.getAsBoolean();
        } catch (Inexpressible | ArithmeticException undefined) {
            return false;
        }
    }

    private static List<Expr> joined(List<Expr> first, List<Expr> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
