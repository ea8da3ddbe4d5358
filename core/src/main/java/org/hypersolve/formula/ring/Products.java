package org.hypersolve.formula.ring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/**
 * Products, inverses and derivatives in a function field, each computed once. They are costly for an algebraic pullback, and the
 * jets of its two solutions need the same ones, up to constant factors.
 */
final class Products {
    private final Map<List<AlgebraicFunction>, AlgebraicFunction> products = new LinkedHashMap<>();
    private final Map<AlgebraicFunction, AlgebraicFunction> derivatives = new LinkedHashMap<>();
    private final Map<AlgebraicFunction, AlgebraicFunction> inverses = new LinkedHashMap<>();

    AlgebraicFunction multiply(AlgebraicFunction first, AlgebraicFunction second) {
        if (!isCostly(first) || !isCostly(second)) {
            return first.multiply(second);
        }
        AlgebraicFunction a = first.multiply(unit(first).inverse());
        AlgebraicFunction b = second.multiply(unit(second).inverse());
        AlgebraicFunction swapped = products.get(List.of(b, a));
        AlgebraicFunction product =
                swapped != null ? swapped : products.computeIfAbsent(List.of(a, b), pair -> a.multiply(b));
        return product.multiply(unit(first).multiply(unit(second)));
    }

    AlgebraicFunction derivative(AlgebraicFunction function) {
        return isCostly(function)
                ? derivatives
                        .computeIfAbsent(function.multiply(unit(function).inverse()), AlgebraicFunction::derivative)
                        .multiply(unit(function))
                : function.derivative();
    }

    AlgebraicFunction inverse(AlgebraicFunction function) {
        return isCostly(function) ? inverses.computeIfAbsent(function, AlgebraicFunction::inverse) : function.inverse();
    }

    /** Over Q the unit is surely invertible. */
    private static boolean isCostly(AlgebraicFunction function) {
        return !function.isRational() && function.coordinates().stream().allMatch(RationalFunction::isOverQ);
    }

    private static Scalar unit(AlgebraicFunction function) {
        return function.coordinates().stream()
                .filter(c -> !c.isZero())
                .findFirst()
                .orElseThrow()
                .numerator()
                .leading();
    }
}
