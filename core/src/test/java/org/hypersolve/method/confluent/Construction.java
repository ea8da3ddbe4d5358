package org.hypersolve.method.confluent;

import java.util.List;
import java.util.Random;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Transformations;

/** An equation made from a random confluent base, pullback, exp-product and gauge. */
record Construction(String recipe, SecondOrder equation) {
    private static final List<Polynomial> PLACES = List.of(
            Polynomial.X,
            Polynomial.X,
            Polynomial.of(-1, 1),
            Polynomial.of(1, 1),
            Polynomial.of(-3, 2),
            Polynomial.of(1, 0, 1),
            Polynomial.of(-2, 0, 1),
            Polynomial.of(1, 1, 1),
            Polynomial.of(1, 1, 0, 1));

    /** The field of the coefficients. */
    enum Constants {
        RATIONAL,
        PARAMETERS,
        RADICALS
    }

    static Construction random(long seed, int maxDegree, boolean gauge, Constants constants) {
        boolean parameters = constants == Constants.PARAMETERS;
        Random random = new Random(seed);
        random.nextLong();
        boolean bessel = random.nextBoolean();
        Scalar b = parameters && random.nextBoolean() ? Scalar.parameter("b") : lowerParameter(random, bessel);
        Scalar a = parameters ? Scalar.parameter("a") : upperParameter(random, b);
        Operator base = bessel ? laplace(Rational.ONE, b, Rational.ZERO) : laplace(a, b, Rational.ONE);
        if (!bessel && random.nextInt(4) == 0) {
            // Whittaker's equation in √c·x, for a c that need not be a square.
            Scalar c = Rational.of(nonZero(random, 5));
            Polynomial top = Polynomial.of(List.of(b.multiply(b.negate().add(2)), a.add(Rational.of(1, 11)), c));
            base = Operator.ofPolynomials(List.of(top, Polynomial.ZERO, Polynomial.of(0, 0, 4)));
        }
        RationalFunction f = pullback(random, maxDegree);
        if (constants != Constants.RATIONAL) {
            Scalar c = parameters
                    ? Scalar.parameter("c")
                    : new Radicals().sqrt(Rational.of(random.nextBoolean() ? -1 : 2));
            f = random.nextBoolean() ? f.multiply(c) : f.compose(RationalFunction.X.add(c));
        }
        Operator map = gauge ? Operator.ofPolynomials(List.of(small(random), small(random))) : Operator.ONE;
        RationalFunction r = RationalFunction.of(small(random), PLACES.get(random.nextInt(5)));
        Operator operator = Transformations.changeOfVariables(base, f);
        operator = Transformations.expProduct(Transformations.gauge(operator, map), r);
        String recipe = "base " + base.coefficients() + ", f = " + f + ", gauge " + map.coefficients() + ", r = " + r;
        return new Construction(recipe, SecondOrder.of(operator));
    }

    /** The equation xy'' + (b − slope·x)y' − ay = 0. */
    private static Operator laplace(Scalar a, Scalar b, Scalar slope) {
        return Operator.ofPolynomials(
                List.of(Polynomial.constant(a.negate()), Polynomial.of(List.of(b, slope.negate())), Polynomial.X));
    }

    /** Never half of an odd integer for 0F1, which would be elementary. */
    private static Scalar lowerParameter(Random random, boolean bessel) {
        Rational b = Rational.of(1 + random.nextInt(9), 1 + random.nextInt(6));
        return bessel && b.add(Rational.HALF).isInteger() ? b.add(Rational.HALF) : b;
    }

    /** An integer gives a reducible equation; beside an integer b it is kept from giving an elementary one. */
    private static Scalar upperParameter(Random random, Scalar b) {
        Rational a = Rational.of(nonZero(random, 6), 1 + random.nextInt(7));
        if (b.isInteger() && a.isInteger()) {
            return a.abs().negate();
        }
        return b.equals(a.multiply(2)) || (b.isInteger() && a.multiply(2).isInteger()) ? a.add(Rational.of(1, 5)) : a;
    }

    private static RationalFunction pullback(Random random, int maxDegree) {
        while (true) {
            RationalFunction f = RationalFunction.of(Rational.of(nonZero(random, 4), 1 + random.nextInt(3)));
            for (int i = random.nextInt(4); i >= 0; i--) {
                f = f.multiply(RationalFunction.of(PLACES.get(random.nextInt(PLACES.size())))
                        .pow(nonZero(random, random.nextBoolean() ? 1 : 4)));
            }
            f = random.nextInt(4) == 0 ? f.add(Rational.of(nonZero(random, 3))) : f;
            if (!f.isConstant() && f.mapDegree() <= maxDegree) {
                return f;
            }
        }
    }

    private static Polynomial small(Random random) {
        return Polynomial.of(nonZero(random, 3), random.nextInt(3) - 1, random.nextInt(4) == 0 ? 1 : 0);
    }

    private static int nonZero(Random random, int bound) {
        return (1 + random.nextInt(bound)) * (random.nextBoolean() ? 1 : -1);
    }
}
