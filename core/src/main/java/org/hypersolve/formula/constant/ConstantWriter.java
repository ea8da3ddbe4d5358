package org.hypersolve.formula.constant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Generators;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;

/** Writes a scalar for a reader: its symbols by their definitions, with one exponential and one root in each term. */
public final class ConstantWriter {
    /** A longer polynomial is not factored. */
    private static final int MAX_FACTORED_TERMS = 40;

    private ConstantWriter() {}

    public static Expr formula(Scalar value) {
        if (!ConstantSymbols.occurIn(value) && Extension.in(value).size() < 2) {
            return Exprs.of(value);
        }
        Scalar frozen = ConstantSymbols.frozen(value);
        Map<String, Integer> shared = new TreeMap<>();
        Expr above = withoutShared(Parametric.numeratorOf(frozen), 1, shared);
        Expr below = withoutShared(Parametric.denominatorOf(frozen), -1, shared);
        return Exprs.quotient(Exprs.product(monomial(shared), above), below);
    }

    /** Moves the symbols that divide every term to the shared ones, and writes the rest. */
    private static Expr withoutShared(MultivariatePolynomial polynomial, int sign, Map<String, Integer> shared) {
        MultivariatePolynomial rest = polynomial;
        for (String name : polynomial.variables()) {
            int times = polynomial.terms().stream()
                    .mapToInt(term -> term.exponents().getOrDefault(name, 0))
                    .min()
                    .orElseThrow();
            if (times > 0 && ConstantSymbols.isSymbol(name)) {
                shared.put(name, sign * times);
                rest = rest.divideExactly(MultivariatePolynomial.variable(name).pow(times))
                        .orElseThrow();
            }
        }
        if (rest.size() > MAX_FACTORED_TERMS || !ConstantSymbols.occurIn(Parametric.of(rest))) {
            return sum(rest);
        }
        MultivariatePolynomial.Product product = rest.factor();
        List<Expr> factors = new ArrayList<>(List.of(Exprs.of(Rational.of(product.constant()))));
        product.powers().forEach(power -> factors.add(Exprs.power(sum(power.base()), Rational.of(power.exponent()))));
        MultivariatePolynomial content = MultivariatePolynomial.of(product.constant());
        Expr whole = Exprs.product(sum(content), sum(rest.divideExactly(content).orElseThrow()));
        return Trees.shortest(whole, Exprs.product(factors));
    }

    /** The terms gathered by their symbols, with one that has no minus sign first. */
    private static Expr sum(MultivariatePolynomial polynomial) {
        Map<Map<String, Integer>, Scalar> gathered = new LinkedHashMap<>();
        for (MultivariatePolynomial.Term term : polynomial.terms()) {
            Map<String, Integer> symbols = new TreeMap<>(term.exponents());
            symbols.keySet().removeIf(name -> !ConstantSymbols.isSymbol(name));
            Scalar coefficient = Rational.of(term.coefficient());
            for (Map.Entry<String, Integer> power : term.exponents().entrySet()) {
                if (!symbols.containsKey(power.getKey())) {
                    coefficient = coefficient.multiply(
                            Scalar.parameter(power.getKey()).pow(power.getValue()));
                }
            }
            gathered.merge(symbols, coefficient, Scalar::add);
        }
        List<Expr> terms = new ArrayList<>();
        gathered.forEach((symbols, coefficient) -> terms.add(Exprs.scale(coefficient, monomial(symbols))));
        terms.sort(Comparator.comparing(Signs::startsWithMinus));
        return Exprs.sum(terms);
    }

    private static Expr monomial(Map<String, Integer> symbols) {
        Deadline.checkIfCostly(1000L * symbols.size());
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        symbols.forEach(
                (name, times) -> powers.put(ConstantSymbols.definition(name).orElseThrow(), times));
        gatherTangents(powers, Expr.Fn.SIN, Expr.Fn.COS, Expr.Fn.TAN, Expr.Fn.COT);
        gatherTangents(powers, Expr.Fn.SINH, Expr.Fn.COSH, Expr.Fn.TANH, Expr.Fn.COTH);
        List<Expr> factors = new ArrayList<>();
        Scalar exponent = Rational.ZERO;
        Rational radicand = Rational.ONE;
        for (Map.Entry<Expr, Integer> power : powers.entrySet()) {
            Optional<Expr.Power> root = PowerValues.asPower(power.getKey());
            if (power.getKey() instanceof Expr.Call call && call.function() == Expr.Fn.EXP) {
                exponent = exponent.add(ConstantSymbols.operand(call).multiply(power.getValue()));
            } else if (root.isPresent()
                    && root.get().exponent().equals(Rational.HALF)
                    && ConstantSymbols.operand(root.get()) instanceof Rational r
                    && r.signum() > 0) {
                radicand = radicand.multiply(r.pow(power.getValue()));
            } else {
                factors.add(Exprs.power(written(power.getKey()), Rational.of(power.getValue())));
            }
        }
        factors.add(0, Exprs.of(new Radicals().sqrt(radicand)));
        factors.add(Exprs.call(Expr.Fn.EXP, formula(exponent)));
        return Exprs.product(factors);
    }

    private static void gatherTangents(
            Map<Expr, Integer> powers, Expr.Fn sine, Expr.Fn cosine, Expr.Fn tangent, Expr.Fn cotangent) {
        for (Expr node : List.copyOf(powers.keySet())) {
            if (node instanceof Expr.Call call && call.function() == sine) {
                Expr partner = new Expr.Call(cosine, call.argument());
                int times = powers.getOrDefault(call, 0);
                if (powers.getOrDefault(partner, 0) == -times) {
                    powers.keySet().removeAll(List.of(call, partner));
                    powers.put(new Expr.Call(times > 0 ? tangent : cotangent, call.argument()), Math.abs(times));
                }
            }
        }
    }

    /** A root of a parameter stays a power here: as a scalar it would be cleared from denominators. */
    private static Expr written(Expr definition) {
        if (definition instanceof Expr.Constant c && c.value() instanceof Algebraic generator) {
            return Parametric.namesIn(generator).isEmpty()
                    ? definition
                    : PowerValues.asPower(definition)
                            .map(ConstantWriter::written)
                            .or(() -> Generators.bySquareRoot(generator.extension())
                                    .map(ConstantWriter::formula))
                            .orElse(definition);
        }
        return Trees.mapChildren(definition, operand -> formula(((Expr.Constant) operand).value()));
    }
}
