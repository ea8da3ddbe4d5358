package org.hypersolve.operator;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;

/** The first terms of a sequence under linear relations, which may leave some of them open. It grows in place. */
public final class PartialSequence {
    /** Each term as an affine form: entry 0 is its known part, and entry i + 1 the weight of the open term a(i). */
    private final List<Polynomial> forms = new ArrayList<>();

    public int size() {
        return forms.size();
    }

    /** Adds a term about which nothing is known. */
    public void appendOpen() {
        forms.add(Polynomial.monomial(Rational.ONE, size() + 1));
    }

    /** Adds the term a(n) with Σ weights[j]·a(n − j) = side; false if that contradicts the earlier terms. */
    public boolean append(List<Scalar> weights, Scalar side) {
        Deadline.check();
        Polynomial rest = Polynomial.constant(side);
        for (int j = 1; j < weights.size(); j++) {
            rest = rest.subtract(forms.get(size() - j).multiply(weights.get(j)));
        }
        if (weights.get(0).isZero()) {
            appendOpen();
            return annul(rest);
        }
        forms.add(rest.multiply(weights.get(0).inverse()));
        return true;
    }

    /** Gives a term a value; false if it already has another. */
    public boolean impose(int index, Scalar value) {
        return annul(forms.get(index).subtract(Polynomial.constant(value)));
    }

    private boolean annul(Polynomial form) {
        if (form.isConstant()) {
            return form.isZero();
        }
        Polynomial unit = form.monic();
        forms.replaceAll(term -> term.coefficient(unit.degree()).isZero()
                ? term
                : term.subtract(unit.multiply(term.coefficient(unit.degree()))));
        return true;
    }

    /** The indices of the terms that can be chosen freely. */
    public List<Integer> open() {
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (forms.get(i).degree() == i + 1) {
                open.add(i);
            }
        }
        return open;
    }

    /** The terms, with every open one taken to be zero. */
    public List<Scalar> values() {
        return forms.stream().map(form -> form.coefficient(0)).toList();
    }

    /** By how much the terms change when an open one rises by 1. */
    public List<Scalar> direction(int open) {
        return forms.stream().map(form -> form.coefficient(open + 1)).toList();
    }
}
