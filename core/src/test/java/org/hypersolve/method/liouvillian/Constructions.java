package org.hypersolve.method.liouvillian;

import java.util.List;
import java.util.Random;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.Transformations;

/** Random equations that are built to have Liouvillian solutions of a given kind. */
final class Constructions {
    enum Kind {
        /** One exponential solution, with a random second factor. */
        REDUCIBLE,
        /** One exponential solution, and a second that needs the integral of a rational function. */
        LOGARITHMIC,
        /** Two exponential solutions that are conjugate over a quadratic number field. */
        CONJUGATE,
        /** Solutions exp(±∫f√D). */
        IMPRIMITIVE,
        /** A pullback of a dihedral Gauss equation. */
        DIHEDRAL,
        /** A pullback of a Gauss equation from Schwarz's list. */
        POLYHEDRAL
    }

    /** The exponent differences, in sixtieths. */
    private static final int[][] SCHWARZ = {
        {30, 20, 20}, {40, 20, 20}, {30, 20, 15}, {40, 15, 15}, {30, 20, 12}, {24, 20, 20}, {30, 24, 12}, {30, 24, 20}
    };

    private final Random random;

    private final Scalar extra;

    /** The extra constant, such as a parameter, is added to some of the random polynomials. */
    Constructions(long seed, Scalar extra) {
        this.extra = extra;
        random = new Random(seed);
    }

    Operator of(Kind kind) {
        return switch (kind) {
            case REDUCIBLE -> firstOrder(slope()).compose(firstOrder(slope()));
            case LOGARITHMIC ->
                Transformations.expProduct(
                        firstOrder(function().logarithmicDerivative()).compose(Operator.D), slope());
            case CONJUGATE -> pair(Polynomial.of(new long[] {-3, -1, 2, 5}[random.nextInt(4)]));
            case IMPRIMITIVE -> pair(polynomial(1 + random.nextInt(3)));
            case DIHEDRAL -> pullback(Rational.HALF, Rational.HALF, Rational.of(1, 2 + random.nextInt(5)));
            case POLYHEDRAL -> {
                int[] row = SCHWARZ[random.nextInt(SCHWARZ.length)];
                yield pullback(Rational.of(row[0], 60), Rational.of(row[1], 60), Rational.of(row[2], 60));
            }
        };
    }

    /** The same kind of equation, with apparent singularities. */
    Operator gauged(Kind kind) {
        Operator gauged = Transformations.gauge(
                of(kind),
                Operator.of(RationalFunction.of(polynomial(1)), RationalFunction.of(polynomial(random.nextInt(2)))));
        return gauged.order() == 2 ? gauged : gauged(kind);
    }

    static Operator gauss(Scalar zero, Scalar one, Scalar infinity) {
        Scalar a = Rational.ONE.subtract(zero).subtract(one).subtract(infinity).divide(2);
        Scalar b = a.add(infinity);
        return Operator.ofPolynomials(List.of(
                Polynomial.constant(a.multiply(b)),
                Polynomial.of(List.of(zero.add(-1), a.add(b).add(1))),
                Polynomial.of(0, -1, 1)));
    }

    private Operator pullback(Rational zero, Rational one, Rational infinity) {
        return Transformations.changeOfVariables(gauss(zero, one, infinity), function());
    }

    private Operator pair(Polynomial radicand) {
        RationalFunction square = function().square().multiply(radicand);
        return Operator.of(
                square.negate(), square.logarithmicDerivative().multiply(Rational.of(-1, 2)), RationalFunction.ONE);
    }

    private static Operator firstOrder(RationalFunction slope) {
        return Operator.of(slope.negate(), RationalFunction.ONE);
    }

    /** The logarithmic derivative of a hyperexponential function. */
    private RationalFunction slope() {
        RationalFunction power = RationalFunction.of(polynomial(1 + random.nextInt(2)))
                .logarithmicDerivative()
                .multiply(Rational.of(random.nextInt(7) - 3L, 1 + random.nextInt(3)));
        return random.nextBoolean()
                ? power
                : power.add(random.nextBoolean() ? function() : RationalFunction.of(polynomial(random.nextInt(2))));
    }

    /** Not constant. */
    RationalFunction function() {
        RationalFunction f = RationalFunction.of(
                polynomial(random.nextInt(3)), polynomial(random.nextInt(3)).pow(1 + random.nextInt(4) / 3));
        return f.isConstant() ? function() : f;
    }

    Polynomial polynomial(int degree) {
        long[] coefficients = random.longs(degree + 1L, -3, 4).toArray();
        coefficients[degree] = (1 + random.nextInt(2)) * (random.nextBoolean() ? 1L : -1L);
        return Polynomial.of(coefficients).add(Polynomial.constant(random.nextInt(4) == 0 ? extra : Rational.ZERO));
    }
}
