package org.hypersolve.formula.ring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Factor;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.factor.Factoring;
import org.hypersolve.algebra.integer.SmallFactors;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;

/**
 * Makes the atoms of one computation, each once, and with them reciprocals, powers, exponentials and logarithms. A
 * factor is taken out of a power or a logarithm only if it is positive: a positive number, the exponential of a real
 * function, or a real power, which is positive where its base is.
 */
public final class Ring {
    private final FunctionField field;
    private final List<Atom.Base> bases = new ArrayList<>();
    private final List<Atom.Exponential> exponentials = new ArrayList<>();
    private final Map<Atom, Form> logarithms = new LinkedHashMap<>();
    private final Derivation derivation = new Derivation(this);
    private final Products products = new Products();
    private int atoms;

    Ring(FunctionField field) {
        this.field = field;
    }

    public FunctionField field() {
        return field;
    }

    Products products() {
        return products;
    }

    public Form constant(Scalar value) {
        return Form.of(field.element(value));
    }

    public Form derivative(Form form) {
        return derivation.of(form);
    }

    Atom.Symbol symbol(Supplier<Expr> formula, Supplier<Form> derivative) {
        return new Atom.Symbol(atoms++, formula, derivative);
    }

    Form of(Atom atom) {
        return Form.of(field, atom, Rational.ONE);
    }

    /** The value of a rational function at a form. Each factor of the denominator is inverted alone, to keep atoms small. */
    Form at(RationalFunction function, Form z) {
        Optional<AlgebraicFunction> plain = z.inField();
        if (plain.isPresent()) {
            return plain.get().isRational() && !plain.get().coordinate(0).isConstant()
                    ? Form.of(field.element(
                            plain.get().coordinate(0).equals(RationalFunction.X)
                                    ? function
                                    : function.compose(plain.get().coordinate(0))))
                    : at(function.numerator(), Form.of(plain.get()))
                            .multiply(reciprocal(at(function.denominator(), Form.of(plain.get()))));
        }
        Form value = at(function.numerator(), z);
        for (Factor factor : Factoring.factor(function.denominator())) {
            value = value.multiply(reciprocal(at(factor.polynomial(), z)).pow(factor.multiplicity()));
        }
        return value;
    }

    private Form at(Polynomial polynomial, Form z) {
        Form value = Form.zero(field);
        for (int i = polynomial.degree(); i >= 0; i--) {
            value = value.multiply(z).add(constant(polynomial.coefficient(i)));
        }
        return value;
    }

    public Form reciprocal(Form form) {
        Form.Term term = asOneTerm(form).orElseThrow(() -> new Inexpressible("a division by zero"));
        return Form.of(products.inverse(term.coefficient()), term.monomial().inverse());
    }

    /** Puts the form over one denominator; the numerator becomes an atom, unless it is a single term. Empty for zero. */
    public Optional<Form.Term> asOneTerm(Form form) {
        Form numerator = form;
        Monomial outside = Monomial.one(field);
        for (int index = bases.size() - 1; index >= 0 && numerator.terms().size() > 1; index--) {
            Atom.Base base = bases.get(index);
            OptionalInt least =
                    base.inField().isEmpty() ? numerator.leastExponent(base, Rational.ZERO) : OptionalInt.empty();
            if (least.isPresent() && numerator.atoms().contains(base)) {
                numerator = numerator.substitute(base, Rational.of(least.getAsInt()), base.value());
                outside = outside.times(base, Rational.of(least.getAsInt()));
            }
        }
        return numerator.isZero()
                ? Optional.empty()
                : Optional.of(asTerm(numerator).multiply(new Form.Term(field.element(Rational.ONE), outside)));
    }

    /** A sum as a term times an atom, which is an old one if the two are proportional. */
    private Form.Term asTerm(Form sum) {
        if (sum.terms().size() == 1) {
            return sum.terms().get(0);
        }
        for (Atom.Base base : bases) {
            List<Form.Term> known = base.value().terms();
            for (int i = 0; known.size() == sum.terms().size() && i < known.size(); i++) {
                Form.Term unit = sum.terms().get(i).multiply(known.get(0).inverse());
                if (base.value().multiply(unit.form()).subtract(sum).isZero()) {
                    return new Form.Term(unit.coefficient(), unit.monomial().times(base, Rational.ONE));
                }
            }
        }
        return of(base(sum)).terms().get(0);
    }

    private Atom.Base base(Form value) {
        for (Atom.Base base : bases) {
            if (isSame(base.value(), value)) {
                return base;
            }
        }
        bases.add(new Atom.Base(atoms++, value));
        return bases.get(bases.size() - 1);
    }

    /** A quick test that two forms are equal. False says nothing. */
    static boolean isSame(Form first, Form second) {
        Optional<AlgebraicFunction> a = first.inField();
        Optional<AlgebraicFunction> b = second.inField();
        return a.isPresent() || b.isPresent() ? a.equals(b) : Vanishing.overOneDenominator(first.subtract(second));
    }

    Form integerPower(Form base, int exponent) {
        return exponent < 0 ? reciprocal(base).pow(-exponent) : base.pow(exponent);
    }

    /** The principal power. */
    Form power(Form base, Scalar exponent) {
        if (base.isZero()) {
            throw new Inexpressible("a power of zero");
        }
        Monomial positive = positivePart(base);
        Form rest = base.multiply(Form.of(field.element(Rational.ONE), positive.inverse()));
        Rational scale = scaleOf(rest);
        Map<Atom, Scalar> raised = new LinkedHashMap<>(positive.exponents());
        raised.replaceAll((atom, own) -> own.multiply(exponent));
        return Form.of(
                        field.element(Rational.ONE),
                        new Monomial(raised, positive.exponential().multiply(exponent)))
                .multiply(plainPower(rest.multiply(scale.inverse()), exponent))
                .multiply(plainPower(constant(scale), exponent));
    }

    private Form plainPower(Form base, Scalar exponent) {
        return isSame(base, constant(Rational.ONE)) ? constant(Rational.ONE) : Form.of(field, base(base), exponent);
    }

    /** Of a single term outside the field: its real exponentials, and its real powers of the variable. */
    private Monomial positivePart(Form form) {
        if (form.terms().size() != 1 || form.inField().isPresent()) {
            return Monomial.one(field);
        }
        Monomial monomial = form.terms().get(0).monomial();
        return monomial.select(
                atom -> isReal(field.element(monomial.exponent(atom))) && isPositive(atom),
                isReal(monomial.exponential()));
    }

    /** For x > 0. */
    private boolean isPositive(Atom atom) {
        if (atom instanceof Atom.Base base) {
            return base.inField()
                    .filter(b -> b.equals(field.element(RationalFunction.X))
                            || number(b).filter(c -> c.signum() > 0).isPresent())
                    .isPresent();
        }
        if (atom instanceof Atom.Exponential exponential) {
            Form.Term term = exponential.argument().terms().get(0);
            return isReal(term.coefficient())
                    && isReal(term.monomial().exponential())
                    && term.monomial().exponents().keySet().stream()
                            .allMatch(factor ->
                                    logarithms.containsKey(factor) && isPositive(base(logarithms.get(factor))));
        }
        return false;
    }

    /** Parameters count as real. */
    private static boolean isReal(AlgebraicFunction function) {
        RationalFunction value = function.coordinate(0);
        return function.isRational()
                && Extension.in(value.numerator()).isEmpty()
                && Extension.in(value.denominator()).isEmpty();
    }

    static Optional<Scalar> scalar(AlgebraicFunction function) {
        return function.isRational() && function.coordinate(0).isConstant()
                ? Optional.of(function.coordinate(0).numerator().coefficient(0))
                : Optional.empty();
    }

    static Optional<Rational> number(AlgebraicFunction function) {
        return scalar(function).filter(Rational.class::isInstance).map(Rational.class::cast);
    }

    /** The positive rational factor that takes a base to a standard one. */
    private Rational scaleOf(Form base) {
        Optional<AlgebraicFunction> plain = base.inField();
        if (plain.isEmpty()
                || !plain.get().isRational()
                || !plain.get().coordinate(0).isPolynomial()) {
            return Rational.ONE;
        }
        Polynomial polynomial = plain.get().coordinate(0).numerator();
        Optional<Polynomial> radicand = field.radicand().filter(d -> d.monic().equals(polynomial.monic()));
        Scalar scale = radicand.isPresent()
                ? polynomial.leading().divide(radicand.get().leading())
                : polynomial.isOverQ() ? Polynomials.content(List.of(polynomial)) : Rational.ONE;
        return scale instanceof Rational r ? r.abs() : Rational.ONE;
    }

    Form exp(Form argument) {
        Form product = constant(Rational.ONE);
        for (Form.Term term : argument.terms()) {
            Optional<AlgebraicFunction> plain = term.form().inField();
            if (plain.isPresent()) {
                product = product.multiply(Form.of(field.element(Rational.ONE), new Monomial(Map.of(), plain.get())));
            } else {
                for (AlgebraicFunction part : summands(term.coefficient())) {
                    product = product.multiply(exp(part, term.monomial()));
                }
            }
        }
        return product;
    }

    /** The terms of the polynomial part, and the rest: so 2^(x + 1) is 2·2^x. */
    private List<AlgebraicFunction> summands(AlgebraicFunction function) {
        Polynomial whole = function.coordinate(0)
                .numerator()
                .divideWithRemainder(function.coordinate(0).denominator())
                .quotient();
        List<AlgebraicFunction> parts = new ArrayList<>(List.of(function.add(RationalFunction.of(whole.negate()))));
        for (int i = 0; i <= whole.degree(); i++) {
            parts.add(field.element(RationalFunction.of(Polynomial.monomial(whole.coefficient(i), i))));
        }
        parts.removeIf(AlgebraicFunction::isZero);
        return parts;
    }

    /** The argument is scaled to a standard size, so that exp(u) and exp(−u) share an atom; and exp(c·log u) is u^c. */
    private Form exp(AlgebraicFunction coefficient, Monomial monomial) {
        Scalar size = coefficient.coordinates().stream()
                .filter(c -> !c.isZero())
                .findFirst()
                .orElseThrow()
                .numerator()
                .leading();
        // A sum of indexed roots may have no inverse, but needs none where it is the whole coefficient.
        boolean whole = coefficient.equals(field.element(size));
        Form unit = Form.of(whole ? field.element(Rational.ONE) : coefficient.multiply(size.inverse()), monomial);
        for (Map.Entry<Atom, Form> logarithm : logarithms.entrySet()) {
            if (unit.equals(of(logarithm.getKey()))) {
                return power(logarithm.getValue(), size);
            }
        }
        for (Atom.Exponential known : exponentials) {
            if (isSame(known.argument(), unit)) {
                return Form.of(field, known, size);
            }
        }
        exponentials.add(new Atom.Exponential(atoms++, unit));
        return Form.of(field, exponentials.get(exponentials.size() - 1), size);
    }

    /** The principal logarithm. */
    Form log(Form argument) {
        Monomial positive = positivePart(argument);
        Form rest = argument.multiply(Form.of(field.element(Rational.ONE), positive.inverse()));
        Rational scale = rest.isZero() ? Rational.ONE : scaleOf(rest);
        Form sum = Form.of(positive.exponential()).add(plainLog(rest.multiply(scale.inverse())));
        for (Map.Entry<Atom, Scalar> power : positive.exponents().entrySet()) {
            Form logarithm = power.getKey() instanceof Atom.Exponential e
                    ? e.argument()
                    : log(((Atom.Base) power.getKey()).value());
            sum = sum.add(logarithm.multiply(power.getValue()));
        }
        for (Map.Entry<Rational, Integer> prime : SmallFactors.of(scale).entrySet()) {
            sum = sum.add(plainLog(constant(prime.getKey())).multiply(Rational.of(prime.getValue())));
        }
        return sum;
    }

    private Form plainLog(Form argument) {
        if (argument.isZero()) {
            throw new Inexpressible("the logarithm of zero");
        }
        if (isSame(argument, constant(Rational.ONE))) {
            return Form.zero(field);
        }
        for (Map.Entry<Atom, Form> known : logarithms.entrySet()) {
            if (isSame(known.getValue(), argument)) {
                return of(known.getKey());
            }
        }
        Atom atom = symbol(
                () -> Exprs.call(Expr.Fn.LOG, Transcription.of(argument)), () -> derivation.logarithmic(argument));
        logarithms.put(atom, argument);
        return of(atom);
    }
}
