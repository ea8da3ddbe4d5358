package org.hypersolve.method.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.FiniteImage;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Primes;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.operator.NormalForm;

/** An invariant J and its singular points, either exactly or as an image modulo a prime. */
record Layout(RationalFunction invariant, List<Orbit> orbits) {
    /** Returns J − {g, x}/2, given g''/g'. */
    RationalFunction withoutSchwarzian(RationalFunction ratio) {
        return invariant.subtract(NormalForm.invariantOf(ratio.negate(), RationalFunction.ZERO));
    }

    /** An image in which no points meet. Wrong candidates fail there at a cost that the parameters do not affect. */
    Layout image() {
        SortedSet<Extension> generators = Extension.in(invariant.numerator());
        generators.addAll(Extension.in(invariant.denominator()));
        orbits.forEach(orbit -> generators.addAll(Extension.in(orbit.polynomial())));
        for (long bound = Primes.largest(); ; ) {
            FiniteImage image = FiniteImage.below(bound, generators);
            try {
                return under(image);
            } catch (ArithmeticException degenerate) {
                bound = image.prime();
            }
        }
    }

    private Layout under(FiniteImage image) {
        UnaryOperator<Polynomial> reduce = p ->
                Polynomial.of(image.of(p).orElseThrow(ArithmeticException::new)).modulo(image.prime());
        List<Orbit> images = new ArrayList<>();
        Polynomial all = Polynomial.ONE;
        for (Orbit orbit : orbits) {
            Polynomial polynomial = reduce.apply(orbit.polynomial());
            Scalar square = reduce.apply(Polynomial.constant(orbit.square())).coefficient(0);
            images.add(new Orbit(polynomial, orbit.points(), square, orbit.rationalDifference(), orbit.isRemovable()));
            all = all.multiply(polynomial);
        }
        if (!all.gcd(all.derivative()).isConstant()) {
            throw new ArithmeticException("singular points meet");
        }
        return new Layout(
                RationalFunction.of(reduce.apply(invariant.numerator()), reduce.apply(invariant.denominator())),
                images);
    }
}
