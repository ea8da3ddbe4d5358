package org.hypersolve.formula.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Family;

/** A formula as it will be written: signs, fractions and the order of terms are settled, and only spelling is left. */
sealed interface Printed {
    record Symbol(String name) implements Printed {}

    /** A numeral or an abbreviation, already spelt. */
    record Verbatim(String text) implements Printed {}

    /** What an equation is linear in, such as y'', already spelt. */
    record Unknown(String text) implements Printed {}

    enum Unit implements Printed {
        PI,
        I
    }

    /** Two or more terms. */
    record Sum(List<Term> terms) implements Printed {}

    /** A number times a quotient of products; with no factors, a plain number. */
    record Term(Rational coefficient, List<Printed> above, List<Printed> below) implements Printed {
        static Term of(Rational number) {
            return new Term(number, List.of(), List.of());
        }

        /** Any node as a term, with the sign taken out of a sum that starts with a minus. */
        static Term of(Printed node) {
            if (node instanceof Sum sum && sum.terms.get(0).isNegative()) {
                return of(new Sum(sum.terms.stream().map(Term::negate).toList()))
                        .negate();
            }
            return node instanceof Term term ? term : new Term(Rational.ONE, List.of(node), List.of());
        }

        boolean isNegative() {
            return coefficient.signum() < 0;
        }

        boolean isNumber() {
            return above.isEmpty() && below.isEmpty();
        }

        Term negate() {
            boolean signless = above.size() == 1 && above.get(0) instanceof Order;
            return signless ? this : new Term(coefficient.negate(), above, below);
        }

        Term inverse() {
            return new Term(coefficient.inverse(), below, above);
        }

        Term times(Term other) {
            return new Term(
                    coefficient.multiply(other.coefficient), join(above, other.above), join(below, other.below));
        }

        /** The only factor, if there is nothing else. */
        Printed unwrapped() {
            return coefficient.isOne() && above.size() == 1 && below.isEmpty() ? above.get(0) : this;
        }

        /** With a square root moved below where that cancels it: x/√2 rather than √2·x/2. */
        Term withRootBelow() {
            for (Printed factor : above) {
                if (factor instanceof Sqrt root
                        && root.radicand instanceof Term d
                        && d.isNumber()
                        && !d.isNegative()
                        && Rational.of(coefficient.denominator())
                                .divide(d.coefficient)
                                .isInteger()) {
                    List<Printed> rest = new ArrayList<>(above);
                    rest.remove(factor);
                    return new Term(coefficient.multiply(d.coefficient), rest, join(List.of(factor), below));
                }
            }
            return this;
        }

        /** The factors of the numerator without the sign, the number first; none for 1. */
        List<Printed> numerator() {
            List<Printed> factors = new ArrayList<>(above);
            // The unit i goes after the numbers and before the parameters, as in 2√3·iωt.
            for (int i = factors.indexOf(Unit.I); i > 0 && factors.get(i - 1).followsUnit(); i--) {
                Collections.swap(factors, i - 1, i);
            }
            return withNumber(Rational.of(coefficient.numerator().abs()), factors);
        }

        List<Printed> denominator() {
            return withNumber(Rational.of(coefficient.denominator()), below);
        }

        private static List<Printed> withNumber(Rational number, List<Printed> factors) {
            return number.isOne() ? factors : join(List.of(new Verbatim(number.toString())), factors);
        }

        private static List<Printed> join(List<Printed> first, List<Printed> second) {
            List<Printed> all = new ArrayList<>(first);
            all.addAll(second);
            return all;
        }
    }

    record Power(Printed base, Printed exponent) implements Printed {}

    record Sqrt(Printed radicand) implements Printed {}

    /** The error term of a series. */
    record Order(Printed power) implements Printed {}

    record Call(Family family, List<Printed> parameters, Printed argument) implements Printed {}

    /** A derivative, of order 0 or more, of a function that the user has named. */
    record Arbitrary(String name, int derivative, Printed argument, boolean composed) implements Printed {}

    /** The root of a polynomial in the dummy that has this index, and lies near this number. */
    record IndexedRoot(Printed polynomial, Symbol dummy, int index, Optional<Printed> near) implements Printed {}

    record Tuple(List<Printed> components) implements Printed {}

    /** An antiderivative in the dummy, or with a lower limit the integral up to the variable. */
    record Integral(Printed integrand, Symbol dummy, Optional<Printed> from, Symbol variable) implements Printed {}

    private boolean followsUnit() {
        return isLetterPower()
                || this instanceof Sum
                || (this instanceof Sqrt root && !(root.radicand instanceof Term number && number.isNumber()));
    }

    /** Whether this is a symbol, or a power of one. */
    default boolean isLetterPower() {
        return (this instanceof Power power ? power.base() : this) instanceof Symbol;
    }

    /** Whether this needs brackets as the base of a power, or, where there are no braces, as an exponent. */
    default boolean isCompound() {
        return this instanceof Term term
                ? !term.isNumber() || term.isNegative() || !term.coefficient.isInteger()
                : this instanceof Sum || this instanceof Power;
    }
}
