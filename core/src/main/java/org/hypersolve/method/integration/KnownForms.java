package org.hypersolve.method.integration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.ElementaryIntegral;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Hyperexponential;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.elementary.Arguments;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.method.liouvillian.Antiderivative;

/** Integrates single terms that need no substitution: rational multiples of a root, an exponential or a sine. */
final class KnownForms {
    private final Radicals radicals;
    private final Set<Expr.Call> logarithms = new LinkedHashSet<>();

    KnownForms(Radicals radicals) {
        this.radicals = radicals;
    }

    /** Later answers write a logarithm as this integrand does. */
    void noteLogarithms(Expr integrand) {
        for (Expr node : Trees.nodes(integrand)) {
            if (node instanceof Expr.Call call && call.function() == Expr.Fn.LOG) {
                logarithms.add(call);
            }
        }
    }

    Optional<Collected> integral(Oscillation term) {
        return term.primitives() > 0 ? Optional.empty() : ofTerm(term).or(() -> byPoles(term));
    }

    private Optional<Collected> ofTerm(Oscillation term) {
        return term.isWave()
                ? WaveIntegrals.of(term).or(() -> byExponentials(term))
                : onConic(term).or(() -> hyperexponential(term));
    }

    private Optional<Collected> byPoles(Oscillation term) {
        return PolarParts.of(term, radicals)
                .flatMap(parts -> parts.stream()
                        .map(this::ofTerm)
                        .reduce(
                                Optional.of(Collected.ZERO),
                                (sum, part) -> sum.flatMap(before -> part.map(before::add))));
    }

    /** The root keeps its radicand, so that √(x² − 1) does not come back as √(1 − x²). */
    private Optional<Collected> onConic(Oscillation term) {
        Expr root = Collected.term(RationalFunction.ONE, term.envelope()).toExpr();
        if (!(root instanceof Expr.Power power
                        && power.exponent().equals(Rational.HALF)
                        && power.base() instanceof Expr.Poly radicand)
                || radicand.polynomial().degree() > 2
                || PowerProduct.readable(radicand.polynomial()).equals(radicand.polynomial())
                || !radicand.polynomial()
                        .gcd(radicand.polynomial().derivative())
                        .isConstant()) {
            return Optional.empty();
        }
        ElementaryIntegral integral = ElementaryIntegral.of(term.cosine(), radicand.polynomial(), List.of(), radicals);
        return Optional.of(Exprs.sum(
                        Exprs.product(RationalParts.formula(integral.algebraic()), root),
                        Exprs.sum(integral.transcendentalTerms(radicals))))
                .filter(formula -> Integration.isClosed(formula)
                        && Integration.isAntiderivative(formula, term.value().toExpr()))
                .map(Collected::of);
    }

    private Optional<Collected> hyperexponential(Oscillation term) {
        return term.slope(Rational.ZERO)
                .map(slope -> Antiderivative.of(term.cosine(), Hyperexponential.expIntegral(slope, List.of()), radicals)
                        .overFactor())
                .filter(Integration::isClosed)
                .map(this::withKnownLogarithms)
                .map(integral ->
                        Collected.term(RationalFunction.ONE, term.envelope()).multiply(Collected.of(integral)));
    }

    /** A sine times an exponential is two exponentials, whose integrals are erf or Ei at conjugate arguments. */
    private Optional<Collected> byExponentials(Oscillation wave) {
        if (wave.envelope().keySet().stream()
                .noneMatch(base -> base instanceof Expr.Call call && call.function() == Expr.Fn.EXP)) {
            return Optional.empty();
        }
        Optional<Collected> sum = Optional.of(Collected.ZERO);
        for (Scalar unit : List.of(Facts.I, Facts.I.negate())) {
            Collected half = Collected.term(wave.amplitude(unit), wave.envelope())
                    .multiply(Collected.of(Facts.exp(Arguments.times(unit, wave.angle()))));
            for (Oscillation term : Oscillation.of(half)) {
                sum = sum.flatMap(before -> hyperexponential(term).map(before::add));
            }
        }
        return sum;
    }

    /** Writes log(1 − 3x) as log(3x − 1) if the integrand does, which changes an antiderivative by a constant. */
    private Expr withKnownLogarithms(Expr formula) {
        if (!(formula instanceof Expr.Call call && call.function() == Expr.Fn.LOG)) {
            return Trees.mapChildren(formula, this::withKnownLogarithms);
        }
        return logarithms.stream()
                .filter(known -> RationalParts.of(Exprs.quotient(known.argument(), call.argument()))
                        .filter(RationalFunction::isConstant)
                        .isPresent())
                .findFirst()
                .orElse(call);
    }
}
