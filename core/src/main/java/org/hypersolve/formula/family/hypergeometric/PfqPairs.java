package org.hypersolve.formula.family.hypergeometric;

import static org.hypersolve.formula.Exprs.negate;
import static org.hypersolve.formula.Exprs.power;
import static org.hypersolve.formula.Exprs.product;
import static org.hypersolve.formula.Exprs.quotient;
import static org.hypersolve.formula.Exprs.scale;
import static org.hypersolve.formula.Exprs.sum;
import static org.hypersolve.formula.family.Facts.exp;
import static org.hypersolve.formula.family.Facts.gamma;
import static org.hypersolve.formula.family.Facts.isNonPositiveInteger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Pairing;

/** The classical pairs whose first function is 0F1, 1F1 or 2F1, with their Wronskians. */
final class PfqPairs {
    private static final RationalFunction COMPLEMENT = RationalFunction.of(Polynomial.of(1, -1));

    private PfqPairs() {}

    static List<Pairing> of(Pfq family, Applied f, Applied g) {
        List<Pairing> pairings = new ArrayList<>();
        if (family.equals(Pfq.KUMMER) && g.family().equals(Pfq.BOREL)) {
            withTricomi(f, g, pairings);
        }
        // Both series are 1 at z = 0, where the exp-product between their equations has the exponent (c_F − c_G)/2.
        if (family.equals(g.family()) && !lower(f).equals(lower(g))) {
            pairings.add(new Pairing(RationalFunction.X, () -> atZero(family, f, g)));
        }
        if (family.equals(Pfq.GAUSS) && family.equals(g.family())) {
            atTwoPoints(f, g, pairings);
        }
        return pairings;
    }

    /** G is z^a·U(a, c, z) (DLMF 13.2.34 and 13.6.21), or the same at −z after Kummer's transformation 13.2.39. */
    private static void withTricomi(Applied f, Applied g, List<Pairing> pairings) {
        Scalar a = f.parameter(0);
        Scalar c = lower(f);
        Expr z = f.argument();
        if (isTricomi(g, a, c)) {
            Expr wronskian = product(quotient(negate(gamma(c)), gamma(a)), power(z, a.subtract(c)), exp(z));
            pairings.add(new Pairing(RationalFunction.X.inverse().negate(), Optional.of(wronskian)));
        }
        if (isTricomi(g, c.subtract(a), c)) {
            Expr wronskian = product(quotient(gamma(c), gamma(c.subtract(a))), power(negate(z), a.negate()));
            pairings.add(new Pairing(RationalFunction.X.inverse(), Optional.of(wronskian)));
        }
    }

    private static boolean isTricomi(Applied g, Scalar a, Scalar c) {
        return !isNonPositiveInteger(a)
                && Pfq.BOREL.isSame(g.parameters(), List.of(a, a.subtract(c).add(1)));
    }

    /** For G the other series at 0 of F's equation, or its Euler transform, Abel's formula gives the Wronskian. */
    private static Optional<Expr> atZero(Pfq family, Applied f, Applied g) {
        Scalar shift = lower(f).negate().add(1);
        List<Scalar> upper = family.upper(f.parameters());
        boolean plain = has(family, g, upper.stream().map(shift::add), shift.add(1));
        boolean euler = family.p() == 2 && has(family, g, upper.stream().map(Rational.ONE::subtract), shift.add(1));
        if (!plain && !euler) {
            return Optional.empty();
        }
        Expr z = f.argument();
        Expr unit = switch (family.p()) {
            case 0 -> Exprs.ONE;
            case 1 -> exp(z);
            default ->
                power(
                        sum(Exprs.ONE, negate(z)),
                        exponentAtOne(f).add(exponentAtOne(g)).divide(2).add(-1));
        };
        return Optional.of(quotient(scale(shift, unit), z));
    }

    /**
     * For G at 1 − z or at 1/(1 − z). A proportion would make F a product of powers, which needs a reducible equation; and
     * DLMF 15.10.17 settles the classical pair, for F or its Euler transform, even then.
     */
    private static void atTwoPoints(Applied f, Applied g, List<Pairing> pairings) {
        Scalar c = lower(f);
        List<Scalar> upper = Pfq.GAUSS.upper(f.parameters());
        Supplier<Optional<Expr>> wronskian = () -> atZeroAndOne(upper, c, f.argument(), g)
                .or(() -> atZeroAndOne(upper.stream().map(c::subtract).toList(), c, f.argument(), g)
                        .map(ofEuler -> product(ofEuler, power(g.argument(), exponentAtOne(f)))));
        boolean irreducible =
                upper.stream().noneMatch(a -> a.isInteger() || c.subtract(a).isInteger());
        if (irreducible || wronskian.get().isPresent()) {
            pairings.add(new Pairing(COMPLEMENT, wronskian));
        }
        if (irreducible) {
            pairings.add(new Pairing(COMPLEMENT.inverse(), Optional.empty()));
        }
    }

    /**
     * The Wronskian of a 2F1(a, b; c; z) that does not terminate with the classical solution G at 1 − z. Euler's
     * transformation multiplies G, and so the Wronskian, by z^(c − 1).
     */
    private static Optional<Expr> atZeroAndOne(List<Scalar> upper, Scalar c, Expr z, Applied g) {
        Scalar d = upper.get(0).add(upper.get(1)).add(1).subtract(c);
        boolean plain = has(Pfq.GAUSS, g, upper.stream(), d);
        if (upper.stream().anyMatch(Facts::isNonPositiveInteger)
                || !(plain || has(Pfq.GAUSS, g, upper.stream().map(d::subtract), d))) {
            return Optional.empty();
        }
        return Optional.of(quotient(
                product(Exprs.of(-1), gamma(c), gamma(d)),
                product(
                        gamma(upper.get(0)),
                        gamma(upper.get(1)),
                        power(z, plain ? c : Rational.ONE),
                        power(g.argument(), d))));
    }

    private static boolean has(Pfq family, Applied function, Stream<Scalar> upper, Scalar lower) {
        return family.isSame(
                function.parameters(), Stream.concat(upper, Stream.of(lower)).toList());
    }

    private static Scalar lower(Applied function) {
        return function.parameter(function.parameters().size() - 1);
    }

    static Scalar exponentAtOne(Applied gauss) {
        return lower(gauss).subtract(gauss.parameter(0)).subtract(gauss.parameter(1));
    }
}
