package org.hypersolve.stage.substitution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Signs;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.enclosure.Enclosures;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.method.Text;

/** An open interval of the real line. An end that is missing is infinite. */
record RealInterval(Optional<Scalar> from, Optional<Scalar> to) {
    private static final Map<Expr, RealInterval> POSITIVE = table();

    /** Where the functions of an angle that integrals bring are positive. */
    private static Map<Expr, RealInterval> table() {
        Function<Expr.Fn, Expr> f = name -> Exprs.call(name, Exprs.X);
        Map<Expr, RealInterval> table = new LinkedHashMap<>();
        Stream.of(f.apply(Expr.Fn.COS), f.apply(Expr.Fn.SEC), Exprs.sum(f.apply(Expr.Fn.SEC), f.apply(Expr.Fn.TAN)))
                .forEach(key -> table.put(key, rightAngles(-1, 1)));
        Stream.of(f.apply(Expr.Fn.SIN), f.apply(Expr.Fn.CSC), Exprs.sum(f.apply(Expr.Fn.CSC), f.apply(Expr.Fn.COT)))
                .forEach(key -> table.put(key, rightAngles(0, 2)));
        Stream.of(Expr.Fn.TAN, Expr.Fn.COT).forEach(name -> table.put(f.apply(name), rightAngles(0, 1)));
        Stream.of(Expr.Fn.SINH, Expr.Fn.TANH, Expr.Fn.COTH, Expr.Fn.CSCH)
                .forEach(name ->
                        table.put(f.apply(name), new RealInterval(Optional.of(Rational.ZERO), Optional.empty())));
        Optional<Scalar> zero = Optional.of(Rational.ZERO);
        table.put(f.apply(Expr.Fn.LOG), new RealInterval(Optional.of(Rational.ONE), Optional.empty()));
        table.put(Facts.oneMinus(f.apply(Expr.Fn.EXP)), new RealInterval(Optional.empty(), zero));
        table.put(Exprs.sum(f.apply(Expr.Fn.EXP), Exprs.of(-1)), new RealInterval(zero, Optional.empty()));
        table.put(Facts.onePlus(f.apply(Expr.Fn.COS)), rightAngles(-2, 2));
        table.put(Facts.oneMinus(f.apply(Expr.Fn.COS)), rightAngles(0, 4));
        table.put(Facts.onePlus(f.apply(Expr.Fn.SIN)), rightAngles(-1, 3));
        table.put(Facts.oneMinus(f.apply(Expr.Fn.SIN)), rightAngles(-3, 1));
        return table;
    }

    private static RealInterval rightAngles(int from, int to) {
        return new RealInterval(
                Optional.of(Transcendentals.PI.multiply(Rational.of(from, 2))),
                Optional.of(Transcendentals.PI.multiply(Rational.of(to, 2))));
    }

    /** One on which a linear or quadratic function, or a common function of a linear one, is positive. */
    static Optional<RealInterval> wherePositive(Expr formula) {
        if (formula instanceof Expr.Poly p
                && p.polynomial().isOverQ()
                && Signs.hasTwoRealRoots(p.polynomial().monic())) {
            List<Scalar> roots = new Radicals()
                    .roots(p.polynomial()).stream()
                            .sorted((a, b) -> Pieces.sign(a.subtract(b)))
                            .toList();
            return Optional.of(
                    Signs.isNegative(p.polynomial().leading())
                            ? new RealInterval(Optional.of(roots.get(0)), Optional.of(roots.get(1)))
                            : new RealInterval(Optional.of(roots.get(1)), Optional.empty()));
        } else if (formula instanceof Expr.Poly) {
            return new RealInterval(Optional.of(Rational.ZERO), Optional.empty()).preimage(formula);
        }
        if (formula instanceof Expr.Power power) {
            return wherePositive(power.base());
        }
        if (formula instanceof Expr.Product
                && Trees.constantPart(formula) instanceof Expr.Constant c
                && c.value() instanceof Rational r
                && r.signum() > 0) {
            return wherePositive(Exprs.factorsOf(Trees.variablePart(formula)));
        }
        return Trees.nodes(formula).stream()
                .filter(Expr.Poly.class::isInstance)
                .findFirst()
                .flatMap(angle -> POSITIVE.entrySet().stream()
                        .filter(entry -> Composition.of(entry.getKey(), angle).equals(formula))
                        .findFirst()
                        .flatMap(entry -> entry.getValue().preimage(angle)));
    }

    /** One on which all of some functions are positive. */
    static Optional<RealInterval> wherePositive(List<Expr> formulas) {
        return formulas.stream()
                .map(RealInterval::wherePositive)
                .reduce((first, second) -> first.flatMap(a -> second.flatMap(a::intersection)))
                .orElseThrow();
    }

    /** The x for which a linear function with rational coefficients lies in this interval. */
    private Optional<RealInterval> preimage(Expr line) {
        return Collected.polynomial(line)
                .filter(p -> p.degree() == 1 && p.isOverQ())
                .map(p -> {
                    UnaryOperator<Scalar> inverse =
                            value -> value.subtract(p.coefficient(0)).divide(p.leading());
                    return Signs.isNegative(p.leading())
                            ? new RealInterval(to.map(inverse), from.map(inverse))
                            : new RealInterval(from.map(inverse), to.map(inverse));
                });
    }

    /** Empty if they do not meet. */
    Optional<RealInterval> intersection(RealInterval other) {
        RealInterval common = new RealInterval(
                Stream.concat(from.stream(), other.from.stream()).reduce((a, b) -> isBelow(a, b) ? b : a),
                Stream.concat(to.stream(), other.to.stream()).reduce((a, b) -> isBelow(a, b) ? a : b));
        return Optional.of(common).filter(c -> c.from.isEmpty() || c.to.isEmpty() || isBelow(c.from.get(), c.to.get()));
    }

    private static boolean isBelow(Scalar a, Scalar b) {
        return Enclosures.at(Ball.LEAST_PRECISION).ball(b.subtract(a)).sign() > 0;
    }

    Text text() {
        if (to.isEmpty()) {
            return Text.of("$%x > %s$", Exprs.of(from.orElseThrow()));
        }
        return from.map(a -> Text.of("$%s < ", Exprs.of(a)))
                .orElse(Text.of("$"))
                .append(Text.of("%x < %s$", Exprs.of(to.get())));
    }
}
