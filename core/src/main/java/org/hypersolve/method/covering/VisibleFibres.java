package org.hypersolve.method.covering;

import java.util.List;
import java.util.Optional;
import org.hypersolve.algebra.Deadline;
import org.hypersolve.algebra.Radicals;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.method.Method;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Search;
import org.hypersolve.method.gauss.GaussSolutions;
import org.hypersolve.method.gauss.Pullback;
import org.hypersolve.operator.NormalForm;
import org.hypersolve.operator.SecondOrder;
import org.hypersolve.operator.Singularity;

/**
 * Finds a rational pullback when the exponent differences are irrational or symbolic, or the singular points depend on
 * parameters. Ramification hides a singularity only over an exponent difference 1/k. Over any other, the whole fibre is
 * among the true singularities, and one such fibre is enough to compute f.
 */
public final class VisibleFibres implements Method {
    /** Logarithmic points do not show their ramification, so the shapes can be too many to try. */
    private static final int MOST_SHAPES = 2000;

    @Override
    public Outcome solve(SecondOrder equation, Search search) {
        NormalForm form = equation.normalForm();
        boolean isRational = form.invariant().isOverQ() && form.hasRationalDifferences();
        if (isRational || form.has(Singularity.Kind.IRREGULAR) || form.truePoints() < 4) {
            return new Outcome.Excluded("");
        }
        search.report("Looking for a pullback among the singular points");
        Radicals radicals = new Radicals();
        return pullback(form, radicals)
                .<Outcome>map(pullback -> GaussSolutions.of("pullback", equation, pullback, radicals))
                .orElse(new Outcome.NotFound(
                        "No rational pullback of Gauss's equation fits the singular points and their exponents."));
    }

    /** A pullback of least degree. */
    private static Optional<Pullback> pullback(NormalForm form, Radicals radicals) {
        Optional<List<Orbit>> orbits = Orbit.allOf(form, radicals);
        if (orbits.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = new Layout(form.invariant(), orbits.get());
        Layout image = layout.image();
        Shapes shapes = new Shapes(layout.orbits());
        int budget = MOST_SHAPES;
        for (int degree = 2; degree <= shapes.greatestDegree() && budget > 0; degree++) {
            for (Shape shape : shapes.ofDegree(degree, budget)) {
                Deadline.check();
                budget--;
                for (RationalFunction f : shape.fits(image) ? shape.functions(layout) : List.<RationalFunction>of()) {
                    Optional<Pullback> pullback = Pullback.along(f, form.invariant(), radicals);
                    if (pullback.isPresent()) {
                        return pullback;
                    }
                }
            }
        }
        return Optional.empty();
    }
}
