package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.FunctionName;
import org.hypersolve.formula.family.discrete.Accumulation;
import org.hypersolve.formula.family.discrete.DefiniteSum;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** Reads a sum or a product over an index, in the notation of any system. */
record IndexedSums(Scope scope, String variable, boolean isProduct) {
    private static final int MOST_TERMS = 1_000;
    /** A later start would have to be checked index by index. */
    private static final int LATEST_START = 20;

    /** After the term come its index and two bounds, in a list, an equation or neither; PARI/GP has the term last. */
    Coefficient of(Node.Call call) {
        List<Node> parts = new ArrayList<>();
        call.children().forEach(part -> Antiderivatives.flatten(part, parts));
        if (call.children().get(0) instanceof Node.Relation) {
            Collections.rotate(parts, 1);
        }
        if (parts.size() == 3 && !isProduct) {
            return new PolynomialRoots(scope).sum(parts.get(0), parts.get(1), parts.get(2), variable);
        } else if (parts.size() != 4 || !(parts.get(1) instanceof Node.Name index) || index.isName(variable)) {
            throw call.unsupported(
                    "A sum or a product needs an index other than " + variable + ", and both its bounds.");
        } else {
            return of(parts.get(0), index.text(), parts.get(2), parts.get(3), call);
        }
    }

    private Coefficient of(Node term, String index, Node lower, Node upper, Node.Call call) {
        if (lower.mentions(variable)) {
            return definite(term, index, lower, upper, call);
        }
        int from = integer(evaluator(variable).coefficient(lower))
                .orElseThrow(() -> lower.unsupported("The lower bound must be an integer."));
        boolean infinite = Vocabulary.INFINITY.stream().anyMatch(upper::isName);
        Optional<Coefficient> to =
                infinite ? Optional.empty() : Optional.of(evaluator(variable).coefficient(upper));
        Optional<Integer> last = to.flatMap(IndexedSums::integer);
        if (last.isPresent()) {
            return writtenOut(term, index, from, last.get(), call);
        } else if (infinite || to.get().constant().isPresent()) {
            if (isProduct) {
                throw call.unsupported("A product must end at a number, or at a formula in " + variable + ".");
            }
            return new InfiniteSums(scope, variable, index).sum(term, from, to.flatMap(Coefficient::constant));
        }
        Limits.check(Math.abs(from), LATEST_START, "The lower bound", lower);
        if (!term.mentions(variable)) {
            return running(evaluator(index).coefficient(term), index, from, to.get(), call);
        }
        try {
            return isProduct
                    ? definite(term, index, lower, upper, call)
                    : new Kernels(scope, variable, index)
                            .separate(term).stream()
                                    .map(pair -> pair.outside()
                                            .multiply(running(pair.inside(), index, from, to.get(), call)))
                                    .reduce(Coefficient.ZERO, Coefficient::add);
        } catch (InputException inseparable) {
            return definite(term, index, lower, upper, call);
        }
    }

    private static Optional<Integer> integer(Coefficient bound) {
        return bound.number()
                .filter(n -> n.isInteger() && n.numerator().bitLength() < 24)
                .map(Rational::intValueExact);
    }

    private Coefficient writtenOut(Node term, String index, int from, int to, Node.Call call) {
        Limits.check(to - from + 1, MOST_TERMS, "The number of terms", call);
        Linear total = Linear.of(isProduct ? Coefficient.ONE : Coefficient.ZERO);
        for (int k = from; k <= to; k++) {
            Deadline.check();
            Linear next = evaluator(variable).value(term.with(index, new Node.Numeral(Rational.of(k), term.span())));
            total = isProduct ? Arithmetic.multiply(total, next, call) : Arithmetic.add(total, next, call);
        }
        return total.free();
    }

    /** For a term in the index alone. */
    Coefficient running(Coefficient term, String index, int from, Coefficient to, Located where) {
        Expr formula = term.formula();
        FunctionName spelling = spelling(formula, index, syntax -> String.valueOf(from), syntax -> "#z");
        return AnswerFunctions.discrete(
                new Accumulation(isProduct, formula, from, spelling), parameters(formula), to, where);
    }

    private Coefficient definite(Node term, String index, Node lower, Node upper, Node.Call call) {
        Expr formula = evaluator(index).coefficient(term).formula();
        FunctionName spelling = spelling(formula, index, printed(lower), printed(upper));
        // In a scope of its own, the index is not taken for a free constant.
        Scope inner = new Scope(scope.text(), scope.parameters().copy(), scope.field(), scope.notes(), true);
        DefiniteSum.Shape shape = new DefiniteSum.Shape(
                isProduct,
                index,
                variable,
                formula,
                new Evaluator(inner, variable, Evaluator.Unknowns.NONE)
                        .coefficient(term)
                        .formula(),
                evaluator(variable).coefficient(lower).formula(),
                evaluator(variable).coefficient(upper).formula());
        Map<Integer, Scalar> known = new TreeMap<>();
        IntFunction<Scalar> values = n -> {
            try {
                return known.computeIfAbsent(
                        n,
                        any -> evaluator(variable)
                                .constant(call.with(variable, new Node.Numeral(Rational.of(n), call.span()))));
            } catch (InputException undefined) {
                throw new Inexpressible("a sum without a value");
            }
        };
        return AnswerFunctions.discrete(
                new DefiniteSum(shape, values, spelling), parameters(formula), Coefficient.X, call);
    }

    private Function<Syntax, String> printed(Node bound) {
        Expr formula = evaluator(variable).coefficient(bound).formula();
        return syntax -> new Printer(variable, Transcendentals.parametersIn(formula)).print(formula, syntax);
    }

    /** Those of the term are the function's own, so that a free constant among them is seen. */
    private static List<Scalar> parameters(Expr term) {
        return Transcendentals.parametersIn(term).stream()
                .map(Scalar::parameter)
                .toList();
    }

    private FunctionName spelling(Expr term, String index, Function<Syntax, String> from, Function<Syntax, String> to) {
        Printer printer = new Printer(index, Transcendentals.parametersIn(term));
        return FunctionName.of(
                (isProduct ? "Product(" : "Sum(") + printer.print(term, Syntax.TEXT) + ", " + index + " = "
                        + from.apply(Syntax.TEXT) + ".." + to.apply(Syntax.TEXT) + ")",
                (isProduct ? "\\prod_{" : "\\sum_{") + Printer.name(index, Syntax.LATEX) + "="
                        + from.apply(Syntax.LATEX) + "}^{" + to.apply(Syntax.LATEX) + "}\\left["
                        + printer.print(term, Syntax.LATEX) + "\\right]");
    }

    private Evaluator evaluator(String name) {
        return new Evaluator(scope, name, Evaluator.Unknowns.NONE);
    }
}
