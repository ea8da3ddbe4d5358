package org.hypersolve.formula.family;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;

/**
 * The fact that F(z) and G(w) are independent when w is the given function of z. Their equations in z may differ by an
 * exp-product, so what does not vanish is ω = FG' − F'G + rFG, where r is half the difference p_G − p_F of the
 * coefficients of the first derivative. For two solutions of one equation ω is their Wronskian.
 *
 * @param value ω, with derivatives by z, as a formula in the two arguments; empty if it is only known not to be 0. Most checks do not ask for it.
 */
public record Pairing(RationalFunction argument, Supplier<Optional<Expr>> value) {
    public Pairing(RationalFunction argument, Optional<Expr> wronskian) {
        this(argument, () -> wronskian);
    }

    public Optional<Expr> wronskian() {
        return value.get();
    }

    /** A pair with one argument. */
    public static List<Pairing> of(Expr wronskian) {
        return List.of(new Pairing(RationalFunction.X, Optional.of(wronskian)));
    }
}
