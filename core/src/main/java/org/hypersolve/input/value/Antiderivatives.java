package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.input.tree.Node;

/** Reads an integral up to the variable, or an indefinite one, in the notation of any system. */
public final class Antiderivatives {
    private Antiderivatives() {}

    /** After the integrand come its variable and perhaps two bounds, in a list, an equation or neither. */
    static Coefficient of(Node.Call call, Scope scope, String variable) {
        List<Node> parts = new ArrayList<>();
        call.children().subList(1, call.children().size()).forEach(part -> flatten(part, parts));
        // Sage's hold=True keeps the integral inert.
        if (parts.size() > 2 && parts.get(parts.size() - 2).isName("hold")) {
            parts.subList(parts.size() - 2, parts.size()).clear();
        }
        boolean definite = parts.size() == 3 && parts.get(2).isName(variable);
        boolean indefinite = (parts.size() == 1 || parts.size() == 2)
                && parts.get(parts.size() - 1).isName(variable);
        if (!(definite || indefinite) || !(parts.get(0) instanceof Node.Name dummy)) {
            throw call.unsupported(
                    "An integral must be indefinite in " + variable + ", or run from a constant to " + variable + ".");
        }
        Node integrand = call.children().get(0);
        if (!definite && !dummy.isName(variable) && integrand.mentions(variable)) {
            throw call.unsupported("This integral needs a lower bound.");
        }
        Optional<Scalar> from = definite
                ? Optional.of(new Evaluator(scope, variable, Evaluator.Unknowns.NONE).constant(parts.get(1)))
                : Optional.empty();
        return new Kernels(scope, variable, dummy.text())
                .separate(integrand).stream()
                        .map(pair -> pair.outside()
                                .multiply(Coefficient.of(
                                        new Expr.Integral(pair.inside().formula(), from))))
                        .reduce(Coefficient.ZERO, Coefficient::add);
    }

    public static void flatten(Node node, List<Node> parts) {
        if (node instanceof Node.Items || node instanceof Node.Relation) {
            node.children().forEach(child -> flatten(child, parts));
        } else {
            parts.add(node);
        }
    }
}
