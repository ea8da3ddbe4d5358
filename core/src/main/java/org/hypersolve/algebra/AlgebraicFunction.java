package org.hypersolve.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.linear.LinearAlgebra;

/** An element of a {@link FunctionField}, by its coordinates in the basis 1, w, w², .... */
public record AlgebraicFunction(FunctionField field, List<RationalFunction> coordinates)
        implements FieldElement<AlgebraicFunction> {
    public AlgebraicFunction {
        coordinates = List.copyOf(coordinates);
    }

    /** Whether this lies in K(x). */
    public boolean isRational() {
        for (int j = 1; j < coordinates.size(); j++) {
            if (!coordinates.get(j).isZero()) {
                return false;
            }
        }
        return true;
    }

    public RationalFunction coordinate(int j) {
        return coordinates.get(j);
    }

    /** The common denominator of the coordinates. */
    public Polynomial denominator() {
        return RationalFunction.commonDenominator(coordinates);
    }

    /** The coordinates times a multiple of {@link #denominator()}. */
    public List<Polynomial> numeratorsOver(Polynomial denominator) {
        List<Polynomial> numerators = new ArrayList<>();
        coordinates.forEach(c -> numerators.add(c.isZero() ? Polynomial.ZERO : c.numeratorOver(denominator)));
        return numerators;
    }

    @Override
    public boolean isZero() {
        return coordinate(0).isZero() && isRational();
    }

    private AlgebraicFunction map(UnaryOperator<RationalFunction> function) {
        if (coordinates.size() == 1) {
            return field.element(function.apply(coordinate(0)));
        }
        List<RationalFunction> mapped = new ArrayList<>(coordinates);
        mapped.replaceAll(function);
        return new AlgebraicFunction(field, mapped);
    }

    @Override
    public AlgebraicFunction add(AlgebraicFunction other) {
        List<RationalFunction> sum = new ArrayList<>();
        for (int j = 0; j < coordinates.size(); j++) {
            sum.add(coordinate(j).add(other.coordinate(j)));
        }
        return new AlgebraicFunction(field, sum);
    }

    public AlgebraicFunction add(RationalFunction other) {
        return add(field.element(other));
    }

    public AlgebraicFunction add(Scalar constant) {
        return add(field.element(constant));
    }

    @Override
    public AlgebraicFunction negate() {
        return map(RationalFunction::negate);
    }

    public AlgebraicFunction multiply(Scalar factor) {
        return factor.isOne() ? this : map(c -> c.multiply(factor));
    }

    public AlgebraicFunction multiply(RationalFunction factor) {
        return map(factor::multiply);
    }

    /** Works over common denominators, so that there is one gcd for each coordinate of the result. */
    @Override
    public AlgebraicFunction multiply(AlgebraicFunction other) {
        if (isRational() || other.isRational()) {
            return isRational() ? other.multiply(coordinate(0)) : multiply(other.coordinate(0));
        }
        Polynomial left = denominator();
        Polynomial right = other.denominator();
        List<Polynomial> a = numeratorsOver(left);
        List<Polynomial> b = other.numeratorsOver(right);
        List<Polynomial> product = new ArrayList<>(Collections.nCopies(2 * a.size() - 1, Polynomial.ZERO));
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                product.set(i + j, product.get(i + j).add(a.get(i).multiply(b.get(j))));
            }
        }
        return field.element(product, left.multiply(right));
    }

    public AlgebraicFunction square() {
        return multiply(this);
    }

    public AlgebraicFunction pow(int exponent) {
        if (isRational()) {
            return field.element(coordinate(0).pow(exponent));
        }
        return exponent < 0
                ? inverse().pow(-exponent)
                : Powers.of(this, exponent, field.element(Rational.ONE), AlgebraicFunction::multiply);
    }

    @Override
    public AlgebraicFunction inverse() {
        return field.element(Rational.ONE).divide(this);
    }

    @Override
    public AlgebraicFunction divide(AlgebraicFunction divisor) {
        if (divisor.isRational()) {
            return multiply(divisor.coordinate(0).inverse());
        }
        Optional<Polynomial> radicand = field.radicand();
        if (radicand.isPresent()) {
            Polynomial denominator = divisor.denominator();
            List<Polynomial> parts = divisor.numeratorsOver(denominator);
            Polynomial norm = parts.get(0).pow(2).subtract(parts.get(1).pow(2).multiply(radicand.get()));
            return multiply(field.element(List.of(parts.get(0), parts.get(1).negate()), Polynomial.ONE))
                    .multiply(RationalFunction.of(denominator, norm));
        }
        List<List<RationalFunction>> multiples = new ArrayList<>();
        for (AlgebraicFunction m = divisor; multiples.size() < field.degree(); m = m.multiply(field.generator())) {
            multiples.add(m.coordinates);
        }
        // The denominator of the dividend would swell every step of the elimination.
        Polynomial denominator = denominator();
        List<RationalFunction> target =
                numeratorsOver(denominator).stream().map(RationalFunction::of).toList();
        return new AlgebraicFunction(
                        field,
                        LinearAlgebra.combination(multiples, target, RationalFunction.ONE)
                                .orElseThrow(() -> new ArithmeticException("a zero divisor")))
                .multiply(RationalFunction.of(Polynomial.ONE, denominator));
    }

    public AlgebraicFunction derivative() {
        AlgebraicFunction byVariable = map(RationalFunction::derivative);
        if (isRational()) {
            return byVariable;
        }
        List<RationalFunction> byGenerator = new ArrayList<>();
        for (int j = 1; j < coordinates.size(); j++) {
            byGenerator.add(coordinate(j).multiply(j));
        }
        byGenerator.add(RationalFunction.ZERO);
        return byVariable.add(new AlgebraicFunction(field, byGenerator).multiply(field.generatorDerivative()));
    }

    /** Returns f'/f. */
    public AlgebraicFunction logarithmicDerivative() {
        return isRational()
                ? field.element(coordinate(0).logarithmicDerivative())
                : derivative().divide(this);
    }
}
