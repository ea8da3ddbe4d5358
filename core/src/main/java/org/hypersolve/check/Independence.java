package org.hypersolve.check;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;

/**
 * Proves that a Wronskian is not zero, by showing it to be a single term whose factors cannot vanish. For a classical
 * pair F, G the derivative G' is first eliminated in favour of their own Wronskian.
 */
final class Independence {
    private Independence() {}

    /** The jets are the solutions, each with its derivatives up to one below their number. */
    static boolean holds(List<List<Form>> jets, Translation translation) {
        List<Translation.Special> unpaired = new ArrayList<>(translation.specials());
        Form wronskian = wronskian(jets, translation, unpaired);
        if (unpaired.size() == 1 && wronskian.terms().size() == 2) {
            return isNonzeroFirstOrder(wronskian, unpaired.get(0));
        }
        // Variation of constants divides by the value of a pair's Wronskian, so a symbol for it may not be enough.
        return isNonzeroTerm(wronskian)
                || (jets.size() > 2
                        && isNonzeroTerm(
                                Wronskians.reduce(determinant(withoutPlainRows(jets), translation.field()), translation)
                                        .withoutInvertedSums()));
    }

    private static boolean isNonzeroTerm(Form form) {
        return form.terms().size() == 1 && cannotVanish(form.terms().get(0));
    }

    /** The Wronskian in terms of those of the classical pairs, which are taken out of the list. */
    static Form wronskian(List<List<Form>> jets, Translation translation, List<Translation.Special> unpaired) {
        Form wronskian = determinant(withoutPlainRows(jets), translation.field());
        for (Translation.Special f : translation.specials()) {
            for (Translation.Special g : translation.specials()) {
                if (unpaired.contains(f)
                        && unpaired.contains(g)
                        && SpecialFunctions.areIndependent(f.function(), f.z(), g.function(), g.z())) {
                    Atom omega = new Atom.Wronskian(f.function(), g.function());
                    wronskian = eliminate(wronskian, f, g, Form.of(translation.field(), omega, Rational.ONE));
                    unpaired.removeAll(List.of(f, g));
                }
            }
        }
        return wronskian.withoutInvertedSums();
    }

    /** Beside an elementary solution the Wronskian is m·(F' + rF). For a rational r, it vanishes only if F'/F is rational. */
    private static boolean isNonzeroFirstOrder(Form wronskian, Translation.Special f) {
        Atom value = new Atom.Special(f.function(), false);
        Atom derivative = new Atom.Special(f.function(), true);
        int index = wronskian.terms().get(0).monomial().exponent(value).isOne() ? 0 : 1;
        Monomial ofValue = wronskian.terms().get(index).monomial().times(value, Rational.of(-1));
        Form.Term other = wronskian.terms().get(1 - index);
        Form.Term m = new Form.Term(other.coefficient(), other.monomial().times(derivative, Rational.of(-1)));
        return cannotVanish(m)
                && ofValue.ratioTo(m.monomial())
                        .map(ratio -> ratio.multiply(
                                        wronskian.terms().get(index).coefficient())
                                .divide(m.coefficient()))
                        .filter(AlgebraicFunction::isRational)
                        .isPresent()
                && SpecialFunctions.hasIrrationalLogarithmicDerivative(f.function(), f.z());
    }

    /** Substitutes for G' from ω = FG' − F'G + rFG, with r = (p_G − p_F)/2. */
    static Form eliminate(Form form, Translation.Special f, Translation.Special g, Form omega) {
        FunctionField field = form.field();

        Form overF = Form.of(field, new Atom.Special(f.function(), false), Rational.of(-1));
        Form derivativeOfF = Form.of(field, new Atom.Special(f.function(), true), Rational.ONE)
                .multiply(f.slope());
        Form valueOfG = Form.of(field, new Atom.Special(g.function(), false), Rational.ONE);
        AlgebraicFunction r = g.p().get().subtract(f.p().get()).multiply(Rational.HALF);
        Form derivativeOfG =
                omega.add(derivativeOfF.multiply(valueOfG)).multiply(overF).subtract(valueOfG.multiply(r));
        return form.substitute(
                new Atom.Special(g.function(), true),
                derivativeOfG.multiply(g.slope().inverse()));
    }

    private static boolean cannotVanish(Form.Term term) {
        for (Atom atom : term.monomial().exponents().keySet()) {
            if (atom instanceof Atom.Special
                    || (atom instanceof Atom.Primitive p && !isNonzeroConstant(p.function()))
                    || (atom instanceof Atom.Base b && !isNonzeroTerm(b.value()))) {
                return false;
            }
        }
        // Dependent generators would leave zero divisors, and those have no inverse.
        AlgebraicFunction c = term.coefficient();
        return !(c.field().degree() == 2 ? c.inverse() : c).isZero();
    }

    /** The constants of the classical Wronskians: π, Γ(a) away from its poles, and sin(νπ) for ν not an integer. */
    private static boolean isNonzeroConstant(Expr constant) {
        if (!(constant instanceof Expr.Call call)) {
            return constant instanceof Expr.Pi;
        }
        Scalar factor = Exprs.constantFactor(call.argument());
        return switch (call.function()) {
            case GAMMA ->
                call.argument() instanceof Expr.Constant
                        && !(factor instanceof Rational r && r.isInteger() && r.signum() <= 0);
            case SIN -> call.argument().equals(Exprs.scale(factor, new Expr.Pi())) && !factor.isInteger();
            default -> false;
        };
    }

    /**
     * Gaussian elimination on pivots that cannot vanish, down to two rows. It takes out the solutions of first-order
     * factors, and with them the integrals that they brought.
     */
    private static List<List<Form>> withoutPlainRows(List<List<Form>> matrix) {
        for (int i = 0; matrix.size() > 2 && i < matrix.size(); i++) {
            List<Form> pivot = matrix.get(i);
            Form first = pivot.get(0);
            if (isNonzeroTerm(first)) {
                Form inverse = first.pow(-1);
                List<List<Form>> rest = new ArrayList<>(matrix);
                rest.remove(i);
                rest.replaceAll(row -> cleared(row, pivot, row.get(0).multiply(inverse)));
                return withoutPlainRows(rest);
            }
        }
        return matrix;
    }

    /** The row less a multiple of the pivot row, without the first column. */
    private static List<Form> cleared(List<Form> row, List<Form> pivot, Form multiple) {
        List<Form> cleared = new ArrayList<>();
        for (int j = 1; j < row.size(); j++) {
            cleared.add(row.get(j).subtract(pivot.get(j).multiply(multiple)));
        }
        return cleared;
    }

    /** Expands by minors, one row at a time, computing each minor once. */
    private static Form determinant(List<List<Form>> matrix, FunctionField field) {
        int n = matrix.size();
        List<Form> minors = new ArrayList<>(List.of(Form.of(field.element(Rational.ONE))));
        for (int columns = 1; columns < 1 << n; columns++) {
            List<Form> row = matrix.get(Integer.bitCount(columns) - 1);
            Form minor = Form.zero(field);
            for (int j = 0; j < n; j++) {
                if ((columns >> j & 1) != 0) {
                    Form product = row.get(j).multiply(minors.get(columns ^ (1 << j)));
                    minor = Integer.bitCount(columns >> j) % 2 == 1 ? minor.add(product) : minor.subtract(product);
                }
            }
            minors.add(minor);
        }
        return minors.get(minors.size() - 1);
    }
}
