package org.hypersolve.stage.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.constant.ConstantSymbols;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.ring.Form;
import org.hypersolve.formula.ring.Pairs;
import org.hypersolve.formula.ring.Transcription;
import org.hypersolve.formula.ring.Translation;

/**
 * Relations between the values of special functions at one point, such as a Wronskian's. Each value becomes a function
 * of the variable again, the ring applies what it knows of those, and the result is taken at the point.
 */
final class ValueRelations {
    private ValueRelations() {}

    /** Zero if such relations, at one of the points and for the arguments in the formulas, prove that; else the value. */
    static Scalar reduced(Scalar value, List<Expr> formulas, List<Scalar> points) {
        List<Expr> arguments = formulas.stream()
                .flatMap(formula -> Families.in(formula).stream())
                .filter(function -> !function.family().isElementary() && !Trees.isConstant(function.argument()))
                .map(Applied::argument)
                .distinct()
                .toList();
        boolean open = !arguments.isEmpty() && !Transcendentals.isZero(value) && !NonZero.isProved(value);
        return open && points.stream().distinct().anyMatch(point -> vanishes(value, arguments, point))
                ? Rational.ZERO
                : value;
    }

    private static boolean vanishes(Scalar value, List<Expr> arguments, Scalar point) {
        try {
            Map<Scalar, Expr> byValue = new LinkedHashMap<>();
            arguments.forEach(z -> byValue.putIfAbsent(Transcendentals.of(Composition.of(z, Exprs.of(point))), z));
            Expr function = thawed(
                    Transcendentals.formula(Parametric.of(Parametric.numeratorOf(ConstantSymbols.frozen(value)))),
                    byValue);
            return Stream.<Function<List<Expr>, Translation>>of(Translation::of, Translation::byDefinitions)
                    .map(translate -> translate.apply(List.of(function)))
                    .map(translation -> {
                        Form form = translation.of(function);
                        return Transcription.of(new Pairs(translation).withValues(form));
                    })
                    .anyMatch(
                            rest -> Transcendentals.isZero(Transcendentals.of(Composition.of(rest, Exprs.of(point)))));
        } catch (Inexpressible | ArithmeticException undefined) {
            return false;
        }
    }

    private static Expr thawed(Expr constant, Map<Scalar, Expr> arguments) {
        return Families.applied(constant)
                .filter(function ->
                        !function.family().isElementary() && function.family() != Families.of(Expr.Fn.GAMMA))
                .flatMap(function -> Optional.ofNullable(arguments.get(Transcendentals.of(function.argument())))
                        .map(function::at))
                .map(Applied::formula)
                .orElseGet(() -> Trees.mapChildren(constant, child -> thawed(child, arguments)));
    }
}
