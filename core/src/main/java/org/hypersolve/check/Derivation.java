package org.hypersolve.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Rational;

/** Differentiates forms, from the derivatives that have been declared for their atoms. */
final class Derivation {
    private final FunctionField field;
    /** For each atom A, A'/A. */
    private final Map<Atom, Form> logarithmicDerivatives = new LinkedHashMap<>();

    private final Map<Monomial, Form> byMonomial = new LinkedHashMap<>();

    Derivation(FunctionField field) {
        this.field = field;
    }

    boolean knows(Atom atom) {
        return logarithmicDerivatives.containsKey(atom);
    }

    void declare(Atom atom, Form derivative) {
        logarithmicDerivatives.put(atom, derivative.multiply(Form.of(field, atom, Rational.of(-1))));
    }

    Form of(Form form) {
        Form sum = Form.zero(field);
        for (Form.Term term : form.terms()) {
            Form factor = logarithmicDerivative(term.monomial()).multiply(term.coefficient());
            factor = factor.add(Form.of(term.coefficient().derivative()));
            sum = sum.add(factor.multiply(Form.of(field.element(Rational.ONE), term.monomial())));
        }
        return sum;
    }

    /** Returns f'/f. */
    Form logarithmicDerivative(Form form) {
        Optional<AlgebraicFunction> plain = form.inField();
        if (plain.isPresent()) {
            return Form.of(plain.get().logarithmicDerivative());
        }
        Form derivative = of(form);
        return derivative.isZero() ? derivative : derivative.multiply(form.reciprocal());
    }

    private Form logarithmicDerivative(Monomial monomial) {
        Form known = byMonomial.get(monomial);
        if (known != null) {
            return known;
        }
        // Peeling the last atom lets h·F and h·F' share the work for h.
        Atom last = null;
        for (Atom atom : monomial.exponents().keySet()) {
            last = last == null || !(atom instanceof Atom.Base) || last instanceof Atom.Base ? atom : last;
        }
        Form sum = last == null
                ? Form.of(monomial.exponential().derivative())
                : logarithmicDerivative(
                                monomial.times(last, monomial.exponent(last).negate()))
                        .add(logarithmicDerivative(last).multiply(monomial.exponent(last)));
        byMonomial.put(monomial, sum);
        return sum;
    }

    private Form logarithmicDerivative(Atom atom) {
        Form known = logarithmicDerivatives.get(atom);
        if (known == null) {
            known = atom instanceof Atom.Base base
                    ? logarithmicDerivative(base.value())
                    : of(((Atom.Exponential) atom).argument());
            logarithmicDerivatives.put(atom, known);
        }
        return known;
    }
}
