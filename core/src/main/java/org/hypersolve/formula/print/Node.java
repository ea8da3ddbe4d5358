package org.hypersolve.formula.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Rational;
import org.hypersolve.formula.Expr;

/** A formula as it will be written: signs, fractions and the order of terms are settled, and only spelling is left. */
sealed interface Node {
    record Symbol(String name) implements Node {}

    /** A numeral or an abbreviation, already spelt. */
    record Verbatim(String text) implements Node {}

    /** What an equation is linear in, such as y'', already spelt. */
    record Unknown(String text) implements Node {}

    enum Unit implements Node {
        PI,
        I
    }

    /** Two or more terms. */
    record Sum(List<Term> terms) implements Node {}

    /** A number times a quotient of products; with no factors, a plain number. */
    record Term(Rational coefficient, List<Node> above, List<Node> below) implements Node {
        static Term of(Rational number) {
            return new Term(number, List.of(), List.of());
        }

        /** Any node as a term, with the sign taken out of a sum that starts with a minus. */
        static Term of(Node node) {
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
        Node unwrapped() {
            return coefficient.isOne() && above.size() == 1 && below.isEmpty() ? above.get(0) : this;
        }

        /** With a square root moved below where that cancels it: x/√2 rather than √2·x/2. */
        Term withRootBelow() {
            for (Node factor : above) {
                if (factor instanceof Sqrt root
                        && root.radicand instanceof Term d
                        && d.isNumber()
                        && !d.isNegative()
                        && Rational.of(coefficient.denominator())
                                .divide(d.coefficient)
                                .isInteger()) {
                    List<Node> rest = new ArrayList<>(above);
                    rest.remove(factor);
                    return new Term(coefficient.multiply(d.coefficient), rest, join(List.of(factor), below));
                }
            }
            return this;
        }

        /** The factors of the numerator without the sign, the number first; none for 1. */
        List<Node> numerator() {
            return withNumber(Rational.of(coefficient.numerator().abs()), above);
        }

        List<Node> denominator() {
            return withNumber(Rational.of(coefficient.denominator()), below);
        }

        private static List<Node> withNumber(Rational number, List<Node> factors) {
            return number.isOne() ? factors : join(List.of(new Verbatim(number.toString())), factors);
        }

        private static List<Node> join(List<Node> first, List<Node> second) {
            List<Node> all = new ArrayList<>(first);
            all.addAll(second);
            return all;
        }
    }

    record Power(Node base, Node exponent) implements Node {}

    record Sqrt(Node radicand) implements Node {}

    /** The error term of a series. */
    record Order(Node power) implements Node {}

    record Call(Expr.Fn function, Node argument) implements Node {}

    record Bessel(Expr.BesselKind kind, Node order, Node argument) implements Node {}

    record Hypergeometric(List<Node> upper, List<Node> lower, Node argument) implements Node {}

    /** An antiderivative in the dummy, or with a lower limit the integral up to the variable. */
    record Integral(Node integrand, Symbol dummy, Optional<Node> from, Symbol variable) implements Node {}

    /** Whether this needs brackets as the base of a power, or, where there are no braces, as an exponent. */
    default boolean isCompound() {
        return this instanceof Term term
                ? !term.isNumber() || term.isNegative() || !term.coefficient.isInteger()
                : this instanceof Sum || this instanceof Power;
    }
}
