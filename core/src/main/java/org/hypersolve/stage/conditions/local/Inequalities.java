package org.hypersolve.stage.conditions.local;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.constant.ConstantSymbols;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.constant.Summand;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Text;

/** States the signs that a regime has used, factor by factor and without those that follow from the others. */
public final class Inequalities {
    private final Regime regime;

    /** Each real value is assumed to be positive: strictly, if it maps to true. */
    private final Map<Scalar, Boolean> positive = new LinkedHashMap<>();

    private final Set<Text> complex = new LinkedHashSet<>();

    private Inequalities(Regime regime) {
        this.regime = regime;
    }

    /** The case of the parameters in which the steps of a system are placed. */
    public static List<Text> ofSteps(LinearSystem system) {
        List<Scalar> assumed = Pieces.assumed(system);
        Regime regime = new Regime(Pieces.sample(assumed));
        assumed.forEach(value -> regime.sign(value, true));
        return of(regime);
    }

    public static List<Text> of(Regime regime) {
        Inequalities all = new Inequalities(regime);
        regime.facts().forEach(all::add);
        return Stream.concat(
                        all.positive.keySet().stream()
                                .filter(value -> !all.follows(value))
                                .map(all::text),
                        all.complex.stream())
                .toList();
    }

    /** The factors of a value that hold parameters, with generators as symbols. */
    public static List<Scalar> factors(Scalar value) {
        Scalar frozen = ConstantSymbols.frozen(value);
        return Stream.of(Parametric.numeratorOf(frozen), Parametric.denominatorOf(frozen))
                .filter(part -> !part.isZero())
                .flatMap(part -> part.factor().powers().stream())
                .map(power -> Parametric.of(power.base()))
                .filter(factor -> !Transcendentals.parametersIn(factor).isEmpty())
                .toList();
    }

    private void add(Regime.Fact fact) {
        List<Scalar> factors = factors(fact.value());
        Scalar rest = fact.value().subtract(Summand.weightOf(Rational.ONE, fact.value()));
        if (factors.stream().allMatch(this::isOnAnAxis)) {
            boolean strict = fact.strict() || factors.size() > 1 || fact.sign() == 0 || hasPole(fact.value());
            factors.forEach(factor -> keepOnAxis(factor, strict));
        } else if (!rest.equals(fact.value()) && regime.side(rest.multiply(Facts.I)) != 0) {
            add(new Regime.Fact(rest, 0, true));
        } else {
            String relation = fact.sign() == 0 ? "=" : fact.sign() < 0 ? "<" : ">";
            complex.add(Text.of(
                    "$\\operatorname{Re}\\left(%s\\right) " + relation + " 0$", Transcendentals.formula(fact.value())));
        }
    }

    private static boolean hasPole(Scalar value) {
        return !Parametric.denominatorOf(ConstantSymbols.frozen(value)).isConstant();
    }

    private boolean isOnAnAxis(Scalar value) {
        return regime.side(value) != 0 || regime.side(value.multiply(Facts.I)) != 0;
    }

    /** A root keeps its direction as long as its radicand keeps its sign. */
    private void keepOnAxis(Scalar factor, boolean strict) {
        Optional<Scalar> radicand = ConstantSymbols.radicand(factor).filter(this::isOnAnAxis);
        if (radicand.isPresent()) {
            add(new Regime.Fact(radicand.get(), regime.side(radicand.get()), strict));
        } else if (!isSquaredAway(factor, strict)) {
            Scalar real = regime.side(factor) != 0 ? factor : ConstantSymbols.frozen(factor.multiply(Facts.I));
            positive.merge(real.multiply(regime.side(real)), strict, Boolean::logicalOr);
        }
    }

    /** The sign of a·√r + b follows from those of its terms and, if they differ, from that of a²r − b². */
    private boolean isSquaredAway(Scalar factor, boolean strict) {
        MultivariatePolynomial polynomial = Parametric.numeratorOf(factor);
        for (String name : polynomial.variables()) {
            Scalar radicand = ConstantSymbols.radicand(Scalar.parameter(name)).orElse(Rational.ZERO);
            Scalar term = Parametric.of(polynomial.coefficient(name, 1)).multiply(Scalar.parameter(name));
            Scalar rest = Parametric.of(polynomial.coefficient(name, 0));
            boolean square = Identities.thawed(Scalar.parameter(name)).square().equals(radicand);
            if (square
                    && polynomial.degree(name) == 1
                    && regime.side(radicand) > 0
                    && regime.side(term) * regime.side(rest) != 0) {
                add(new Regime.Fact(term, regime.side(term), true));
                add(new Regime.Fact(rest, regime.side(rest), true));
                if (regime.side(term) != regime.side(rest)) {
                    Scalar gap = Identities.thawed(term)
                            .square()
                            .subtract(Identities.thawed(rest).square());
                    add(new Regime.Fact(gap, regime.side(gap), strict));
                }
                return true;
            }
        }
        return false;
    }

    /** Whether the value is a positive constant more than a positive multiple of another, or a sum of positive terms. */
    private boolean follows(Scalar value) {
        List<Summand> summands = Summand.of(value);
        boolean bySummands = summands.size() > 1
                && summands.stream().allMatch(part -> part.weight().signum() > 0)
                && Parametric.namesIn(value).stream().allMatch(this::isPositive);
        return bySummands
                || positive.keySet().stream().anyMatch(other -> {
                    Rational ratio = summands.get(0)
                            .weight()
                            .divide(Summand.of(other).get(0).weight());
                    return ratio.signum() > 0
                            && value.subtract(other.multiply(ratio)) instanceof Rational excess
                            && excess.signum() > 0;
                });
    }

    private boolean isPositive(String name) {
        return positive.entrySet().stream()
                .anyMatch(known -> Scalar.parameter(name).subtract(known.getKey()) instanceof Rational least
                        && least.signum() >= (known.getValue() ? 0 : 1));
    }

    private Text text(Scalar value) {
        boolean strict = positive.getOrDefault(value, true);
        Rational constant = Summand.weightOf(Rational.ONE, value);
        Rational weight = Summand.of(value).get(0).weight();
        boolean single = Summand.of(value.subtract(constant)).size() == 1;
        Rational scale = single ? weight : Rational.of(weight.signum());
        String relation = scale.signum() > 0 ? (strict ? ">" : "\\ge") : (strict ? "<" : "\\le");
        return Text.of(
                "$%s " + relation + " %s$",
                Transcendentals.formula(value.subtract(constant).divide(scale)),
                Exprs.of(constant.negate().divide(scale)));
    }
}
