package org.hypersolve.formula.elementary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.function.PowerSeries;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.operator.Operator;

/** The expansion t^shift·series of an elementary formula at a point, where t = x − point. */
public record LaurentSeries(int shift, PowerSeries series) {
    /** Terms beyond those asked for, to make up for poles and cancelling. */
    private static final int SPARE_TERMS = 8;

    /**
     * An operator with rational coefficients that has the same first terms in its series solutions at a point. Throws
     * {@link Inexpressible} unless each coefficient is shown to be analytic there, or to have a pole.
     */
    public static Operator truncated(LinearEquation equation, Scalar point, int terms) {
        int order = equation.order();
        int precision = terms + order + SPARE_TERMS;
        LaurentSeries inverse =
                of(equation.coefficients().get(order), point, precision).pow(Rational.of(-1));
        List<RationalFunction> coefficients = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            LaurentSeries c =
                    of(equation.coefficients().get(k), point, precision).multiply(inverse);
            int needed = terms + k - order - c.shift;
            if (c.series.precision() < needed) {
                throw new Inexpressible("too many terms cancel");
            }
            RationalFunction known = RationalFunction.of(c.series.terms().truncate(Math.max(needed, 1)));
            coefficients.add(known.multiply(RationalFunction.X.pow(c.shift))
                    .compose(RationalFunction.of(Polynomial.withRoot(point))));
        }
        coefficients.add(RationalFunction.ONE);
        return new Operator(coefficients);
    }

    /** The first terms of a formula's Taylor series. Throws {@link Inexpressible} unless it is shown to be analytic at the point. */
    public static Polynomial taylor(Expr formula, Scalar point, int terms) {
        PowerSeries series = of(formula, point, terms + 1).analytic();
        if (series.precision() < terms) {
            throw new Inexpressible("too many terms cancel");
        }
        return series.terms().truncate(terms);
    }

    private static LaurentSeries of(Expr formula, Scalar point, int precision) {
        Deadline.check();
        Function<Expr, LaurentSeries> expand = part -> of(part, point, precision);
        if (Trees.isConstant(formula)) {
            return of(Polynomial.constant(Transcendentals.of(formula)), precision);
        } else if (formula instanceof Expr.Poly poly) {
            return of(poly.polynomial().translate(point), precision);
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            return Trees.children(formula).stream()
                    .map(expand)
                    .reduce(formula instanceof Expr.Sum ? LaurentSeries::add : LaurentSeries::multiply)
                    .orElseThrow();
        } else if (formula instanceof Expr.Power power) {
            return expand.apply(power.base()).pow(power.exponent());
        } else if (formula instanceof Expr.Raised raised) {
            return expand.apply(Facts.exp(Exprs.product(raised.exponent(), Facts.log(raised.base()))));
        }
        Applied function = Families.applied(formula).orElseThrow(() -> new Inexpressible("an unknown function"));
        if (Breakpoint.isDistribution(formula)) {
            Scalar argument = Transcendentals.of(Composition.of(function.argument(), Exprs.of(point)));
            if (!Transcendentals.parametersIn(argument).isEmpty()) {
                throw new Inexpressible("a step on an unknown side");
            }
            boolean on = Pieces.sign(argument) > 0 && !Breakpoint.isImpulse(formula);
            return of(on ? Polynomial.ONE : Polynomial.ZERO, precision);
        }
        Optional<Ratios> ratio = Ratios.of(formula);
        if (ratio.isPresent() && ratio.get().sine() + ratio.get().cosine() < 1) {
            return expand.apply(ratio.get().inSines(function.argument(), Rational.ONE));
        }
        PowerSeries argument = expand.apply(function.argument()).analytic();
        if (function.family().isPrimitive()) {
            PowerSeries slope = expand.apply(Differentiation.of(formula)).analytic();
            Scalar value = Transcendentals.of(
                    function.at(Exprs.of(argument.coefficient(0))).formula());
            return normalised(0, slope.terms().integral().add(Polynomial.constant(value)), slope.precision() + 1);
        } else if (ratio.isEmpty() && !formula.equals(Facts.exp(function.argument()))) {
            throw new Inexpressible("a function that may not be analytic");
        }
        return entire(function.at(Exprs.X).formula(), argument);
    }

    /** By Taylor's formula at the argument's value. */
    private static LaurentSeries entire(Expr function, PowerSeries argument) {
        Scalar centre = argument.coefficient(0);
        Polynomial offset = argument.terms().subtract(Polynomial.constant(centre));
        List<Expr> derivatives = Differentiation.jet(function, argument.precision());
        Polynomial sum = Polynomial.ZERO;
        for (int k = argument.precision(); k >= 0; k--) {
            Deadline.check();
            Scalar value = Transcendentals.of(Composition.of(derivatives.get(k), Exprs.of(centre)));
            sum = sum.multiply(offset)
                    .truncate(argument.precision())
                    .add(Polynomial.constant(value.divide(Rational.factorial(k))));
        }
        return normalised(0, sum, argument.precision());
    }

    private static LaurentSeries of(Polynomial exact, int precision) {
        return normalised(0, exact, precision + (exact.isZero() ? precision : exact.valuation()));
    }

    /** With its leading zeros in the shift. */
    private static LaurentSeries normalised(int shift, Polynomial terms, int precision) {
        Polynomial known = terms.truncate(precision);
        int zeros = known.isZero() ? precision : known.valuation();
        return new LaurentSeries(shift + zeros, new PowerSeries(known.shiftLeft(-zeros), precision - zeros));
    }

    private PowerSeries analytic() {
        if (shift < 0 || shift + series.precision() == 0) {
            throw new Inexpressible("a function of a pole");
        }
        return new PowerSeries(series.terms().shiftLeft(shift), shift + series.precision());
    }

    private LaurentSeries add(LaurentSeries other) {
        int lowest = Math.min(shift, other.shift);
        Polynomial sum = series.terms()
                .shiftLeft(shift - lowest)
                .add(other.series.terms().shiftLeft(other.shift - lowest));
        return normalised(
                lowest, sum, Math.min(shift + series.precision(), other.shift + other.series.precision()) - lowest);
    }

    private LaurentSeries multiply(LaurentSeries other) {
        return normalised(
                shift + other.shift,
                series.terms().multiply(other.series.terms()),
                Math.min(series.precision(), other.series.precision()));
    }

    private LaurentSeries pow(Scalar exponent) {
        Scalar leading = series.terms().coefficient(0);
        if (!NonZero.isProved(leading) || !exponent.isInteger() && shift != 0) {
            throw new Inexpressible("a branch point, or a divisor that may be 0");
        }
        PowerSeries power =
                series.multiply(leading.inverse()).pow(exponent).multiply(Transcendentals.power(leading, exponent));
        return new LaurentSeries(
                shift == 0 ? 0 : ((Rational) exponent).multiply(shift).intValueExact(), power);
    }
}
