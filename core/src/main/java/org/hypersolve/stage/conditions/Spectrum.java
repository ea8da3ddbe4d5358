package org.hypersolve.stage.conditions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.method.Text;

/**
 * The values of a parameter for which homogeneous conditions leave a solution that is not zero.
 *
 * @param condition a formula without the variable, which must vanish
 * @param sequences all the eigenvalues, mostly as one sequence; none if they are not explicit
 * @param zeros present if they are not explicit, but follow from the zeros of one function
 * @param assumptions the case of the parameters that was examined
 */
public record Spectrum(
        String parameter, Expr condition, List<Explicit> sequences, Optional<Zeros> zeros, List<Text> assumptions) {
    /**
     * Eigenvalues and eigenfunctions as formulas in the parameter {@link #symbol}, which runs through the zeros of a function.
     *
     * @param function a formula in the parameter z, whose zero at 0 does not count
     * @param isEven whether z and −z count as one
     */
    public record Zeros(String index, Expr function, boolean isEven, Expr eigenvalues, Expr eigenfunctions) {
        public Expr symbol() {
            return Exprs.of(Scalar.parameter("z_" + index));
        }

        /** The start of a sentence about the eigenfunctions. */
        public Text text(String parameter) {
            return Text.of(
                    "Let $%s$, for $%s = 1, 2, 3, \\dots$, run through the zeros of $%s$ other than $0$"
                            + (isEven ? ", with $z$ and $-z$ counted as one" : "")
                            + ". Then $%s = %s$, and the eigenfunctions are",
                    symbol(),
                    Exprs.of(Scalar.parameter(index)),
                    function,
                    Exprs.of(Scalar.parameter(parameter)),
                    eigenvalues);
        }
    }

    /**
     * Eigenvalues and eigenfunctions as formulas in an index, which runs through integers.
     *
     * @param from the first index; empty if there is none
     * @param below present if there are finitely many: the index stays less than this
     * @param eigenfunctions one, or more where the eigenvalues are multiple
     */
    public record Explicit(
            String index, OptionalInt from, Optional<Expr> below, Expr eigenvalues, List<Expr> eigenfunctions) {
        /** The values of the index, as TeX. */
        public Text range() {
            Expr n = Exprs.of(Scalar.parameter(index));
            if (from.isEmpty()) {
                return Text.of("%s = 0, \\pm 1, \\pm 2, \\dots", n);
            }
            int first = from.getAsInt();
            if (below.orElse(Exprs.X) instanceof Expr.Constant c && c.value() instanceof Rational bound) {
                int last = bound.ceiling().intValueExact() - 1;
                String between = last - first > 2 ? ", \\dots, " : last - first == 2 ? ", " + (first + 1) + ", " : ", ";
                return Text.of("%s = " + first + (last > first ? between + last : ""), n);
            }
            Text all = Text.of("%s = " + first + ", " + (first + 1) + ", " + (first + 2) + ", \\dots", n);
            return below.map(bound -> all.append(Text.of(" \\text{ with } %s < %s", n, bound)))
                    .orElse(all);
        }
    }
}
