package org.hypersolve.method.integration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.elementary.Arguments;
import org.hypersolve.formula.elementary.BackSubstitution;
import org.hypersolve.formula.elementary.ChangeOfVariable;
import org.hypersolve.formula.elementary.ElementaryField;
import org.hypersolve.formula.elementary.ProductToSum;
import org.hypersolve.formula.elementary.Ratios;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.elementary.Substitutions;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.operator.Operator;

/**
 * Integrates as a course does: by undetermined coefficients, by the known forms, by substitution and by parts. What is
 * left stays under one integral sign, and so does the whole if that is shorter. The answer is an antiderivative on principal branches.
 */
public final class Integration {
    /** Substitutions and integrations by parts may be nested this deep, and tried this often in all. */
    private static final int MAX_DEPTH = 4;

    private static final int MAX_ATTEMPTS = 80;

    /** A substitution that makes the integrand longer than this gives no answer that anyone would read. */
    private static final int MAX_SIZE = 300;

    private final Radicals radicals = new Radicals();
    private final Deque<Expr> pending = new ArrayDeque<>();
    private final KnownForms known = new KnownForms(radicals);
    private int attempts;

    /** The integral is closed + ∫open. */
    private record Progress(Expr closed, Collected open) {
        Optional<Expr> whole() {
            return Optional.of(closed).filter(formula -> open.terms().isEmpty());
        }
    }

    private Integration() {}

    public static Expr of(Expr integrand) {
        Progress progress = new Integration().integrate(integrand);
        Expr rest = ProductToSum.formula(progress.open);
        if (!rest.equals(Exprs.ZERO)) {
            Expr whole = Collected.tidy(integrand);
            if (progress.closed.equals(Exprs.ZERO) || Trees.size(rest) > Trees.size(whole)) {
                return Simplifier.integral(whole, Optional.empty());
            }
        }
        Expr closed = Signs.absorbed(TextbookForms.withPlainLogarithms(progress.closed));
        if (Trees.contains(
                integrand, node -> Ratios.of(node).filter(Ratios::hyperbolic).isPresent())) {
            closed = Trees.shortest(
                    closed, Collected.of(WaveIntegrals.hyperbolic(closed)).toExpr());
        }
        return Exprs.sum(closed, Simplifier.integral(rest, Optional.empty()));
    }

    /** A plain multiple of exp(∫f). */
    public static Expr exp(Expr f) {
        return Simplifier.upToConstant(Arguments.exp(withLogarithms(of(f))));
    }

    /** The inverse hyperbolic functions in a sum as logarithms, whose exponentials are powers. */
    private static Expr withLogarithms(Expr formula) {
        if (formula instanceof Expr.Call call && call.function() == Expr.Fn.ASINH) {
            return Facts.log(Exprs.sum(call.argument(), Exprs.sqrt(Facts.onePlus(Facts.square(call.argument())))));
        } else if (formula instanceof Expr.Call call && call.function() == Expr.Fn.ATANH) {
            return Exprs.scale(
                    Rational.HALF,
                    Facts.difference(
                            Facts.log(Facts.onePlus(call.argument())), Facts.log(Facts.oneMinus(call.argument()))));
        }
        return formula instanceof Expr.Sum || formula instanceof Expr.Product
                ? Trees.mapChildren(formula, Integration::withLogarithms)
                : formula;
    }

    public static boolean isClosed(Expr formula) {
        return !Trees.contains(formula, node -> node instanceof Expr.Integral);
    }

    private Progress integrate(Expr integrand) {
        known.noteLogarithms(integrand);
        Progress progress = byKnownForms(integrand);
        Expr open = progress.open.terms().isEmpty() ? Exprs.ZERO : progress.open.toExpr();
        if (open.equals(Exprs.ZERO)
                || !Slopes.isElementary(open)
                || ProductToSum.hasHighPower(open)
                || pending.size() == MAX_DEPTH
                || pending.contains(open)) {
            return progress;
        }
        pending.push(open);
        Progress further = byTransforming(progress.open);
        pending.pop();
        return new Progress(Exprs.sum(progress.closed, further.closed), further.open);
    }

    private Progress byKnownForms(Expr integrand) {
        UndeterminedCoefficients parts = UndeterminedCoefficients.of(Operator.D, integrand);
        Collected closed = parts.solved();
        Collected open = Collected.ZERO;
        for (Oscillation term : Oscillation.of(parts.rest())) {
            Optional<Collected> integral = known.integral(term);
            closed = closed.add(integral.orElse(Collected.ZERO));
            open = integral.isPresent() ? open : open.add(term.value());
        }
        return new Progress(ProductToSum.formula(closed), open);
    }

    /** Each term on its own, and then those that are left together. */
    private Progress byTransforming(Collected sum) {
        List<Expr> closed = new ArrayList<>();
        Collected open = Collected.ZERO;
        for (Map<Expr, Scalar> monomial : sum.terms().keySet()) {
            RationalFunction weight = sum.coefficient(monomial);
            Expr term = Collected.term(weight, monomial).toExpr();
            boolean compoundRoot = monomial.entrySet().stream()
                    .anyMatch(power -> (power.getKey() instanceof Expr.Sum || power.getKey() instanceof Expr.Product)
                            && !power.getValue().isInteger());
            Optional<Expr> integral = (compoundRoot ? TrialIntegrals.of(term) : Optional.<Expr>empty())
                    .or(() -> bySubstitution(term))
                    .or(() -> byParts(weight, monomial));
            integral.ifPresent(closed::add);
            open = integral.isPresent() ? open : open.add(Collected.term(weight, monomial));
        }
        Expr rest = open.toExpr();
        Optional<Expr> together = open.terms().isEmpty()
                ? Optional.empty()
                : Optional.of(Simplifier.of(rest))
                        .filter(plain -> Trees.size(plain) < Trees.size(rest))
                        .flatMap(this::closed);
        if (together.isEmpty() && !open.terms().isEmpty()) {
            together = (open.terms().size() > 1 ? bySubstitution(rest) : together).or(() -> TrialIntegrals.of(rest));
        }
        together.ifPresent(closed::add);
        return new Progress(Exprs.sum(closed), together.isPresent() ? Collected.ZERO : open);
    }

    private Optional<Expr> closed(Expr integrand) {
        return attempts++ < MAX_ATTEMPTS ? integrate(integrand).whole() : Optional.empty();
    }

    private Optional<Expr> bySubstitution(Expr integrand) {
        ElementaryField field = new ElementaryField(List.of(integrand));
        Scalar f = field.read(integrand);

        for (ChangeOfVariable change : Substitutions.of(field, List.of(f, Rational.ONE))) {
            Scalar slope = change.slope();
            Optional<Expr> integral = field.isZero(slope)
                            || Simplifier.isComplex(change.formula()) && !Simplifier.isComplex(integrand)
                    ? Optional.empty()
                    : change.rewrite(f.divide(slope))
                            .filter(inner -> Trees.size(inner) <= MAX_SIZE)
                            .flatMap(this::closed)
                            .map(inner -> change.formula() instanceof Expr.Call call && call.function() == Expr.Fn.TAN
                                    ? TextbookForms.withArcTangents(inner, radicals)
                                    : inner);
            if (integral.isPresent()) {
                Expr plain = Simplifier.of(BackSubstitution.of(integral.get(), change.formula()));
                return Optional.of(
                        isAntiderivative(plain, integrand)
                                ? plain
                                : Simplifier.of(withKnownRadicands(
                                        Composition.of(integral.get(), change.formula()), integrand)));
            }
        }
        return Optional.empty();
    }

    /** A radicand that has been through a substitution gets back the spelling that the integrand has for it. */
    private static Expr withKnownRadicands(Expr formula, Expr integrand) {
        if (!(formula instanceof Expr.Power root) || root.exponent().isInteger()) {
            return Trees.mapChildren(formula, child -> withKnownRadicands(child, integrand));
        }
        return Trees.nodes(integrand).stream()
                .filter(node -> node instanceof Expr.Power known
                        && !known.exponent().isInteger()
                        && ExactCheck.isZero(Facts.difference(known.base(), root.base())))
                .findFirst()
                .map(known -> Exprs.power(Trees.children(known).get(0), root.exponent()))
                .orElse(formula);
    }

    static boolean isAntiderivative(Expr formula, Expr integrand) {
        ElementaryField field = new ElementaryField(List.of(formula, integrand));
        return field.isZero(field.derivative(field.read(formula)).subtract(field.read(integrand)));
    }

    /** Differentiates a logarithm or the like if there is one, and else a polynomial factor. */
    private Optional<Expr> byParts(RationalFunction weight, Map<Expr, Scalar> monomial) {
        for (Map.Entry<Expr, Scalar> power : monomial.entrySet()) {
            if (Slopes.isPrimitive(power)) {
                Map<Expr, Scalar> others = new LinkedHashMap<>(monomial);
                others.remove(power.getKey());
                return closed(Collected.term(weight, others).toExpr())
                        .flatMap(outer -> byParts(outer, power.getKey(), power.getValue()));
            }
        }
        return weight.isPolynomial()
                        && !weight.isConstant()
                        && Slopes.ofMonomial(monomial).isEmpty()
                ? closed(Collected.term(RationalFunction.ONE, monomial).toExpr())
                        .flatMap(outer -> byParts(outer, Exprs.of(weight.numerator()), Rational.ONE))
                : Optional.empty();
    }

    /** The integral of outer'·g^k. A term c·g of the outer function contributes c·g^(k + 1)/(k + 1). */
    private Optional<Expr> byParts(Expr outer, Expr g, Scalar k) {
        RationalFunction weight = Collected.of(outer).coefficient(Map.of(g, Rational.ONE));
        Scalar c = weight.isConstant() ? weight.numerator().coefficient(0) : Rational.ZERO;
        Expr others = Collected.of(Exprs.sum(outer, Exprs.scale(c.negate(), g))).toExpr();
        Expr power = Exprs.power(g, k);
        return closed(Exprs.product(others, Slopes.plainDerivative(power)))
                .map(rest -> Exprs.sum(
                        Exprs.scale(c.divide(k.add(1)), Exprs.power(g, k.add(1))),
                        Exprs.product(others, power),
                        Exprs.negate(rest)))
                .map(Collected::tidy);
    }
}
