package org.hypersolve.stage.substitution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.ball.BallMatrix;
import org.hypersolve.ball.Echelon;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.method.Step;
import org.hypersolve.stage.Solutions;

/** Gives a real equation a real basis: the real and imaginary parts of its solutions, written with their conjugates. */
public final class RealBasis {
    /** Where the values tell which solutions are real already. Any choice gives a basis, so this need prove nothing. */
    private static final List<Rational> POINTS = List.of(Rational.of(3, 7), Rational.of(11, 7), Rational.of(-3, 7));

    private RealBasis() {}

    /** The solutions as they are, if the equation has parameters or i, or no other basis passes the check. */
    public static Solutions of(LinearEquation equation, Solutions solutions, Predicate<List<Expr>> isBasis) {
        Expr all = Exprs.sum(solutions.basis());
        Expr given = Exprs.sum(equation.coefficients());
        if (!Simplifier.isComplex(all)
                || equation.operator().isPresent()
                || Simplifier.isComplex(given)
                || !Transcendentals.parametersIn(given).isEmpty()) {
            return solutions;
        }
        Enclosures values = Enclosures.at(Ball.LEAST_PRECISION);
        return POINTS.stream()
                .map(point -> (Function<Expr, Ball>) formula -> values.ball(formula, values.ball(point)))
                .filter(value -> isReal(value.apply(given)))
                .flatMap(value -> parts(solutions.basis(), value).stream())
                .findFirst()
                .filter(basis -> !basis.equals(solutions.basis()) && isBasis.test(basis))
                .map(basis -> solutions.withBasis(basis).then(() -> List.of(step(basis))))
                .orElse(solutions);
    }

    /** Real solutions stay, and the parts of the others fill the basis up. */
    private static Optional<List<Expr>> parts(List<Expr> basis, Function<Expr, Ball> value) {
        List<Expr> real = new ArrayList<>(
                basis.stream().filter(y -> isReal(value.apply(y))).toList());
        for (Expr y : basis) {
            Expr mirror = conjugate(y);
            for (Expr part : List.of(
                    Exprs.scale(Rational.HALF, Exprs.sum(y, mirror)),
                    Exprs.scale(Facts.I.divide(2), Facts.difference(mirror, y)))) {
                if (real.size() < basis.size()
                        && !real.contains(y)
                        && isReal(value.apply(part))
                        && isNew(part, real, value)) {
                    real.add(part);
                }
            }
        }
        return Optional.of(real).filter(all -> all.size() == basis.size());
    }

    private static boolean isNew(Expr y, List<Expr> others, Function<Expr, Ball> value) {
        List<List<Ball>> jets = Stream.concat(others.stream(), Stream.of(y))
                .map(solution -> Differentiation.jet(solution, others.size()).stream()
                        .map(value)
                        .toList())
                .toList();
        return Echelon.of(new BallMatrix(jets), jets.size()).rank() == jets.size();
    }

    private static boolean isReal(Ball value) {
        return value.isFinite() && !value.im().excludesZero();
    }

    private static Expr conjugate(Expr formula) {
        if (formula instanceof Expr.Constant c) {
            return Exprs.of(conjugate(c.value()));
        } else if (formula instanceof Expr.Poly p) {
            return Exprs.of(p.polynomial().map(RealBasis::conjugate));
        } else if (formula instanceof Expr.Power power) {
            return Exprs.power(conjugate(power.base()), conjugate(power.exponent()));
        }
        return Families.applied(formula)
                .map(f -> f.family()
                        .of(f.parameters().stream().map(RealBasis::conjugate).toList(), conjugate(f.argument())))
                .orElseGet(() -> Trees.mapChildren(formula, RealBasis::conjugate));
    }

    private static Scalar conjugate(Scalar value) {
        if (!(value instanceof Algebraic a)) {
            return value;
        }
        Extension field = a.extension();
        Scalar generator = field.equals(Extension.I)
                ? field.generator().negate()
                : field.radicand().isPresent()
                        ? Extension.of(field.minimalPolynomial().map(RealBasis::conjugate))
                                .generator()
                        : field.generator();
        return a.polynomial().map(RealBasis::conjugate).evaluate(generator);
    }

    private static Step step(List<Expr> basis) {
        return new Step(
                "A real basis",
                Stream.concat(
                                Stream.of(
                                        Step.prose(
                                                "The equation is real, so the complex conjugate of a solution is one too. Their half sum and their difference over $2\\mathrm{i}$ are its real and imaginary parts, and make a real basis:")),
                                IntStream.range(0, basis.size())
                                        .mapToObj(k -> Step.math("%y_{" + (k + 1) + "} = %s", basis.get(k))))
                        .toList());
    }
}
