package org.hypersolve.stage.conditions.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.family.Facts;
import org.hypersolve.formula.family.Families;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.Spectrum;
import org.hypersolve.stage.conditions.interval.Span;
import org.hypersolve.stage.conditions.local.FunctionSeries;
import org.hypersolve.stage.conditions.local.LocalSeries;
import org.hypersolve.stage.conditions.local.Regime;

/**
 * Homogeneous conditions, as many as the solutions, whose determinant does not vanish in general.
 *
 * @param combinations solutions that meet all conditions but one
 * @param samples values of the parameters in the case of the regime
 */
public record Eigenproblem(
        LinearSystem system,
        List<Condition> conditions,
        List<Expr> basis,
        List<Expr> combinations,
        String parameter,
        String index,
        Regime regime,
        List<Map<String, Scalar>> samples) {
    private static final int LISTED = 4;

    /** The spectrum but for its {@link SpecialValues}. The condition is 1 if no other factor of the determinant can vanish. */
    public Spectrum spectrum(Scalar determinant, boolean thorough) {
        List<Expr> factors = new ArrayList<>();

        List<EigenSequence> sequences = new ArrayList<>();
        List<LinearSystem> equations = new ArrayList<>();
        boolean complete = true;
        for (Quantisation quantisation : Quantisation.of(determinant, parameter)) {
            // An algebraic factor may vanish only because the basis degenerates. Outside a sequence it gives a special
            // value.
            if (quantisation.count() == 1 && isSolvable(quantisation)) {

                continue;
            }
            Optional<List<EigenSequence>> found = attempt(() -> sequences(quantisation, equations, thorough));
            if (found.isEmpty() && quantisation.kind() == Quantisation.Kind.RUN && isSolvable(quantisation)) {
                continue;
            }
            complete &= found.isPresent();
            found.ifPresent(sequences::addAll);
            // Where the index takes both signs, the principal root needs a second factor for the same eigenvalues.
            if (found.map(list -> !list.isEmpty()).orElse(true)
                    || sequences.stream()
                            .anyMatch(sequence -> sequence.range().from().isEmpty())) {
                factors.add(quantisation.factor());
            }
        }

        List<Spectrum.Explicit> explicit = sequences.stream()
                .map(sequence -> sequence.plainest(index).written(index))
                .toList();
        return new Spectrum(
                parameter,
                Exprs.product(factors.stream().distinct().toList()),
                complete ? explicit : List.of(),
                Optional.empty(),
                List.of());
    }

    private boolean isSolvable(Quantisation quantisation) {
        return ParameterRoots.of(quantisation.level(), parameter).isPresent();
    }

    /** Leaves out the values at which the equation is one that was met before, as it is for k and −k if only k² occurs. */
    private List<EigenSequence> sequences(Quantisation quantisation, List<LinearSystem> seen, boolean thorough) {
        LocalSeries.require(quantisation.kind() != Quantisation.Kind.OTHER, "no formula for the zeros");
        List<EigenSequence> found = new ArrayList<>();
        for (ParameterValue value : ParameterRoots.of(quantisation.level().add(Scalar.parameter(index)), parameter)
                .orElseThrow(() -> new Inexpressible("no formula for the eigenvalue"))) {
            // Squaring may bring a value that is the same for every index.
            Optional<IndexRange> range =
                    Transcendentals.parametersIn(value.value()).contains(index)
                            ? range(quantisation, value)
                            : Optional.empty();
            if (range.isEmpty() || seen.contains(value.in(system))) {
                continue;
            }
            Optional<EigenSequence> sequence = new Eigenfunctions(this, value, thorough)
                    .over(
                            range.get(),
                            quantisation.kind() == Quantisation.Kind.WAVE
                                    && range.get().from().isPresent());
            found.add(sequence.orElseThrow(() -> new Inexpressible("no eigenfunction was found")));
            seen.add(value.in(system));
            if (range.get().from().isEmpty()) {
                Stream.of(0, -1)
                        .forEach(k -> seen.add(
                                at(value, Scalar.parameter(index).negate().add(k))));
            }
        }
        return found;
    }

    private LinearSystem at(ParameterValue value, Scalar n) {
        return value.then(ParameterValue.of(index, n)).in(system);
    }

    private Optional<IndexRange> range(Quantisation quantisation, ParameterValue value) {
        Scalar n = Scalar.parameter(index);
        List<Scalar> positive = new ArrayList<>();
        for (Regime.Fact fact : regime.facts()) {
            if (value.occursIn(fact.value())) {
                LocalSeries.require(fact.sign() != 0, "the eigenvalue is confined to a line");
                positive.add(value.in(fact.value()).multiply(fact.sign()));
            }
        }
        if (quantisation.kind() == Quantisation.Kind.WAVE) {
            LocalSeries.require(positive.isEmpty(), "a wave at a singular end");
            boolean mirrored = Stream.of(n.negate(), n.negate().add(-1))
                    .anyMatch(other -> at(value, other).equals(value.in(system)));
            return Optional.of(mirrored ? IndexRange.NATURAL : new IndexRange(OptionalInt.empty(), Optional.empty()));
        }
        if (quantisation.kind() == Quantisation.Kind.RUN) {
            positive.add(n.negate().add(quantisation.count()));
        } else {
            // A root must be the principal one: positive, or i times that.
            value.roots()
                    .values()
                    .forEach(root -> positive.add(
                            regime.side(ParameterValue.of(index, Rational.of(1, 997))
                                                    .in(root))
                                            != 0
                                    ? root
                                    : root.divide(Facts.I)));
        }
        return IndexRange.where(positive, index, regime);
    }

    /** Where each condition of a second-order equation has its own end, one of them leaves a single solution. */
    boolean allowsDoubleEigenvalues() {
        return basis.size() > 2
                || conditions.stream().anyMatch(c -> Span.points(c).distinct().count() > 1);
    }

    /** If the condition is one function of an expression in the parameter: the eigenvalues in terms of its zeros. */
    public Optional<Spectrum.Zeros> byZeros(Expr condition) {
        Scalar zero = Scalar.parameter("z_" + index);
        return Families.applied(condition)
                .filter(f -> f.parameters().stream()
                        .noneMatch(p -> Transcendentals.parametersIn(p).contains(parameter)))
                .flatMap(f -> ParameterRoots.of(Transcendentals.of(f.argument()).subtract(zero), parameter)
                        .filter(values -> !values.isEmpty() && !combinations.isEmpty())
                        .map(values -> values.get(0))
                        .flatMap(value -> attempt(() -> Eigenfunctions.tidy(value.in(combinations.get(0))))
                                .filter(y -> ExactCheck.isSolution(value.in(system), y))
                                .map(y -> new Spectrum.Zeros(
                                        index,
                                        f.at(Exprs.of(Scalar.parameter("z"))).formula(),
                                        isEven(value, zero),
                                        Transcendentals.formula(value.value()),
                                        y))));
    }

    /** For a sequence of two to four eigenvalues: each with its own elementary eigenfunction, which is plainer than the general one. */
    public Optional<Text> oneByOne(Spectrum.Explicit sequence, Text left) {
        List<Integer> indices =
                new IndexRange(sequence.from(), sequence.below().map(Transcendentals::of)).first(LISTED + 1, regime);
        if (indices.size() < 2
                || indices.size() > LISTED
                || !FunctionSeries.callsIn(sequence.eigenfunctions().get(0)).isEmpty()
                || !Transcendentals.parametersIn(sequence.below().orElse(Exprs.ONE))
                        .isEmpty()) {
            return Optional.empty();
        }
        Text list = Text.of("One by one: ");
        for (int n : indices) {
            ParameterValue number = ParameterValue.of(index, Rational.of(n));
            Scalar eigenvalue = number.in(Transcendentals.of(sequence.eigenvalues()));
            Expr y = Eigenfunctions.tidy(number.in(sequence.eigenfunctions().get(0)));
            if (!ExactCheck.isSolution(ParameterValue.of(parameter, eigenvalue).in(system), y)) {
                return Optional.empty();
            }
            list = list.append(Text.of(
                            "$%s = %s$ has $",
                            Exprs.of(Scalar.parameter(parameter)), Transcendentals.formula(eigenvalue)))
                    .append(left)
                    .append(Text.of(n == indices.get(indices.size() - 1) ? "%s$." : "%s$; ", y));
        }
        return Optional.of(list);
    }

    private boolean isEven(ParameterValue value, Scalar zero) {
        String name = Parametric.namesIn(zero).first();
        return value.then(ParameterValue.of(name, zero.negate())).in(system).equals(value.in(system));
    }

    static <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Inexpressible e) {

            return Optional.empty();
        }
    }
}
