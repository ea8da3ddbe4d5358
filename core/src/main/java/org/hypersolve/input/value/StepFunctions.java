package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.elementary.Distribution;
import org.hypersolve.formula.family.elementary.ImpulseDerivative;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;

/** Writes the functions that have corners or jumps with steps and impulses. */
final class StepFunctions {
    private static final Coefficient TWO = Coefficient.of(Rational.of(2));

    private StepFunctions() {}

    /** H(u). For a rational u whose real zeros and poles are known, it is a sum of steps at those. */
    static Coefficient step(Coefficient u) {
        if (!u.isRational() && Breakpoint.occursIn(u.formula())) {
            return byPieces(u.formula());
        }
        Coefficient whole = Coefficient.of(Distribution.STEP.of(u.formula()));
        Polynomial p = u.rational().numerator().multiply(u.rational().denominator());
        if (!u.isRational() || !p.isOverQ() || (u.isPolynomial() && p.degree() == 1)) {
            return whole;
        }
        List<Scalar> changes = new ArrayList<>();
        for (Factor factor : Factoring.factor(p)) {
            Polynomial place = factor.polynomial().monic();
            if (factor.multiplicity() % 2 == 1 && place.degree() > 2) {
                return whole;
            } else if (factor.multiplicity() % 2 == 1 && (place.degree() == 1 || Signs.hasTwoRealRoots(place))) {
                changes.addAll(new Radicals().roots(place));
            }
        }
        changes.sort((a, b) -> a.equals(b) ? 0 : Pieces.sign(a.subtract(b)));
        boolean on = Signs.isNegative(p.leading()) == (changes.size() % 2 == 1);
        Coefficient sum = on ? Coefficient.ONE : Coefficient.ZERO;
        for (Scalar point : changes) {
            Coefficient step = Coefficient.of(Breakpoint.stepAt(point).node());
            sum = sum.add(on ? step.negate() : step);
            on = !on;
        }
        return sum;
    }

    /** As H(|x| − a) is H(−x − a) on the left, and H(x − a) on the right. */
    private static Coefficient byPieces(Expr u) {
        Expr whole = Distribution.STEP.of(u);
        try {
            Pieces pieces = Pieces.of(List.of(u));
            List<Coefficient> parts = IntStream.range(0, pieces.count())
                    .mapToObj(k -> Coefficient.of(pieces.on(k, u)))
                    .toList();
            return Coefficient.of(
                    pieces.areFixed()
                                    && parts.stream()
                                            .allMatch(part -> part.constant().isEmpty())
                            ? pieces.assembled(parts.stream()
                                    .map(part -> step(part).formula())
                                    .toList())
                            : whole);
        } catch (Inexpressible | ArithmeticException unplaced) {
            return Coefficient.of(whole);
        }
    }

    static Coefficient sign(Coefficient u, Located where) {
        return u.constant().isEmpty()
                ? step(u).multiply(TWO).add(Coefficient.ONE.negate())
                : Coefficient.of(Rational.of(signOf(u.constant().get(), where)));
    }

    private static int signOf(Scalar constant, Located where) {
        try {
            if (Transcendentals.parametersIn(constant).isEmpty()) {
                return constant.isZero() ? 0 : Pieces.sign(constant);
            }
        } catch (Inexpressible notReal) {
            throw where.unsupported("An absolute value or a sign is read only of something real.");
        }
        throw where.unsupported("The sign of this constant is not known. Write the equation for one sign of it.");
    }

    /** max(u, 0). */
    static Coefficient ramp(Coefficient u, Located where) {
        return u.multiply(sign(u, where).add(Coefficient.ONE)).multiply(TWO.pow(-1));
    }

    /** 1 between −1/2 and 1/2. */
    static Coefficient box(Coefficient u) {
        return step(u.add(TWO.pow(-1))).add(step(u.add(TWO.pow(-1).negate())).negate());
    }

    /** The derivative of an impulse: SymPy has its order last, and Maple first. */
    static Coefficient impulse(Coefficient first, Coefficient last, Located where) {
        boolean orderFirst = first.constant().isPresent();
        Coefficient u = orderFirst ? last : first;
        int order = whole(orderFirst ? first : last, where);
        if (order < 0 || u.constant().isPresent()) {
            throw where.invalid(
                    "An impulse with two arguments needs the variable in one, and the order of a derivative in the other.");
        }
        return Coefficient.of(ImpulseDerivative.of(order, u.formula()));
    }

    /** Macaulay's bracket ⟨u⟩ⁿ, which is an impulse or a derivative of one for n < 0. */
    static Coefficient bracket(Coefficient u, Coefficient exponent, Located where) {
        int n = whole(exponent, where);
        if (u.constant().isPresent()) {
            throw where.invalid("A step or an impulse needs the variable in its argument.");
        }
        return n < 0
                ? Coefficient.of(ImpulseDerivative.of(-1 - n, u.formula()))
                : u.pow(n).multiply(step(u));
    }

    private static int whole(Coefficient order, Located where) {
        Rational number = order.number()
                .filter(Rational::isInteger)
                .orElseThrow(() -> where.invalid("The order of this function must be a whole number."));
        Limits.checkOrder((int) Math.min(number.abs().doubleValue(), Integer.MAX_VALUE), where);
        return number.intValueExact();
    }
}
