package org.hypersolve.formula.family;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.ball.Ball;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Family;

/**
 * A derivative, of order 0 or more, of a function that the user has named but not defined, at any argument. At the
 * variable itself it is an {@link Expr.Arbitrary}.
 */
public record GivenFunction(String letter, int order) implements Family {
    private static final String PREFIX = "given ";

    public static Expr at(Expr.Arbitrary function, Expr z) {
        return new GivenFunction(function.name(), function.derivative()).of(List.of(), z);
    }

    /** The function of a node, if it is such a function at any argument. */
    public static Optional<GivenFunction> of(Expr node) {
        return node instanceof Expr.Arbitrary f
                ? Optional.of(new GivenFunction(f.name(), f.derivative()))
                : Families.applied(node)
                        .map(Applied::family)
                        .filter(GivenFunction.class::isInstance)
                        .map(GivenFunction.class::cast);
    }

    public static boolean is(Expr node) {
        return of(node).isPresent();
    }

    static Optional<Family> named(String name) {
        int gap = name.lastIndexOf(' ');
        return name.startsWith(PREFIX)
                ? Optional.of(new GivenFunction(
                        name.substring(PREFIX.length(), gap), Integer.parseInt(name.substring(gap + 1))))
                : Optional.empty();
    }

    @Override
    public String name() {
        return PREFIX + letter + " " + order;
    }

    @Override
    public Expr of(List<Scalar> parameters, Expr z) {
        return z.equals(Exprs.X) ? new Expr.Arbitrary(letter, order) : Family.super.of(parameters, z);
    }

    @Override
    public Optional<Expr> derivative(List<Scalar> parameters, Expr z) {
        return Optional.of(new GivenFunction(letter, order + 1).of(parameters, z));
    }

    @Override
    public Optional<Ball> value(List<Ball> parameters, Ball z) {
        return Optional.of(Ball.UNKNOWN);
    }

    /** The printers spell it themselves, as they do all of the user's names. */
    @Override
    public FunctionName spelling() {
        return FunctionName.of(letter + "(#z)", letter + "(#z)");
    }
}
