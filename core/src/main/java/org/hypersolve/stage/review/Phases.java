package org.hypersolve.stage.review;

import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;

/** Takes the phases out of sines and cosines, so that a value such as cos(arctan 2) is seen to be algebraic. */
final class Phases {
    private Phases() {}

    static Expr expanded(Expr formula) {
        Expr node = Trees.mapChildren(formula, Phases::expanded);
        if (!(node instanceof Expr.Call call) || (call.function() != Expr.Fn.COS && call.function() != Expr.Fn.SIN)) {
            return node;
        }
        Optional<Polynomial> argument = Collected.polynomial(call.argument());
        if (argument.isEmpty()) {
            return node;
        }
        Scalar phase = argument.get().coefficient(0);
        Expr rest = Exprs.of(argument.get().subtract(Polynomial.constant(phase)));
        Scalar cos = Transcendentals.call(Expr.Fn.COS, phase);
        Scalar sin = Transcendentals.call(Expr.Fn.SIN, phase);
        boolean cosine = call.function() == Expr.Fn.COS;
        return Exprs.sum(
                Exprs.scale(cosine ? cos : sin, Exprs.call(Expr.Fn.COS, rest)),
                Exprs.scale(cosine ? sin.negate() : cos, Exprs.call(Expr.Fn.SIN, rest)));
    }
}
