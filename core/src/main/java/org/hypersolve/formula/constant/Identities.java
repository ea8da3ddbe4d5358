package org.hypersolve.formula.constant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Generators;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;

/** The relations between symbols, of which the algebra knows nothing. They can prove that a constant is zero. */
public final class Identities {
    /** Merging the powers of a root may bring out the symbols beneath it, to this depth. */
    private static final int ROUNDS = 3;

    private Identities() {}

    /**
     * Writes waves by exponentials, logarithms by primes and Γ by as few values as can be. Products of these, once merged,
     * are independent in all but rare cases. False says nothing.
     */
    public static boolean isZero(Scalar value) {
        if (value instanceof Rational) {
            return value.isZero();
        }
        if (Extension.holdsSiblings(Polynomial.constant(value)) && vanishesAtDistinctRoots(value)) {
            return true;
        }
        Scalar rest = numerator(value).evaluate(Identities::expanded);
        for (int round = 0; round < ROUNDS && !(rest instanceof Rational); round++) {
            rest = merged(numerator(rest));
        }
        return rest.isZero();
    }

    /** A root that differs from some of its siblings is one of their polynomial divided by their linear factors. */
    private static boolean vanishesAtDistinctRoots(Scalar value) {
        if (!(value instanceof Algebraic a)) {
            return value.isZero();
        }
        Polynomial whole = a.extension().minimalPolynomial();
        Polynomial modulus = whole;
        for (int k = 0; a.extension().index().isPresent() && k < whole.degree(); k++) {
            Extension sibling = Extension.indexed(whole, k);
            if (sibling.compareTo(a.extension()) < 0) {
                modulus = modulus.divideWithRemainder(Polynomial.withRoot(sibling.generator()))
                        .quotient();
            }
        }
        return a.polynomial().divideWithRemainder(modulus).remainder().coefficients().stream()
                .allMatch(Identities::vanishesAtDistinctRoots);
    }

    /** The value with each square root of a number as a product of i and roots of primes, which are independent. */
    public static Scalar canonical(Scalar value) {
        if (!(value instanceof Algebraic a)) {
            return value;
        }
        Scalar generator = Generators.bySquareRoot(a.extension())
                .map(Identities::canonical)
                .or(() -> a.extension()
                        .radicand()
                        .filter(radicand ->
                                radicand instanceof Rational && !a.extension().equals(Extension.I))
                        .filter(radicand -> a.extension().index().isEmpty())
                        .map(radicand -> PowerValues.power(radicand, Rational.HALF)))
                .orElse(a.extension().generator());
        return a.polynomial().map(Identities::canonical).evaluate(generator);
    }

    /**
     * The shortest form found by merging powers, by cos² + sin² = 1 and by clearing roots from the denominator. It is
     * {@link ConstantSymbols#frozen}, and its denominator vanishes only if the given one does.
     */
    public static Scalar simplified(Scalar value) {
        Scalar best = ConstantSymbols.frozen(value);
        if (!ConstantSymbols.occurIn(best)) {
            return best;
        }
        best = onBothParts(best, Identities::merged);
        for (String name : Parametric.namesIn(best)) {
            for (Map.Entry<String, Scalar> square : squares(name).entrySet()) {
                best = shorter(best, onBothParts(best, part -> reduced(part, square.getKey(), square.getValue())));
            }
        }
        Scalar denominator = merged(Parametric.denominatorOf(best));
        if (denominator instanceof Algebraic && isNumberInSquareRoots(denominator)) {
            Scalar cleared = merged(Parametric.numeratorOf(best)).divide(denominator);
            best = Summand.of(denominator).size() == 1
                            || Parametric.namesIn(cleared).isEmpty()
                    ? ConstantSymbols.frozen(cleared)
                    : best;
        }
        return best;
    }

    /** Whether a frozen value is written in square roots of numbers alone. */
    public static boolean isFrozenNumber(Scalar frozen) {
        return Parametric.namesIn(frozen).stream()
                .map(name -> PowerValues.thawed(Scalar.parameter(name)))
                .allMatch(Identities::isNumberInSquareRoots);
    }

    /** The value with its generators in the place of their symbols. */
    public static Scalar thawed(Scalar frozen) {
        return frozen instanceof Parametric p ? p.evaluate(name -> PowerValues.thawed(Scalar.parameter(name))) : frozen;
    }

    /**
     * A number in roots of primes, written in the square roots that other constants have. Beside √15, the product √3·√5
     * would make zero divisors.
     */
    public static Scalar inRootsOf(List<Scalar> others, Scalar number) {
        Radicals field = new Radicals();
        others.stream()
                .flatMap(other -> Extension.in(other).stream())
                .distinct()
                .map(Extension::generator)
                .filter(Identities::isNumberInSquareRoots)
                .forEach(root -> field.include(Polynomial.constant(root)));
        Scalar sum = Rational.ZERO;
        for (Summand summand : Summand.of(number)) {
            Scalar unit = summand.unit();
            Scalar root = field.sqrtInField(unit.square()).orElse(unit);
            sum = sum.add((canonical(root).equals(canonical(unit)) ? root : root.negate()).multiply(summand.weight()));
        }
        return sum;
    }

    /** A frozen value in lowest terms, if it is a number in square roots; as symbols, their powers would pile up. */
    public static Scalar reducedIfNumber(Scalar frozen) {
        return isFrozenNumber(frozen) ? ConstantSymbols.frozen(thawed(frozen)) : frozen;
    }

    /** Whether the value lies in a field whose generators are known to be independent. */
    private static boolean isNumberInSquareRoots(Scalar canonical) {
        return Parametric.namesIn(canonical).isEmpty()
                && Extension.in(canonical).stream()
                        .allMatch(root -> root.index().isEmpty()
                                && root.radicand()
                                        .filter(d -> d instanceof Rational)
                                        .isPresent());
    }

    /** The polynomial with its generators thawed, and in each term one exponential and one power of each base. */
    public static Scalar merged(MultivariatePolynomial polynomial) {
        Scalar sum = Rational.ZERO;
        for (MultivariatePolynomial.Term term : polynomial.terms()) {
            Deadline.check();
            Scalar product = Rational.of(term.coefficient());
            Scalar exponent = Rational.ZERO;
            Map<Scalar, Scalar> powers = new LinkedHashMap<>();
            for (Map.Entry<String, Integer> factor : term.exponents().entrySet()) {
                Expr definition = ConstantSymbols.definition(factor.getKey()).orElse(Exprs.ONE);
                Optional<Expr.Power> power = PowerValues.asPower(definition);
                int times = factor.getValue();
                if (power.isPresent()) {
                    powers.merge(
                            ConstantSymbols.operand(power.get()),
                            power.get().exponent().multiply(times),
                            Scalar::add);
                } else if (definition instanceof Expr.Call call && call.function() == Expr.Fn.EXP) {
                    exponent = exponent.add(ConstantSymbols.operand(call).multiply(times));
                } else {
                    product = product.multiply(canonical(PowerValues.thawed(Scalar.parameter(factor.getKey())))
                            .pow(times));
                }
            }
            for (Map.Entry<Scalar, Scalar> power : powers.entrySet()) {
                product = product.multiply(PowerValues.power(power.getKey(), power.getValue()));
            }
            sum = sum.add(product.multiply(ExponentialValues.exp(exponent)));
        }
        return sum;
    }

    /** The value with its waves written by exponentials and Γ by as few values as can be, so that more of it cancels. */
    public static Scalar expanded(Scalar value) {
        return ConstantSymbols.frozen(value) instanceof Parametric quotient
                ? onBothParts(quotient.evaluate(Identities::expanded), Identities::merged)
                : value;
    }

    /** The numerator of the value, with its waves written by exponentials. */
    public static MultivariatePolynomial inExponentials(Scalar value) {
        Scalar expanded = numerator(value).evaluate(Identities::expanded);
        return numerator(merged(numerator(expanded)));
    }

    private static MultivariatePolynomial numerator(Scalar value) {
        return Parametric.numeratorOf(ConstantSymbols.frozen(value));
    }

    private static Scalar expanded(String name) {
        Expr definition = ConstantSymbols.definition(name).orElse(Exprs.ONE);
        Optional<Expr> atZero = Families.applied(definition)
                .filter(function -> function.argument().equals(Exprs.ZERO))
                .flatMap(Applied::definition);
        if (atZero.isPresent()) {
            Scalar value = ConstantSymbols.frozen(FunctionValues.of(atZero.get()));
            return value instanceof Parametric p ? p.evaluate(Identities::expanded) : value;
        }
        if (!(definition instanceof Expr.Call call)) {
            return Scalar.parameter(name);
        }
        Scalar z = canonical(ConstantSymbols.operand(call));
        return ConstantSymbols.frozen(
                switch (call.function()) {
                    case SIN, COS, SINH, COSH -> ExponentialValues.byExponentials(call.function(), z);
                    case LOG -> LogarithmValues.byPrimes(z);
                    case ACOS -> ConstantSymbols.PI.divide(2).subtract(LogarithmValues.inverse(Expr.Fn.ASIN, z));
                    case GAMMA -> GammaValues.reduced(z);
                    default -> FunctionValues.call(call.function(), z);
                });
    }

    /** For a cosine: its square by the sine, and the sine's by it. */
    private static Map<String, Scalar> squares(String name) {
        Map<String, Scalar> squares = new LinkedHashMap<>();
        if (ConstantSymbols.definition(name).orElse(Exprs.ONE) instanceof Expr.Call call
                && (call.function() == Expr.Fn.COS || call.function() == Expr.Fn.COSH)) {
            int sign = call.function() == Expr.Fn.COS ? -1 : 1;
            Scalar sine = ConstantSymbols.call(sign < 0 ? Expr.Fn.SIN : Expr.Fn.SINH, ConstantSymbols.operand(call));
            squares.put(name, sine.square().multiply(sign).add(1));
            squares.put(
                    Parametric.numeratorOf(sine).variables().get(0),
                    Scalar.parameter(name).square().add(-1).multiply(sign));
        }
        return squares;
    }

    private static Scalar reduced(MultivariatePolynomial polynomial, String name, Scalar square) {
        Scalar sum = Rational.ZERO;
        for (int k = 0; k <= polynomial.degree(name); k++) {
            sum = sum.add(Parametric.of(polynomial.coefficient(name, k))
                    .multiply(square.pow(k / 2))
                    .multiply(Scalar.parameter(name).pow(k % 2)));
        }
        return sum;
    }

    private static Scalar onBothParts(Scalar frozen, Function<MultivariatePolynomial, Scalar> map) {
        Scalar denominator = ConstantSymbols.frozen(map.apply(Parametric.denominatorOf(frozen)));
        if (denominator.isZero()) {
            throw new Inexpressible("a denominator is zero");
        }
        return ConstantSymbols.frozen(map.apply(Parametric.numeratorOf(frozen))).divide(denominator);
    }

    private static Scalar shorter(Scalar first, Scalar second) {
        return terms(second) < terms(first) ? second : first;
    }

    private static int terms(Scalar frozen) {
        return Parametric.numeratorOf(frozen).size()
                + Parametric.denominatorOf(frozen).size();
    }
}
