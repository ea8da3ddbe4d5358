package org.hypersolve.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Scalar;

/**
 * The indicial polynomial at a place of any degree, by its coordinates over the constants. An exponent that all conjugate
 * points share is a root of each coordinate.
 *
 * @param shift by how much the operator raises the order of vanishing, at least
 */
public record IndicialPolynomial(List<Polynomial> coordinates, int shift) {
    /** For the operator with these coefficients, that of y first. */
    public static IndicialPolynomial at(List<Polynomial> coefficients, Polynomial place) {
        Map<Integer, Valued> terms = new TreeMap<>();
        int shift = Integer.MAX_VALUE;
        for (int i = 0; i < coefficients.size(); i++) {
            if (!coefficients.get(i).isZero()) {
                Valued term = Valued.of(coefficients.get(i), place);
                terms.put(i, term);
                shift = Math.min(shift, term.valuation() - i);
            }
        }
        List<Polynomial> leading = new ArrayList<>(Collections.nCopies(coefficients.size(), Polynomial.ZERO));
        for (Map.Entry<Integer, Valued> term : terms.entrySet()) {
            int i = term.getKey();
            if (term.getValue().valuation() - i == shift) {
                leading.set(
                        i,
                        term.getValue()
                                .unit()
                                .multiply(place.derivative().pow(i))
                                .remainder(place));
            }
        }
        List<Polynomial> coordinates = new ArrayList<>();
        for (int j = 0; j < place.degree(); j++) {
            List<Scalar> weights = new ArrayList<>();
            for (Polynomial coefficient : leading) {
                weights.add(coefficient.coefficient(j));
            }
            coordinates.add(PolynomialSolutions.inFallingPowers(weights));
        }
        return new IndicialPolynomial(coordinates, shift);
    }

    /** A non-zero polynomial as a power of a place times a unit there. */
    record Valued(int valuation, Polynomial unit) {
        static Valued of(Polynomial polynomial, Polynomial place) {
            Valued split = new Valued(0, polynomial);
            Optional<Polynomial> rest = polynomial.divideExactly(place);
            for (; rest.isPresent(); rest = rest.get().divideExactly(place)) {
                split = new Valued(split.valuation + 1, rest.get());
            }
            return split;
        }
    }
}
