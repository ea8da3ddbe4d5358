package org.hypersolve.formula.family.elementary;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.family.FunctionName;
import org.hypersolve.formula.print.Syntax;

/** Heaviside's step, and Dirac's impulse, which is its derivative. */
public enum Distribution implements ElementaryFamily {
    STEP,
    IMPULSE;

    @Override
    public Optional<Expr> derivative(List<Scalar> parameters, Expr z) {
        return Optional.of(ImpulseDerivative.of(this == STEP ? 0 : 1, z));
    }

    @Override
    public Optional<Ball> value(List<Ball> parameters, Ball z) {
        return Optional.of(z.sign() == 0 ? Ball.UNKNOWN : this == STEP && z.sign() > 0 ? Ball.ONE : Ball.ZERO);
    }

    @Override
    public FunctionName spelling() {
        return switch (this) {
            case STEP ->
                FunctionName.of("Heaviside(#z)", "\\operatorname{H}(#z)")
                        .in("Heaviside(#z)", Syntax.SYMPY, Syntax.MAPLE)
                        .sage("heaviside(#z)")
                        .mathematica("HeavisideTheta[#z]")
                        .maxima("unit_step(#z)")
                        .pari("(#z>0)");
            case IMPULSE ->
                FunctionName.of("DiracDelta(#z)", "\\delta(#z)")
                        .sympy("DiracDelta(#z)")
                        .sage("dirac_delta(#z)")
                        .maple("Dirac(#z)")
                        .mathematica("DiracDelta[#z]")
                        .maxima("delta(#z)");
        };
    }
}
