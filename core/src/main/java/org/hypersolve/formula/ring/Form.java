package org.hypersolve.formula.ring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.hypersolve.algebra.AlgebraicFunction;
import org.hypersolve.algebra.FunctionField;
import org.hypersolve.algebra.Powers;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.algebra.limit.Deadline;

/** A sum of monomials in atoms with coefficients in a function field. No two monomials have their ratio in that field. */
public record Form(FunctionField field, List<Term> terms) {
    public record Term(AlgebraicFunction coefficient, Monomial monomial) {
        Term multiply(Term other) {
            return new Term(coefficient.multiply(other.coefficient), monomial.multiply(other.monomial));
        }

        Term inverse() {
            return new Term(coefficient.inverse(), monomial.inverse());
        }

        Form form() {
            return of(coefficient, monomial);
        }
    }

    public static Form zero(FunctionField field) {
        return new Form(field, List.of());
    }

    public static Form of(AlgebraicFunction coefficient) {
        return of(coefficient, Monomial.one(coefficient.field()));
    }

    static Form of(AlgebraicFunction coefficient, Monomial monomial) {
        return new Form(
                coefficient.field(), coefficient.isZero() ? List.of() : List.of(new Term(coefficient, monomial)));
    }

    static Form of(FunctionField field, Atom atom, Scalar exponent) {
        return of(field.element(Rational.ONE), Monomial.one(field).times(atom, exponent));
    }

    /** Collects like terms. */
    static Form sum(FunctionField field, List<Term> terms) {
        if (terms.size() == 1) {
            return terms.get(0).form();
        }
        Map<Monomial, List<Term>> byPart = new LinkedHashMap<>();
        for (Term term : terms) {
            accumulate(byPart.computeIfAbsent(term.monomial().transcendentalPart(), part -> new ArrayList<>()), term);
        }
        List<Term> collected = new ArrayList<>();
        byPart.values().forEach(collected::addAll);
        return new Form(field, collected);
    }

    private static void accumulate(List<Term> sum, Term term) {
        Deadline.check();
        for (int i = 0; i < sum.size(); i++) {
            Term like = sum.get(i);
            Optional<AlgebraicFunction> ratio = term.monomial().ratioTo(like.monomial());
            if (ratio.isPresent()) {
                AlgebraicFunction coefficient =
                        like.coefficient().add(term.coefficient().multiply(ratio.get()));
                if (coefficient.isZero()) {
                    sum.remove(i);
                } else {
                    sum.set(i, new Term(coefficient, like.monomial()));
                }
                return;
            }
        }
        // Two roots of one polynomial make zero divisors, so a product of terms may vanish.
        if (!term.coefficient().isZero()) {
            sum.add(term);
        }
    }

    /** Whether there are no terms. {@link Vanishing} sees more. */
    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The value, if no atom is involved. */
    public Optional<AlgebraicFunction> inField() {
        if (terms.size() != 1) {
            return isZero() ? Optional.of(field.element(Rational.ZERO)) : Optional.empty();
        }
        Term term = terms.get(0);
        return term.monomial().isOne()
                ? Optional.of(term.coefficient())
                : term.monomial().ratioTo(Monomial.one(field)).map(term.coefficient()::multiply);
    }

    /** The atoms that occur, the latest first. */
    public List<Atom> atoms() {
        SortedSet<Atom> atoms = new TreeSet<>(Comparator.comparingInt(atom -> -atom.index()));
        terms.forEach(term -> atoms.addAll(term.monomial().exponents().keySet()));
        return List.copyOf(atoms);
    }

    public Form add(Form other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return sum(field, both);
    }

    public Form subtract(Form other) {
        return add(other.multiply(Rational.of(-1)));
    }

    public Form multiply(Scalar factor) {
        return multiply(field.element(factor));
    }

    public Form multiply(AlgebraicFunction factor) {
        List<Term> scaled = new ArrayList<>(terms);
        scaled.replaceAll(term -> new Term(term.coefficient().multiply(factor), term.monomial()));
        scaled.removeIf(term -> term.coefficient().isZero());
        return new Form(field, scaled);
    }

    public Form multiply(Form other) {
        return multiply(other, AlgebraicFunction::multiply);
    }

    Form multiply(Form other, BinaryOperator<AlgebraicFunction> coefficients) {
        List<Term> product = new ArrayList<>();
        for (Term a : terms) {
            Deadline.check();
            for (Term b : other.terms) {
                product.add(
                        new Term(coefficients.apply(a.coefficient, b.coefficient), a.monomial.multiply(b.monomial)));
            }
        }
        return sum(field, product);
    }

    /** Expands by minors, one row at a time, computing each minor once. */
    public static Form determinant(List<List<Form>> matrix) {
        int n = matrix.size();
        FunctionField field = matrix.get(0).get(0).field();
        List<Form> minors = new ArrayList<>(List.of(of(field.element(Rational.ONE))));
        for (int columns = 1; columns < 1 << n; columns++) {
            List<Form> row = matrix.get(Integer.bitCount(columns) - 1);
            Form minor = zero(field);
            for (int j = 0; j < n; j++) {
                if ((columns >> j & 1) != 0) {
                    Form product = row.get(j).multiply(minors.get(columns ^ (1 << j)));
                    minor = Integer.bitCount(columns >> j) % 2 == 1 ? minor.add(product) : minor.subtract(product);
                }
            }
            minors.add(minor);
        }
        return minors.get(minors.size() - 1);
    }

    /** A natural power. */
    Form pow(int exponent) {
        return Powers.of(this, exponent, of(field.element(Rational.ONE)), Form::multiply);
    }

    /** The least exponent of an atom, if all of them differ from the offset by integers, less that offset. */
    OptionalInt leastExponent(Atom atom, Scalar offset) {
        List<Scalar> shifts = terms.stream()
                .map(term -> term.monomial().exponent(atom).subtract(offset))
                .toList();
        return shifts.stream().allMatch(Scalar::isInteger)
                ? shifts.stream()
                        .mapToInt(shift -> ((Rational) shift).intValueExact())
                        .min()
                : OptionalInt.empty();
    }

    /** The form over atom^lowest, which must leave natural exponents, with a value in the atom's place; by Horner's rule. */
    Form substitute(Atom atom, Scalar lowest, Form value) {
        SortedMap<Integer, List<Term>> byPower = new TreeMap<>();
        for (Term term : terms) {
            int power = ((Rational) term.monomial().exponent(atom).subtract(lowest)).intValueExact();
            byPower.computeIfAbsent(power, k -> new ArrayList<>())
                    .add(new Term(term.coefficient(), term.monomial().without(atom)));
        }
        Form result = zero(field);
        for (int power = isZero() ? -1 : byPower.lastKey(); power >= 0; power--) {
            result = result.multiply(value).add(new Form(field, byPower.getOrDefault(power, List.of())));
        }
        return result;
    }
}
