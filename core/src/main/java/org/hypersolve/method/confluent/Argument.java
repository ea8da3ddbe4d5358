package org.hypersolve.method.confluent;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.PowerProduct;
import org.hypersolve.operator.Place;

/**
 * The function z = √g, as scale·rational·√radicand. The rational function and the square-free radicand are monic, and
 * the square of the scale is the constant.
 *
 * @param divisor the zeros and poles of g
 */
record Argument(
        RationalFunction g, PowerProduct divisor, RationalFunction rational, Polynomial radicand, Radicals radicals) {
    static Argument of(RationalFunction g, List<Polynomial> known, Radicals radicals) {
        PowerProduct divisor = PowerProduct.of(g, known);
        RationalFunction rational = RationalFunction.ONE;
        Polynomial radicand = Polynomial.ONE;
        for (Polynomial base : divisor.bases()) {
            int multiplicity = ((Rational) divisor.exponent(base)).intValueExact();
            rational = rational.multiply(RationalFunction.of(base).pow(Math.floorDiv(multiplicity, 2)));
            radicand = multiplicity % 2 == 0 ? radicand : radicand.multiply(base);
        }
        return new Argument(g, divisor, rational, radicand, radicals);
    }

    /** The order to which g vanishes. */
    int multiplicity(Place place) {
        return place.isInfinity() ? -g.degree() : ((Rational) divisor.exponent(place.polynomial())).intValueExact();
    }

    /** The places where g vanishes. */
    List<Place> zeros() {
        List<Place> places = new ArrayList<>(List.of(Place.INFINITY));
        divisor.bases().forEach(base -> places.add(Place.of(base)));
        places.removeIf(place -> multiplicity(place) <= 0);
        return places;
    }

    boolean isRational() {
        return radicand.isOne();
    }

    Scalar constant() {
        return g.numerator().leading();
    }

    Scalar scale() {
        return radicals.sqrt(constant());
    }

    /** Returns g'/g. */
    RationalFunction slope() {
        return divisor.logarithmicDerivative();
    }
}
