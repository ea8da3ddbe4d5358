package org.hypersolve.formula.ring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.Rational;

/** Differentiates forms: a monomial's logarithmic derivative is the sum of those of its atoms, times their exponents. */
final class Derivation {
    private final Ring ring;
    private final Map<Atom, Form> byAtom = new LinkedHashMap<>();
    private final Map<Monomial, Form> byMonomial = new LinkedHashMap<>();

    Derivation(Ring ring) {
        this.ring = ring;
    }

    Form of(Form form) {
        List<Form.Term> terms = new ArrayList<>();
        for (Form.Term term : form.terms()) {
            for (Form.Term slope : logarithmic(term.monomial()).terms()) {
                terms.add(new Form.Term(
                        ring.products().multiply(slope.coefficient(), term.coefficient()),
                        slope.monomial().multiply(term.monomial())));
            }
            terms.add(new Form.Term(ring.products().derivative(term.coefficient()), term.monomial()));
        }
        return Form.sum(form.field(), terms);
    }

    /** Returns f'/f. */
    Form logarithmic(Form form) {
        Optional<AlgebraicFunction> plain = form.inField();
        if (plain.isPresent()) {
            return Form.of(plain.get().logarithmicDerivative());
        }
        Form derivative = of(form);
        return derivative.isZero() ? derivative : derivative.multiply(ring.reciprocal(form));
    }

    private Form logarithmic(Monomial monomial) {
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
                : logarithmic(monomial.without(last)).add(logarithmic(last).multiply(monomial.exponent(last)));
        byMonomial.put(monomial, sum);
        return sum;
    }

    private Form logarithmic(Atom atom) {
        Form known = byAtom.get(atom);
        if (known == null) {
            if (atom instanceof Atom.Symbol symbol) {
                known = symbol.derivative().multiply(Form.of(ring.field(), atom, Rational.of(-1)));
            } else {
                known = atom instanceof Atom.Base base
                        ? logarithmic(base.value())
                        : of(((Atom.Exponential) atom).argument());
            }
            byAtom.put(atom, known);
        }
        return known;
    }
}
