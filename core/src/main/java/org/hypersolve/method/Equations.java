package org.hypersolve.method;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Signs;
import org.hypersolve.operator.Operator;

/** Shows differential equations in a derivation. */
public final class Equations {
    private Equations() {}

    /** The equation operator(y) = side, with polynomial coefficients, for an unknown written in a template's TeX. */
    public static Step.Block display(Operator operator, RationalFunction side, String unknown) {
        List<RationalFunction> all = new ArrayList<>(operator.coefficients());
        all.add(0, side);
        List<Polynomial> cleared = new Operator(all).polynomialCoefficients();
        Text tex = Text.of("");
        for (int i = operator.order(); i >= 0; i--) {
            if (!cleared.get(i + 1).isZero()) {
                tex = tex.append(term(cleared.get(i + 1), i == operator.order()))
                        .append(Text.of(unknown + (i > 3 ? "^{(" + i + ")}" : "'".repeat(i))));
            }
        }
        return new Step.Display(tex.append(Text.of(" = %s", Factored.shortest(cleared.get(0)))));
    }

    private static Text term(Polynomial coefficient, boolean first) {
        Expr written = Factored.shortest(coefficient);
        boolean minus = Signs.startsWithMinus(Exprs.constantFactor(written));
        Expr size = minus ? Exprs.negate(written) : written;
        Text sign = Text.of(minus ? " - " : first ? "" : " + ");
        if (size.equals(Exprs.ONE)) {
            return sign;
        }
        boolean bare = size instanceof Expr.Product
                || size instanceof Expr.Power
                || size.equals(Exprs.X)
                || (size instanceof Expr.Constant c && c.value() instanceof Rational);
        return sign.append(Text.of(bare ? "%s\\," : "\\left(%s\\right)", size));
    }
}
