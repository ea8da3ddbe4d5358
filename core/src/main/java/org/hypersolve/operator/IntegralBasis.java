package org.hypersolve.operator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;

/**
 * The integral bases of the paper's section 4, for a regular singular equation with rational exponents. An operator G is
 * integral at a place if G(y) has valuation at least 0 there for every solution y.
 */
public final class IntegralBasis {
    private final SecondOrder equation;
    private final List<Lattice.Condition> conditions = new ArrayList<>();
    /** For each finite place, the power of its polynomial that lifts the larger exponent into [0, 1). */
    private final Map<Place, Integer> lifts = new LinkedHashMap<>();

    private IntegralBasis(SecondOrder equation) {
        this.equation = equation;
    }

    /** Empty unless every singularity is regular, and the finite ones have rational exponents. */
    public static Optional<IntegralBasis> of(SecondOrder equation) {
        IntegralBasis basis = new IntegralBasis(equation);
        for (Singularity singularity : equation.singularities()) {
            Place place = singularity.place();
            Optional<Scalar> sum = equation.exponentSum(place);
            if (singularity.rationalDifference().isEmpty() || sum.isEmpty() || !(sum.get() instanceof Rational total)) {
                return Optional.empty();
            }
            Rational difference = singularity.difference();
            int larger = total.add(difference).divide(2).floor().intValueExact();
            int smaller = total.subtract(difference).divide(2).floor().intValueExact();
            int raise = place.isInfinity() ? difference.floor().intValueExact() : larger - smaller;
            basis.conditions.add(new Lattice.Condition(place, difference, raise));
            if (!place.isInfinity()) {
                basis.lifts.put(place, -larger);
            }
        }
        return Optional.of(basis);
    }

    /** A basis of the operators that are integral at one finite place, of any degree. */
    public List<Operator> local(Place place) {
        for (Lattice.Condition condition : conditions) {
            if (condition.place().equals(place) && !place.isInfinity()) {
                Polynomial p = place.polynomial();
                RationalFunction j = equation.normalForm().invariant();
                Polynomial s =
                        Riccati.expand(j.numerator(), j.denominator(), p, condition.difference(), condition.raise());
                RationalFunction a = Gauge.onSolutionsOf(equation, new Lattice.Element(s.negate(), p))
                        .coefficient(0);
                Polynomial modulus = p.pow(condition.raise());
                Polynomial reduced = modulus.isConstant()
                        ? Polynomial.ZERO
                        : a.numerator()
                                .multiply(a.denominator().inverseModulo(modulus))
                                .remainder(modulus);
                RationalFunction lift = RationalFunction.of(p).pow(lifts.getOrDefault(place, 0));
                return List.of(
                        Operator.of(lift.multiply(modulus)),
                        Operator.ofPolynomials(List.of(reduced, p)).scale(lift));
            }
        }
        return List.of(Operator.ONE, Operator.D);
    }

    /** A triangular basis of the operators that are integral at every finite place. */
    public List<Operator> global() {
        return operators(lattice().triangularBasis());
    }

    /** The global basis, normalised at infinity (section 4.2): the element that grows least there comes first. */
    public List<Operator> normalised() {
        Lattice lattice = lattice();
        return operators(List.of(lattice.best(), lattice.complement()));
    }

    /** The same module for the normal form, up to a common factor. */
    public Lattice lattice() {
        return new Lattice(equation.normalForm(), conditions);
    }

    private RationalFunction lift() {
        RationalFunction product = RationalFunction.ONE;
        for (Map.Entry<Place, Integer> lift : lifts.entrySet()) {
            product = product.multiply(
                    RationalFunction.of(lift.getKey().polynomial()).pow(lift.getValue()));
        }
        return product;
    }

    private List<Operator> operators(List<Lattice.Element> elements) {
        RationalFunction factor = lift();
        List<Operator> operators = new ArrayList<>();
        elements.forEach(
                element -> operators.add(Gauge.onSolutionsOf(equation, element).scale(factor)));
        return operators;
    }
}
