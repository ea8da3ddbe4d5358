package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.discrete.TermRatio;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.tree.Node;

/** Reads a series as a pFq, where each term is the one before times a function of the variable and a rational one of the index. */
record InfiniteSums(Scope scope, String variable, String index) {
    private static final int MOST_LEADING_ZEROS = 8;

    private record Ratio(Coefficient ofVariable, RationalFunction ofIndex) {
        static final Ratio ONE = new Ratio(Coefficient.ONE, RationalFunction.ONE);

        Ratio multiply(Ratio other) {
            return new Ratio(ofVariable.multiply(other.ofVariable), ofIndex.multiply(other.ofIndex));
        }

        Ratio pow(int exponent) {
            return new Ratio(ofVariable.pow(exponent), ofIndex.pow(exponent));
        }
    }

    /** A last index is allowed where the terms vanish after it. */
    Coefficient sum(Node term, int from, Optional<Scalar> last) {
        Ratio ratio = ratio(Quotients.marked(term, List.of(), variable, scope));
        if (last.isPresent()
                && !ratio.ofIndex().numerator().evaluate(last.get()).isZero()) {
            throw term.unsupported("A sum that ends at a parameter is read only if its terms vanish after that.");
        }
        for (int start = from; start < from + MOST_LEADING_ZEROS; start++) {
            Coefficient first = evaluator(variable)
                    .coefficient(term.with(index, new Node.Numeral(Rational.of(start), term.span())));
            if (!first.isZero()) {
                return first.multiply(series(ratio, start, last.isPresent(), term));
            }
        }
        throw refusal(term);
    }

    private Coefficient series(Ratio ratio, int start, boolean ends, Node term) {
        RationalFunction step = ratio.ofIndex()
                .compose(RationalFunction.of(Polynomial.of(start, 1)))
                .multiply(RationalFunction.of(Polynomial.of(1, 1)));
        List<Scalar> upper = parameters(step.numerator(), term);
        List<Scalar> lower = parameters(step.denominator(), term);
        // A term that is zero may be followed by others that are not, so a series must not seem to end or to restart.
        if ((upper.size() > lower.size() + 1 && !ends)
                || Stream.concat(upper.stream(), lower.stream()).anyMatch(Facts::isNonPositiveInteger)
                || ratio.ofVariable().constant().isPresent()) {
            throw refusal(term);
        }
        Scalar scale = step.numerator().leading().divide(step.denominator().leading());
        scope.notes().add("A series is read as the hypergeometric function that it defines.");
        return Coefficient.of(Exprs.hypergeometric(
                upper, lower, ratio.ofVariable().multiply(Coefficient.of(scale)).formula()));
    }

    private List<Scalar> parameters(Polynomial polynomial, Node term) {
        Limits.checkParameters(polynomial.degree(), term);
        List<Scalar> parameters = new ArrayList<>();
        for (Factor factor : polynomial.degree() < 1 ? List.<Factor>of() : Factoring.factor(polynomial)) {
            if (factor.polynomial().degree() != 1) {
                throw refusal(term);
            }
            parameters.addAll(Collections.nCopies(
                    factor.multiplicity(), Extension.rootOf(factor.polynomial()).negate()));
        }
        return parameters;
    }

    private Ratio ratio(Node node) {
        if (!node.mentions(index)) {
            return Ratio.ONE;
        } else if (node instanceof Node.Negation negation) {
            return ratio(negation.operand());
        } else if (node instanceof Node.Product product) {
            return IntStream.range(0, product.children().size())
                    .mapToObj(i ->
                            ratio(product.children().get(i)).pow(product.links().get(i) == Node.Link.OVER ? -1 : 1))
                    .reduce(Ratio.ONE, Ratio::multiply);
        } else if (node instanceof Node.Power power
                && !power.base().mentions(index)
                && !power.exponent().mentions(variable)) {
            Coefficient exponent = evaluator(index).coefficient(power.exponent());
            Polynomial linear = exponent.rational().numerator();
            Linear base = evaluator(variable).value(power.base());
            if (!exponent.isPolynomial() || linear.degree() != 1 || base.free().isZero()) {
                throw refusal(node);
            }
            return new Ratio(
                    Arithmetic.power(base, Coefficient.of(linear.leading()), new NamedFunctions(scope.field()), node)
                            .free(),
                    RationalFunction.ONE);
        } else if (node.mentions(variable)) {
            throw refusal(node);
        }
        try {
            return new Ratio(
                    Coefficient.ONE,
                    TermRatio.of(evaluator(index).coefficient(node).formula()));
        } catch (Inexpressible notHypergeometric) {
            throw refusal(node);
        }
    }

    private InputException refusal(Node node) {
        return node.unsupported("An infinite sum is read only if it is a convergent hypergeometric series in "
                + variable + ": a product of powers, factorials and rational functions of " + index + ".");
    }

    private Evaluator evaluator(String name) {
        return new Evaluator(scope, name, Evaluator.Unknowns.NONE);
    }
}
