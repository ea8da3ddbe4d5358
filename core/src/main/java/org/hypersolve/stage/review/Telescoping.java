package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.discrete.DefiniteSum;
import org.hypersolve.formula.family.discrete.DiscreteFamily;
import org.hypersolve.formula.family.discrete.IntegerFunction;
import org.hypersolve.formula.family.discrete.TermRatio;
import org.hypersolve.operator.DifferenceOperator;
import org.hypersolve.stage.sequence.term.Certificates;

/**
 * Zeilberger's proof that a sum of a hypergeometric term F(n, k) satisfies a recurrence L: L(F) = G(k + 1) − G(k) for
 * G = R·F with a rational R. That holds for every k at a generic complex n, so it is summed there, up to a k beyond the
 * last term. Then n tends to an integer. G must vanish at both ends, and F must have no pole from the first k on.
 */
final class Telescoping {
    private final DefiniteSum.Shape sum;
    private final Scalar n;
    private final int from;
    /** Polynomials in n whose integer roots the proof does not cover. */
    private final List<Polynomial> exceptions = new ArrayList<>();

    private Telescoping(DefiniteSum.Shape sum) {
        this.sum = sum;
        this.n = Scalar.parameter(sum.variable());
        this.from = DiscreteFamily.steps(number(Transcendentals.of(sum.from())));
    }

    /** An index from which on a hypergeometric multiple of one sum is proved to solve Σ coefficients[i]·a(n + i) = 0. */
    static OptionalInt holdsFrom(List<Polynomial> coefficients, Expr formula) {
        List<Expr> sums =
                Exprs.factorsOf(formula).stream().filter(AtIntegers::isDiscrete).toList();
        if (sums.size() != 1
                || !(Families.applied(sums.get(0)).map(Applied::family).orElse(null) instanceof DefiniteSum definite)
                || definite.shape().isProduct()) {
            return OptionalInt.empty();
        }
        Expr outside = Exprs.product(Exprs.factorsOf(formula).stream()
                .filter(factor -> !sums.contains(factor))
                .toList());
        try {
            return OptionalInt.of(new Telescoping(definite.shape()).prove(coefficients, outside));
        } catch (Inexpressible | ArithmeticException unproved) {
            return OptionalInt.empty();
        }
    }

    private int prove(List<Polynomial> coefficients, Expr outside) {
        require(!Transcendentals.parametersIn(outside).contains(sum.index())
                && coefficients.stream().noneMatch(c -> Parametric.namesIn(c).contains(sum.index())));
        Expr inVariable = Exprs.product(outside, sum.inVariable());
        RationalFunction step = TermRatio.of(inVariable);
        RationalFunction applied = RationalFunction.ZERO;
        RationalFunction shift = RationalFunction.ONE;
        for (int i = 0; i < coefficients.size(); i++) {
            applied = applied.add(shift.multiply(RationalFunction.of(coefficients.get(i))));
            shift = shift.multiply(DifferenceOperator.shifted(step, i));
        }
        RationalFunction side = inIndex(applied.numerator()).divide(inIndex(applied.denominator()));
        RationalFunction certificate = side.isZero()
                ? side
                : Certificates.of(TermRatio.of(sum.inIndex()), side).orElseThrow(Telescoping::unproved);
        requireRegular(certificate.denominator());
        require(certificate.evaluate(Rational.of(from)).isZero());
        Polynomial last = lastIndex();
        Scalar beyond = n.multiply(((Rational) last.leading()).ceiling())
                .add(((Rational) last.coefficient(0)).ceiling())
                .add(((Rational) last.leading()).ceiling().multiply(coefficients.size()))
                .add(2);
        except(certificate.denominator().evaluate(beyond));
        Stream.of(certificate.numerator(), certificate.denominator())
                .flatMap(part -> part.coefficients().stream())
                .forEach(c -> except(Parametric.of(Parametric.denominatorOf(c))));
        requireSupport(last);
        requireRising(inVariable);
        int start = ((Rational) Extension.rootOf(last.add(Polynomial.of(-from))))
                .ceiling()
                .intValueExact();
        return exceptions.stream()
                .mapToInt(p -> DifferenceOperator.beyondRoots(p, 0))
                .reduce(Math.max(start, 0), Math::max);
    }

    /** The upper bound, without its floor. */
    private Polynomial lastIndex() {
        Optional<Applied> floor = Families.applied(sum.to()).filter(f -> f.family() == IntegerFunction.FLOOR);
        return AtIntegers.polynomial(floor.map(Applied::argument).orElse(sum.to()))
                .filter(z -> z.degree() == 1 && z.isOverQ() && ((Rational) z.leading()).signum() > 0)
                .orElseThrow(Telescoping::unproved);
    }

    /** No factor has a pole from the first k on, and some 1/Γ is zero after the last. */
    private void requireSupport(Polynomial last) {
        boolean ends = false;
        for (Expr factor : Exprs.factorsOf(sum.inIndex())) {
            Expr.Power power = factor instanceof Expr.Power p ? p : new Expr.Power(factor, Rational.ONE);
            Optional<Applied> function = Families.applied(power.base());
            if (function.isEmpty()) {
                RationalParts.of(factor).ifPresent(rational -> requireFreeOfN(rational.denominator()));
                continue;
            }
            require(function.get().family() == Families.of(Expr.Fn.GAMMA));
            Polynomial z = Collected.polynomial(function.get().argument()).orElseThrow(Telescoping::unproved);
            Rational slope = number(z.leading());
            Polynomial start = inVariable(z.evaluate(Rational.of(from)));
            require(start.isOverQ() && start.degree() <= 1);
            if (number(power.exponent()).signum() > 0) {
                require(slope.signum() > 0 && number(start.leading()).signum() > 0);
                exceptUpToRoot(start);
            } else if (slope.signum() < 0 && start.coefficients().stream().allMatch(Scalar::isInteger)) {
                // For k beyond the bound, the argument is an integer below its value at the bound.
                Polynomial atBound = inVariable(z.evaluate(last.evaluate(n)));
                Rational least =
                        last.coefficients().stream().allMatch(Scalar::isInteger) ? slope.negate() : Rational.ONE;
                ends |= number(atBound.coefficient(1)).signum() <= 0
                        && number(atBound.coefficient(0)).compareTo(least) <= 0;
            }
        }
        require(ends);
    }

    /** What depends on n alone is finite for large n. */
    private void requireRising(Expr inVariable) {
        for (Applied function : Families.in(inVariable)) {
            Polynomial z = Collected.polynomial(function.argument()).orElseThrow(Telescoping::unproved);
            if (!Parametric.namesIn(z).contains(sum.index())) {
                require(z.isOverQ() && number(z.leading()).signum() > 0);
                exceptUpToRoot(z);
            }
        }
        Exprs.factorsOf(inVariable).stream()
                .flatMap(factor -> RationalParts.of(factor).stream())
                .filter(rational -> !rational.denominator().isConstant())
                .forEach(rational -> Factoring.factor(rational.denominator()).stream()
                        .map(Factor::polynomial)
                        .filter(p -> !Parametric.namesIn(p).contains(sum.index()))
                        .forEach(exceptions::add));
    }

    private void requireFreeOfN(Polynomial denominator) {
        require(!Parametric.namesIn(denominator).contains(sum.variable()));
        requireRegular(denominator);
    }

    private void requireRegular(Polynomial denominator) {
        require(DifferenceOperator.beyondRoots(denominator, from) == from);
    }

    private void exceptUpToRoot(Polynomial linear) {
        if (linear.degree() == 1) {
            exceptions.add(Polynomial.withRoot(((Rational) Extension.rootOf(linear)).ceiling()));
        }
    }

    private void except(Scalar value) {
        require(!value.isZero() && Extension.in(value).isEmpty());
        exceptions.add(polynomial(Parametric.numeratorOf(value), sum.variable()));
    }

    private Polynomial inVariable(Scalar value) {
        require(Extension.in(value).isEmpty() && Parametric.denominatorOf(value).isConstant());
        return polynomial(Parametric.numeratorOf(value), sum.variable())
                .multiply(Parametric.of(Parametric.denominatorOf(value)).inverse());
    }

    /** A polynomial in n, with k among its parameters, as a function of k. */
    private RationalFunction inIndex(Polynomial inVariable) {
        require(Extension.in(inVariable).isEmpty());
        RationalFunction total = RationalFunction.ZERO;
        for (int j = 0; j <= inVariable.degree(); j++) {
            Scalar c = inVariable.coefficient(j);
            total = total.add(RationalFunction.of(
                            polynomial(Parametric.numeratorOf(c), sum.index()),
                            polynomial(Parametric.denominatorOf(c), sum.index()))
                    .multiply(n.pow(j)));
        }
        return total;
    }

    private static Polynomial polynomial(MultivariatePolynomial whole, String name) {
        return Polynomial.of(IntStream.rangeClosed(0, whole.degree(name))
                .mapToObj(j -> Parametric.of(whole.coefficient(name, j)))
                .toList());
    }

    private static Rational number(Scalar value) {
        require(value instanceof Rational);
        return (Rational) value;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw unproved();
        }
    }

    private static Inexpressible unproved() {
        return new Inexpressible("a proof by telescoping");
    }
}
