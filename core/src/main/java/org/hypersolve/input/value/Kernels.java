package org.hypersolve.input.value;

import java.util.Collections;
import java.util.List;
import org.hypersolve.formula.Expr.Fn;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.tree.Node;

/** Writes an integrand in t and x, such as sin(x − t)·f(t), as a sum of products of a function of each. */
record Kernels(Scope scope, String variable, String dummy) {
    /** @param inside a function of the dummy variable */
    record Pair(Coefficient outside, Coefficient inside) {
        Pair multiply(Pair other) {
            return new Pair(outside.multiply(other.outside), inside.multiply(other.inside));
        }

        Pair negate() {
            return new Pair(outside.negate(), inside);
        }
    }

    private static final int HIGHEST_POWER = 8;

    List<Pair> separate(Node node) {
        if (!node.mentions(variable) || dummy.equals(variable)) {
            return List.of(new Pair(Coefficient.ONE, evaluator(dummy).coefficient(node)));
        } else if (!node.mentions(dummy)) {
            return List.of(new Pair(evaluator(variable).coefficient(node), Coefficient.ONE));
        } else if (node instanceof Node.Negation negation) {
            return separate(negation.operand()).stream().map(Pair::negate).toList();
        } else if (node instanceof Node.Sum) {
            return node.children().stream()
                    .flatMap(term -> separate(term).stream())
                    .toList();
        } else if (node instanceof Node.Product) {
            return product((Node.Product) Quotients.marked(node, List.of(), variable, scope));
        } else if (node instanceof Node.Power power) {
            return power(power);
        } else if (node instanceof Node.Call call && call.children().size() == 1) {
            return addition(
                    FunctionNames.plain(call.name()).orElse(""), call.children().get(0), call);
        }
        throw mixed(node);
    }

    private List<Pair> product(Node.Product product) {
        List<Pair> result = List.of(new Pair(Coefficient.ONE, Coefficient.ONE));
        for (int i = 0; i < product.children().size(); i++) {
            Node factor = product.children().get(i);
            List<Pair> pairs = separate(factor);
            if (product.links().get(i) == Node.Link.OVER) {
                if (pairs.size() > 1) {
                    throw mixed(factor);
                }
                pairs = List.of(new Pair(
                        NamedFunctions.inverse(pairs.get(0).outside(), factor),
                        NamedFunctions.inverse(pairs.get(0).inside(), factor)));
            }
            result = multiply(result, pairs, product);
        }
        return result;
    }

    private List<Pair> power(Node.Power power) {
        if (power.base() instanceof Node.Name base && scope.parameters().takesAsEuler(base.text())) {
            return addition("exp", power.exponent(), power);
        }
        if (!power.base().mentions(variable) && !power.base().mentions(dummy)) {
            Pair exponents = apart(power.exponent(), power);
            Linear base = evaluator(variable).value(power.base());
            NamedFunctions named = new NamedFunctions(scope.field());
            return List.of(new Pair(
                    Arithmetic.power(base, exponents.outside(), named, power).free(),
                    Arithmetic.power(base, exponents.inside(), named, power).free()));
        }
        int times = power.exponent()
                .smallInteger()
                .filter(n -> n > 0 && n <= HIGHEST_POWER)
                .orElseThrow(() -> mixed(power));
        return Collections.nCopies(times, separate(power.base())).stream()
                .reduce((left, right) -> multiply(left, right, power))
                .orElseThrow();
    }

    private static List<Pair> multiply(List<Pair> left, List<Pair> right, Located where) {
        Limits.checkFunctionTerms((double) left.size() * right.size(), where);
        return left.stream()
                .flatMap(first -> right.stream().map(first::multiply))
                .toList();
    }

    /** The two terms of u(x) + v(t). */
    private Pair apart(Node argument, Node whole) {
        Coefficient u = Coefficient.ZERO;
        Coefficient v = Coefficient.ZERO;
        for (Pair pair : separate(argument)) {
            Coefficient term = pair.outside().multiply(pair.inside());
            if (pair.inside().constant().isPresent()) {
                u = u.add(term);
            } else if (pair.outside().constant().isPresent()) {
                v = v.add(term);
            } else {
                throw mixed(whole);
            }
        }
        return new Pair(u, v);
    }

    /** The addition theorem of the function, at u(x) + v(t). */
    private List<Pair> addition(String function, Node argument, Node whole) {
        Pair at = apart(argument, whole);
        return switch (function) {
            case "exp" -> List.of(of(Fn.EXP, Fn.EXP, at, whole));
            case "sin" -> List.of(of(Fn.SIN, Fn.COS, at, whole), of(Fn.COS, Fn.SIN, at, whole));
            case "cos" ->
                List.of(
                        of(Fn.COS, Fn.COS, at, whole),
                        of(Fn.SIN, Fn.SIN, at, whole).negate());
            case "sinh" -> List.of(of(Fn.SINH, Fn.COSH, at, whole), of(Fn.COSH, Fn.SINH, at, whole));
            case "cosh" -> List.of(of(Fn.COSH, Fn.COSH, at, whole), of(Fn.SINH, Fn.SINH, at, whole));
            default -> throw mixed(whole);
        };
    }

    private Pair of(Fn outer, Fn inner, Pair at, Located where) {
        NamedFunctions named = new NamedFunctions(scope.field());
        return new Pair(named.call(outer, at.outside(), where), named.call(inner, at.inside(), where));
    }

    private Evaluator evaluator(String name) {
        return new Evaluator(scope, name, Evaluator.Unknowns.NONE);
    }

    private InputException mixed(Node node) {
        return node.unsupported("In an integrand, " + variable + " and " + dummy
                + " may meet only in polynomials, exponentials, sines and cosines.");
    }
}
