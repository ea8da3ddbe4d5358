package org.hypersolve.check;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;

/** Finds the constants whose vanishing, at special values of the parameters, would make a basis dependent. */
public final class Degeneracy {
    private Degeneracy() {}

    /**
     * For a basis that passed the check: the constant factors of its Wronskian, given that each classical pair of special
     * functions is independent and has an argument that varies.
     */
    public static List<Scalar> constants(List<Expr> basis) {
        Translation translation = new Translation(basis);
        List<List<Form>> jets = new ArrayList<>();
        basis.forEach(solution -> jets.add(ExactCheck.jet(solution, basis.size() - 1, translation)));
        List<Scalar> constants = new ArrayList<>();
        translation.field().radicand().ifPresent(radicand -> constants.add(Polynomials.content(List.of(radicand))));
        translation.specials().forEach(special -> constants.add(content(List.of(special.slope()))));
        Form wronskian = Independence.wronskian(jets, translation, new ArrayList<>(translation.specials()));
        constants.add(
                content(wronskian.terms().stream().map(Form.Term::coefficient).toList()));
        return constants;
    }

    private static Scalar content(List<AlgebraicFunction> functions) {
        List<RationalFunction> coordinates = new ArrayList<>();
        functions.forEach(function -> coordinates.addAll(function.coordinates()));
        Polynomial denominator = RationalFunction.commonDenominator(coordinates).primitive();
        return Polynomials.content(
                coordinates.stream().map(c -> c.numeratorOver(denominator)).toList());
    }
}
