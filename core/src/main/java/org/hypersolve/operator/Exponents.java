package org.hypersolve.operator;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Algebraic;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.Scalar;

/**
 * The exponents of a second-order equation at a singularity, where they are the same at all conjugate points.
 *
 * @param values both exponents, or none if the equation is irregular there until an exponential factor is removed
 */
public record Exponents(Scalar difference, List<Scalar> values) {
    /** Absent at an irregular point, and if the difference varies between the conjugates. */
    public static Optional<Exponents> at(SecondOrder equation, Singularity singularity) {
        return singularity.constantDifferenceSquared().map(square -> {
            Scalar difference = new Radicals().sqrt(square);
            List<Scalar> values = equation.exponentSum(singularity.place())
                    .filter(sum -> !(sum instanceof Algebraic))
                    .map(sum -> List.of(
                            sum.subtract(difference).divide(2),
                            sum.add(difference).divide(2)))
                    .orElse(List.of());
            return new Exponents(difference, values);
        });
    }
}
