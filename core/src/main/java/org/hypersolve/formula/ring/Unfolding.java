package org.hypersolve.formula.ring;

import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.integer.Integers;
import org.hypersolve.algebra.integer.SmallFactors;
import org.hypersolve.algebra.multivariate.MultivariatePolynomial;
import org.hypersolve.formula.Generators;
import org.hypersolve.formula.Transcendentals;

/**
 * Writes each constant of a form in one way, where the algebra allows several: roots of rational numbers by roots of
 * primes, symbols such as sin a by their definitions, and exp(iπr) by radicals if 12r is an integer.
 */
final class Unfolding {
    private static final Scalar I = Extension.I.generator();
    private static final String PI = Parametric.namesIn(Transcendentals.PI).first();

    private final Translation translation;
    private final Ring ring;

    Unfolding(Translation translation) {
        this.translation = translation;
        this.ring = translation.ring();
    }

    Form of(Form form) {
        Form sum = Form.zero(ring.field());
        for (Form.Term term : form.terms()) {
            Form product =
                    of(term.coefficient()).multiply(ring.exp(of(term.monomial().exponential())));
            for (Map.Entry<Atom, Scalar> power : term.monomial().exponents().entrySet()) {
                product = product.multiply(power(power.getKey(), power.getValue()));
            }
            for (Form.Term part : product.terms()) {
                sum = sum.add(withRootOfUnity(part));
            }
        }
        return sum;
    }

    private Form power(Atom atom, Scalar exponent) {
        Optional<Rational> number =
                atom instanceof Atom.Base base ? base.inField().flatMap(Ring::number) : Optional.empty();
        return number.map(r -> power(r, exponent)).orElseGet(() -> Form.of(ring.field(), atom, exponent));
    }

    private Form power(Rational base, Scalar exponent) {
        Form product = ring.exp(
                ring.constant(base.signum() < 0 ? I.multiply(Transcendentals.PI).multiply(exponent) : Rational.ZERO));
        for (Map.Entry<Rational, Integer> prime : SmallFactors.of(base.abs()).entrySet()) {
            product = product.multiply(ring.power(ring.constant(prime.getKey()), exponent.multiply(prime.getValue())));
        }
        return product;
    }

    private Form of(AlgebraicFunction function) {
        Form sum = Form.zero(ring.field());
        for (int j = 0; j < function.coordinates().size(); j++) {
            RationalFunction c = function.coordinate(j);
            sum = sum.add(of(c.numerator())
                    .multiply(ring.reciprocal(of(c.denominator())))
                    .multiply(ring.field().generator().pow(j)));
        }
        return sum;
    }

    private Form of(Polynomial polynomial) {
        return polynomial.isOverQ()
                ? Form.of(ring.field().element(RationalFunction.of(polynomial)))
                : horner(polynomial, Form.of(ring.field().element(RationalFunction.X)));
    }

    private Form horner(Polynomial polynomial, Form at) {
        Form value = Form.zero(ring.field());
        for (int i = polynomial.degree(); i >= 0; i--) {
            value = value.multiply(at).add(of(polynomial.coefficient(i)));
        }
        return value;
    }

    private Form of(Scalar scalar) {
        if (scalar instanceof Algebraic a) {
            Extension extension = a.extension();
            return horner(a.polynomial(), generator(extension));
        }
        if (scalar instanceof Parametric p && Parametric.namesIn(p).stream().anyMatch(Unfolding::isDefined)) {
            return of(p.numerator()).multiply(ring.reciprocal(of(p.denominator())));
        }
        return ring.constant(scalar);
    }

    private Form generator(Extension extension) {
        Scalar radicand = extension.equals(Extension.I)
                ? I
                : Generators.radicand(extension).orElse(I);
        Rational exponent = Rational.of(1, extension.degree());
        if (radicand instanceof Rational r) {
            return power(r, exponent);
        }
        return radicand.equals(Transcendentals.PI)
                ? ring.power(ring.constant(radicand), exponent)
                : ring.constant(extension.generator());
    }

    private static boolean isDefined(String name) {
        return Transcendentals.isSymbol(name) && !name.equals(PI);
    }

    private Form of(MultivariatePolynomial polynomial) {
        Form sum = Form.zero(ring.field());
        for (MultivariatePolynomial.Term term : polynomial.terms()) {
            Form product = ring.constant(Rational.of(term.coefficient()));
            for (Map.Entry<String, Integer> power : term.exponents().entrySet()) {
                Form symbol = isDefined(power.getKey())
                        ? of(translation.of(
                                Transcendentals.definition(power.getKey()).orElseThrow()))
                        : ring.constant(Scalar.parameter(power.getKey()));
                product = product.multiply(symbol.pow(power.getValue()));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    /** Takes exp(iπk/12) out of the exponential, as a power of ((√3 + 1) + i(√3 − 1))/(2√2). */
    private Form withRootOfUnity(Form.Term term) {
        RationalFunction exponential = term.monomial().exponential().coordinate(0);
        Scalar constant = exponential
                .numerator()
                .divideWithRemainder(exponential.denominator())
                .quotient()
                .coefficient(0);
        Rational twelfths = multipleOfPi(rationalPart(constant.multiply(I.negate())))
                .multiply(12)
                .floor();
        if (twelfths.isZero()) {
            return term.form();
        }
        Scalar three = new Radicals().sqrt(Rational.of(3));
        Scalar root = three.add(1)
                .add(I.multiply(three.add(-1)))
                .divide(new Radicals().sqrt(Rational.of(2)).multiply(2));
        Scalar angle = Transcendentals.PI.multiply(twelfths.divide(12));
        return term.form()
                .multiply(root.pow((int) Integers.mod(twelfths.numerator(), 24)))
                .multiply(ring.exp(ring.constant(angle.multiply(I.negate()))));
    }

    private static Scalar rationalPart(Scalar value) {
        return value instanceof Algebraic a ? rationalPart(a.polynomial().coefficient(0)) : value;
    }

    /** The rational coefficient of π in a polynomial in the parameters; any number would be sound. */
    private static Rational multipleOfPi(Scalar value) {
        return value instanceof Parametric p && p.denominator().isConstant()
                ? ((Rational) p.numerator().coefficient(PI, 1).evaluate(name -> Rational.ZERO))
                        .divide(Rational.of(p.denominator().leading()))
                : Rational.ZERO;
    }
}
