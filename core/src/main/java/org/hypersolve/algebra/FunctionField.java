package org.hypersolve.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The field K(x)(w), where w is a root of an irreducible polynomial over K(x). Degree 1 gives K(x) itself. */
public final class FunctionField {
    public static final FunctionField RATIONAL = of(List.of(Polynomial.ZERO, Polynomial.ONE));

    /** Any number that is unlikely to make a combination vanish by chance. */
    private static final long MIXER = 101;

    private final List<Polynomial> relation;
    private @Nullable AlgebraicFunction generatorDerivative;

    private FunctionField(List<Polynomial> relation) {
        this.relation = List.copyOf(relation);
    }

    /** The field in which the sum of relation[j]·w^j is zero. */
    public static FunctionField of(List<Polynomial> relation) {
        return new FunctionField(relation);
    }

    /** The field of w = √radicand, which must not be a square. */
    public static FunctionField ofSquareRoot(Polynomial radicand) {
        return of(List.of(radicand.negate(), Polynomial.ZERO, Polynomial.ONE));
    }

    public List<Polynomial> relation() {
        return relation;
    }

    public int degree() {
        return relation.size() - 1;
    }

    /** The D of a field with w² = D. */
    public Optional<Polynomial> radicand() {
        return degree() == 2 && relation.get(1).isZero() && relation.get(2).isOne()
                ? Optional.of(relation.get(0).negate())
                : Optional.empty();
    }

    public AlgebraicFunction generator() {
        return element(List.of(Polynomial.ZERO, Polynomial.ONE), Polynomial.ONE);
    }

    public AlgebraicFunction element(Scalar constant) {
        return element(RationalFunction.of(constant));
    }

    public AlgebraicFunction element(RationalFunction function) {
        if (degree() == 1) {
            return new AlgebraicFunction(this, List.of(function));
        }
        List<RationalFunction> coordinates = new ArrayList<>(Collections.nCopies(degree(), RationalFunction.ZERO));
        coordinates.set(0, function);
        return new AlgebraicFunction(this, coordinates);
    }

    /** The sum of numerators[j]·w^j, of any degree in w, over the denominator. */
    public AlgebraicFunction element(List<Polynomial> numerators, Polynomial denominator) {
        int n = degree();
        Polynomial leading = relation.get(n);
        List<Polynomial> rest = new ArrayList<>(numerators);
        Polynomial scale = denominator;
        while (rest.size() > n) {
            Polynomial top = rest.remove(rest.size() - 1);
            if (!top.isZero()) {
                rest.replaceAll(leading::multiply);
                scale = scale.multiply(leading);
                for (int j = 0, at = rest.size() - n; j < n; j++, at++) {
                    rest.set(at, rest.get(at).subtract(top.multiply(relation.get(j))));
                }
            }
        }
        return n > 2 && scale.isOverQ() ? cancelled(rest, scale) : over(rest, scale);
    }

    /** Most of what cancels is common to the coordinates, and one gcd with a combination of them finds it. */
    private AlgebraicFunction cancelled(List<Polynomial> numerators, Polynomial denominator) {
        Polynomial combination = numerators.stream()
                .reduce(Polynomial.ZERO, (sum, next) -> sum.multiply(MIXER).add(next));
        if (combination.isZero() || denominator.isConstant()) {
            return over(numerators, denominator);
        }
        Polynomial.Gcd common = combination.cofactors(denominator);
        List<Polynomial> quotients = numerators.stream()
                .flatMap(numerator -> numerator.divideExactly(common.gcd()).stream())
                .toList();
        return quotients.size() == numerators.size() ? over(quotients, common.right()) : over(numerators, denominator);
    }

    private AlgebraicFunction over(List<Polynomial> numerators, Polynomial denominator) {
        List<RationalFunction> coordinates = new ArrayList<>();
        for (int j = 0; j < degree(); j++) {
            coordinates.add(
                    j < numerators.size()
                            ? RationalFunction.of(numerators.get(j), denominator)
                            : RationalFunction.ZERO);
        }
        return new AlgebraicFunction(this, coordinates);
    }

    /** Returns w', from the derivative of the relation. */
    AlgebraicFunction generatorDerivative() {
        AlgebraicFunction known = generatorDerivative;
        if (known == null) {
            known = element(byVariable(), Polynomial.ONE)
                    .divide(element(byGenerator(), Polynomial.ONE))
                    .negate();
            generatorDerivative = known;
        }
        return known;
    }

    /** The partial derivative of the relation by x. */
    public List<Polynomial> byVariable() {
        List<Polynomial> partial = new ArrayList<>(relation);
        partial.replaceAll(Polynomial::derivative);
        return partial;
    }

    /** The partial derivative of the relation by w. */
    public List<Polynomial> byGenerator() {
        List<Polynomial> partial = new ArrayList<>();
        for (int j = 1; j <= degree(); j++) {
            partial.add(relation.get(j).multiply(j));
        }
        return partial;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionField field && relation.equals(field.relation);
    }

    @Override
    public int hashCode() {
        return relation.hashCode();
    }

    @Override
    public String toString() {
        return "root" + relation;
    }
}
