package org.hypersolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.Parser;
import org.hypersolve.input.Problem;
import org.hypersolve.method.gauss.ExponentDifferences;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.Operator;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Transformations;

/** Builds equations for tests: from text, and at random from a known base, pullback, exp-product and gauge. */
public final class Equations {
    private Equations() {}

    public static Operator parse(String text) {
        return ((Problem.Equation) Parser.parse(text, Optional.empty(), Map.of())).operator();
    }

    public static NormalForm normalForm(String text) {
        return SecondOrder.of(parse(text)).normalForm();
    }

    public static RationalFunction function(String text) {
        return parse("y' + (" + text + ")*y").monic().coefficient(0);
    }

    /** The equation as a user might type it. */
    public static String text(Operator operator) {
        List<Polynomial> coefficients = operator.polynomialCoefficients();
        List<String> terms = new ArrayList<>();
        for (int k = operator.order(); k >= 0; k--) {
            StringBuilder sum = new StringBuilder("0");
            for (int i = 0; i <= coefficients.get(k).degree(); i++) {
                sum.append(" + (")
                        .append(coefficients.get(k).coefficient(i))
                        .append(")*x^")
                        .append(i);
            }
            terms.add("(" + sum + ")*y" + "'".repeat(k));
        }
        return String.join(" + ", terms) + " = 0";
    }

    public static Operator gauss(ExponentDifferences base) {
        Polynomial first =
                Polynomial.of(List.of(base.c(), base.a().add(base.b()).add(1).negate()));
        return Operator.ofPolynomials(
                List.of(Polynomial.constant(base.a().multiply(base.b()).negate()), first, Polynomial.of(0, 1, -1)));
    }

    public static Polynomial polynomial(Random random, int degree, int bits) {
        List<Scalar> coefficients = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            BigInteger size = new BigInteger(bits, random).add(i == degree ? BigInteger.ONE : BigInteger.ZERO);
            coefficients.add(Rational.of(random.nextBoolean() ? size : size.negate()));
        }
        return Polynomial.of(coefficients);
    }

    /** A function of exactly the given degree. Now and then it has a multiple zero. */
    public static RationalFunction pullback(Random random, int degree, int bits) {
        while (true) {
            int multiple = random.nextInt(3) == 0 ? random.nextInt(degree + 1) : 0;
            Polynomial top = polynomial(random, degree - multiple, bits)
                    .multiply(polynomial(random, 1, 2).pow(multiple));
            RationalFunction f = RationalFunction.of(top, polynomial(random, random.nextInt(degree + 1), bits));
            if (f.mapDegree() == degree) {
                return f;
            }
        }
    }

    /** Differences with a sum below 1, so that the monodromy is infinite and not unitary. */
    public static ExponentDifferences hyperbolicBase(Random random) {
        while (true) {
            ExponentDifferences base =
                    new ExponentDifferences(difference(random), difference(random), difference(random));
            if (((Rational) base.covolume()).signum() > 0 && !base.isReducible()) {
                return base;
            }
        }
    }

    public static Rational difference(Random random) {
        int denominator = 1 + random.nextInt(10);
        return random.nextInt(4) == 0 ? Rational.ZERO : Rational.of(random.nextInt(denominator), denominator);
    }

    public static Operator expProduct(Random random, Operator operator) {
        RationalFunction r = RationalFunction.of(polynomial(random, 1, 2))
                .logarithmicDerivative()
                .multiply(difference(random));
        return Transformations.expProduct(operator, random.nextInt(4) == 0 ? r.add(Rational.ONE) : r);
    }

    public static Operator gauge(Random random, Operator operator, int degree) {
        return Transformations.gauge(
                operator,
                Operator.ofPolynomials(List.of(polynomial(random, degree, 2), polynomial(random, degree, 2))));
    }
}
