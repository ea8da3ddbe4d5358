package org.hypersolve.formula.elementary;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;

/** Writes formulas with exponentials, sines and roots as a textbook would, keeping their values on principal branches. */
public final class Simplifier {
    private Simplifier() {}

    /** The shortest that we find, which may be the formula as it stands. */
    public static Expr of(Expr formula) {
        return beside(formula, List.of());
    }

    /** The same, where the other formulas may suggest hyperbolic functions for its exponentials. */
    public static Expr beside(Expr formula, List<Expr> others) {
        if (ProductToSum.hasHighPower(formula)) {
            return formula;
        }
        if (formula instanceof Expr.Tuple) {
            return Trees.mapChildren(formula, Simplifier::of);
        } else if (Trees.children(formula).isEmpty()) {
            return formula;
        }
        Expr inner = withPlainArguments(formula);
        ElementaryField field = new ElementaryField(Stream.concat(
                        Stream.of(inner),
                        others.stream()
                                .flatMap(other -> Trees.nodes(other).stream())
                                .filter(node -> Ratios.of(node)
                                        .filter(Ratios::hyperbolic)
                                        .isPresent()))
                .toList());
        return Trees.shortest(field.write(field.read(inner)), Ratios.named(withMergedExponentials(inner)));
    }

    private static Expr withMergedExponentials(Expr formula) {
        if (formula instanceof Expr.Sum) {
            return Trees.mapChildren(formula, Simplifier::withMergedExponentials);
        }
        return Exprs.withOneExponential(
                formula instanceof Expr.Product
                        ? Trees.mapChildren(formula, Simplifier::withMergedExponentials)
                        : formula);
    }

    private static Expr withPlainArguments(Expr formula) {
        boolean arithmetic = formula instanceof Expr.Sum
                || formula instanceof Expr.Product
                || formula instanceof Expr.Power power && power.exponent().isInteger();
        if (arithmetic) {
            return Signs.absorbed(Trees.mapChildren(formula, Simplifier::withPlainArguments));
        } else if (formula instanceof Expr.Integral open) {
            return integral(of(open.integrand()), open.from());
        } else if (formula instanceof Expr.Power root && root.base() instanceof Expr.Product) {
            // Multiple angles would hide the factors of a radicand.
            return Trees.mapChildren(formula, Simplifier::withPlainArguments);
        }
        return Ratios.withPositiveAngle(Trees.mapChildren(
                formula, child -> RationalParts.of(child).isPresent() ? child : plainArgument(child)));
    }

    /** A fraction in front of a sum stays there. */
    private static Expr plainArgument(Expr argument) {
        Scalar fraction = Exprs.constantFactor(argument);
        return fraction instanceof Rational && Exprs.scale(fraction.inverse(), argument) instanceof Expr.Sum sum
                ? Exprs.scale(fraction, Trees.shortest(of(sum), sum))
                : of(argument);
    }

    /** The shortest that we find among the formula plus constant multiples of the others. */
    public static Expr modulo(Expr formula, List<Expr> others) {
        Expr best = of(formula);
        ElementaryField field = new ElementaryField(
                Stream.concat(Stream.of(best), others.stream()).toList());
        for (Expr other : others) {
            Scalar f = field.read(best);
            Scalar g = field.read(other);
            for (Scalar weight : constantTerms(field, f.divide(g))) {
                best = Trees.shortest(best, field.write(f.subtract(g.multiply(weight))));
            }
        }
        return Trees.contains(
                        best, node -> Ratios.of(node).filter(Ratios::hyperbolic).isPresent())
                ? withoutCombinations(field, best, others)
                : best;
    }

    /** Drops the terms that combine several of the others, as sinh x does exp(x) and exp(−x). */
    private static Expr withoutCombinations(ElementaryField field, Expr formula, List<Expr> others) {
        List<Scalar> span = others.stream().map(field::read).toList();
        Map<Map<Expr, Scalar>, RationalFunction> kept =
                new LinkedHashMap<>(Collected.of(formula).terms());
        try {
            kept.entrySet()
                    .removeIf(term -> term.getKey().size() == 1
                            && field.combination(
                                            span,
                                            field.read(Collected.term(term.getValue(), term.getKey())
                                                    .toExpr()))
                                    .isPresent());
        } catch (Inexpressible rootOfFraction) {
            return formula;
        }
        return Trees.shortest(formula, Ratios.named(new Collected(kept).toExpr()));
    }

    /** The constants whose subtraction cancels a term of the numerator, in either of its normal forms. */
    private static Set<Scalar> constantTerms(ElementaryField field, Scalar f) {
        Scalar bottom = Parametric.of(Indeterminates.denominator(f));
        List<String> names =
                field.generators().stream().map(FieldGenerator::name).toList();
        List<Scalar> tops = LowestTerms.normalForms(field, f.multiply(bottom));
        List<Scalar> bottoms = LowestTerms.normalForms(field, bottom);
        Set<Scalar> constants = new LinkedHashSet<>();
        for (int k = 0; k < 2; k++) {
            Map<Map<String, Integer>, Scalar> above = Indeterminates.terms(tops.get(k % tops.size()), names);
            Map<Map<String, Integer>, Scalar> below = Indeterminates.terms(bottoms.get(k % bottoms.size()), names);
            if (above.keySet().containsAll(below.keySet())) {
                below.entrySet().stream()
                        .limit(2)
                        .forEach(term -> constants.add(
                                above.getOrDefault(term.getKey(), Rational.ZERO).divide(term.getValue())));
            }
        }
        return constants;
    }

    /** An integral that is not done, with its constant factor and its sign in front. */
    public static Expr integral(Expr integrand, Optional<Scalar> from) {
        Expr plain = Signs.absorbed(integrand);
        return Exprs.product(Trees.constantPart(plain), new Expr.Integral(Trees.variablePart(plain), from));
    }

    /** Whether i occurs in the formula. */
    public static boolean isComplex(Expr formula) {
        return Trees.scalars(formula).stream().anyMatch(c -> Extension.in(c).contains(Extension.I));
    }

    /** A plain multiple of a formula that is not zero, such as a solution of a homogeneous equation. */
    public static Expr upToConstant(Expr formula) {
        Expr plain = Trees.variablePart(Signs.absorbed(of(formula)));
        if (plain instanceof Expr.Poly p) {
            return Exprs.of(PowerProduct.readable(p.polynomial()));
        }
        if (!(plain instanceof Expr.Sum sum)) {
            return plain;
        }
        Expr unit = Trees.constantPart(sum.terms().get(0));
        return unit.equals(Exprs.ONE)
                ? plain
                : Trees.shortest(
                        Signs.startsWithMinus(unit) ? Trees.variablePart(Signs.absorbed(Exprs.negate(plain))) : plain,
                        Trees.variablePart(of(Exprs.quotient(plain, unit))));
    }
}
