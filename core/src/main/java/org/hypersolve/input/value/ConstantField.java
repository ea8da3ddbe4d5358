package org.hypersolve.input.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.numeric.Approximations;
import org.hypersolve.formula.numeric.Complex;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;

/**
 * The constants of one problem. Its roots are principal, and it adjoins none that it already holds, so that they make a
 * field. A root for which it cannot be sure of both is a symbol, as π is.
 */
public final class ConstantField {
    private static final double TOLERANCE = 1e-9;
    /** Arithmetic slows with the degree of the field, so further roots are symbols. */
    private static final int LARGEST_DEGREE = 64;

    private static final int HIGHEST_ROOT = 6;
    private static final int LARGEST_FACTORING = 24;

    private final SortedSet<Extension> generators = new TreeSet<>(List.of(Extension.I));
    private final Set<String> symbols = new TreeSet<>();
    /** Those that were adjoined, so that a root which is typed twice is one constant. */
    private final Map<Scalar, Scalar> squareRoots = new LinkedHashMap<>();

    private final Set<String> notes;

    public ConstantField(Set<String> notes) {
        this.notes = notes;
    }

    /** Enlarges the field to hold a constant from elsewhere. */
    public void include(Scalar constant) {
        // Numbered roots of one polynomial make no field together.
        generators.addAll(Extension.in(constant).stream()
                .filter(root -> root.index().isEmpty())
                .toList());
    }

    /** The value of a special function at constants. */
    Scalar value(Expr function, Located where) {
        Trees.scalars(function).forEach(scalar -> Size.checkArgument(scalar, where));
        return finite(() -> Transcendentals.of(function), where);
    }

    Scalar call(Expr.Fn function, Scalar argument, Located where) {
        Size.checkArgument(argument, where);
        return finite(() -> Transcendentals.call(function, argument), where);
    }

    private Scalar finite(Supplier<Scalar> value, Located where) {
        try {
            return met(value.get(), where);
        } catch (Inexpressible e) {
            throw where.invalid("This function has no finite value here.");
        }
    }

    /** For an exponent that is not an integer. */
    Scalar power(Scalar base, Scalar exponent, Located where) {
        Size.checkArgument(base, where);
        Size.checkArgument(exponent, where);
        if (base.isZero() && !(exponent instanceof Rational r && r.signum() > 0)) {
            throw where.invalid("This power of zero has no value.");
        }
        if (!(exponent instanceof Rational fraction)) {
            return met(Transcendentals.power(base, exponent), where);
        }
        Limits.checkExponent(fraction, where);
        int index = fraction.denominator().intValue();
        int times = fraction.numerator().intValue();
        Size.of(RationalFunction.of(base)).pow(Math.abs(fraction.doubleValue())).check(where);
        return met(
                root(base, index).map(root -> root.pow(times)).orElseGet(() -> Transcendentals.power(base, exponent)),
                where);
    }

    private Scalar met(Scalar value, Located where) {
        include(value);
        Parametric.namesIn(value).stream().filter(Transcendentals::isSymbol).forEach(symbols::add);
        Limits.check(symbols.size(), Limits.PARAMETERS, "The number of constants such as sin(1)", where);
        return value;
    }

    private Optional<Scalar> root(Scalar value, int index) {
        if (value instanceof Rational number
                && number.signum() >= 0
                && index < 1024
                && number.root(index).isPresent()) {
            return number.root(index).map(Scalar.class::cast);
        }
        if (Parametric.namesIn(value).stream().anyMatch(Transcendentals::isSymbol)
                || Extension.in(value).stream().anyMatch(root -> root.index().isPresent())) {
            return Optional.empty();
        }
        int degree = generators.stream().mapToInt(Extension::degree).reduce(index, (a, b) -> Math.min(a * b, 1 << 16));
        if (index == 2) {
            return squareRoot(value, degree <= LARGEST_DEGREE);
        }
        boolean plain = value instanceof Rational number
                && number.signum() > 0
                && generators.stream()
                        .allMatch(e -> Parametric.namesIn(e.minimalPolynomial()).isEmpty());
        return plain && index <= HIGHEST_ROOT && degree <= 2 * LARGEST_FACTORING
                ? higherRoot((Rational) value, index)
                : Optional.empty();
    }

    private Optional<Scalar> squareRoot(Scalar value, boolean mayGrow) {
        if (value instanceof Rational number && number.signum() < 0) {
            return squareRoot(number.negate(), mayGrow).map(Extension.I.generator()::multiply);
        }
        if (squareRoots.containsKey(value)) {
            return Optional.of(squareRoots.get(value));
        }
        Optional<Scalar> known = Radicals.sqrtOver(value, List.copyOf(generators));
        if (known.isPresent()) {
            return principal(known.get(), value);
        }
        Rational outside = Radicals.squarePart(value) instanceof Rational part ? part.abs() : Rational.ONE;
        if (mayGrow) {
            squareRoots.put(
                    value,
                    Extension.rootOf(binomial(2, value.divide(outside.square())))
                            .multiply(outside));
        }
        return Optional.ofNullable(squareRoots.get(value));
    }

    /** The one of ±root that is the principal root of its square. */
    private Optional<Scalar> principal(Scalar root, Scalar square) {
        Complex value = Approximations.of(root);
        if (!value.isNaN()) {
            boolean imaginary = Math.abs(value.re()) < TOLERANCE * Math.abs(value.im());
            return Optional.of((imaginary ? value.im() : value.re()) < 0 ? root.negate() : root);
        }
        boolean positive = square instanceof Parametric p
                && p.numerator().size() == 1
                && p.denominator().size() == 1
                && p.numerator().leading().signum() == p.denominator().leading().signum()
                && !Extension.in(root).contains(Extension.I);
        if (positive) {
            Printer printer = new Printer("x", Transcendentals.parametersIn(square));
            notes.add("sqrt(" + printer.print(square, Syntax.TEXT) + ") is read as " + printer.print(root, Syntax.TEXT)
                    + ", as for positive parameters.");
        }
        return positive ? Optional.of(root) : Optional.empty();
    }

    /** Over a real field, the least polynomial of a positive root of a number is a binomial again. */
    private Optional<Scalar> higherRoot(Rational value, int index) {
        Rational outside = Rational.of(
                Integers.powerPart(
                        value.numerator().multiply(value.denominator().pow(index - 1)), index),
                value.denominator());
        List<Scalar> field = generators.stream()
                .filter(e -> !e.equals(Extension.I))
                .map(Extension::generator)
                .toList();
        for (Factor factor : Factoring.factorOver(binomial(index, value.divide(outside.pow(index))), field)) {
            Polynomial least = factor.polynomial().monic();
            Scalar radicand = least.coefficient(0).negate();
            Complex near = Approximations.of(radicand);
            if (least.equals(binomial(least.degree(), radicand))
                    && near.re() > 0
                    && Math.abs(near.im()) < TOLERANCE * near.re()) {
                return Optional.of(Extension.rootOf(least).multiply(outside));
            }
        }
        return Optional.empty();
    }

    private static Polynomial binomial(int degree, Scalar radicand) {
        return Polynomial.monomial(Rational.ONE, degree).subtract(Polynomial.constant(radicand));
    }
}
