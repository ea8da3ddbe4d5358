package org.hypersolve.stage.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.constant.ConstantSymbols;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.integral.GammaFunction;
import org.hypersolve.input.Problem;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.anchor.SolvedSystem;
import org.hypersolve.stage.conditions.combination.SolutionFamily;
import org.hypersolve.stage.conditions.interval.Samples;
import org.hypersolve.stage.conditions.interval.Span;
import org.hypersolve.stage.conditions.local.Nullity;
import org.hypersolve.stage.conditions.local.Regime;
import org.hypersolve.stage.conditions.spectrum.Eigenproblem;
import org.hypersolve.stage.conditions.spectrum.ParameterValue;
import org.hypersolve.stage.conditions.spectrum.SpecialValues;

/** Turns homogeneous conditions that in general leave only the zero solution into a spectrum. */
final class Spectra {
    /** The usual names of an eigenvalue, the likeliest first. */
    private static final List<String> EIGENVALUES = List.of(
            "E", "lambda", "epsilon", "varepsilon", "Lambda", "k", "omega", "kappa", "Omega", "mu", "P", "nu", "n");

    /** These are mostly given, and the eigenvalue only if nothing else can be. */
    private static final List<String> QUANTUM_NUMBERS = List.of("l", "ell", "m");

    private static final List<String> INDICES = List.of("n", "j", "p", "q", "s", "N");

    private record Found(Fit fit, Eigenproblem problem, Spectrum spectrum) {}

    private final Problem.Differential problem;
    private final SolvedSystem solved;
    private final Span span;
    private final Afresh afresh;

    Spectra(Problem.Differential problem, SolvedSystem solved, Span span, Afresh afresh) {
        this.afresh = afresh;
        this.problem = problem;
        this.solved = solved;
        this.span = span;
    }

    /** The parameters of the equations, the likeliest eigenvalue first. */
    static List<String> parameters(LinearSystem system) {
        return system.formulas().stream()
                .flatMap(formula -> Transcendentals.parametersIn(formula).stream())
                .distinct()
                .sorted(Comparator.<String>comparingInt(
                                name -> QUANTUM_NUMBERS.contains(name) ? 2 : isDivisor(name, system) ? 1 : 0)
                        .thenComparingInt(
                                name -> EIGENVALUES.contains(name) ? EIGENVALUES.indexOf(name) : EIGENVALUES.size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** An eigenvalue seldom stands beside the highest derivative or in a denominator, as Young's modulus E does. */
    private static boolean isDivisor(String name, LinearSystem system) {
        Stream<Expr> leading =
                system.scalar().stream().map(equation -> equation.coefficients().get(equation.order()));
        Stream<Expr> denominators = system.formulas().stream()
                .flatMap(formula -> Trees.scalars(formula).stream())
                .map(scalar -> Exprs.of(Parametric.of(Parametric.denominatorOf(ConstantSymbols.frozen(scalar)))));
        return Stream.concat(leading, denominators)
                .anyMatch(formula -> Transcendentals.parametersIn(formula).contains(name));
    }

    /** From the form of the general solution that gives the plainest one. */
    Optional<Particular> of(List<Fit> fits) {
        boolean homogeneous = solved.system().isHomogeneous()
                && problem.conditions().stream().allMatch(c -> c.equals(Imposition.homogeneous(c)));

        List<Found> found = new ArrayList<>();
        for (Fit fit : homogeneous && span.stations().size() > 1 ? fits : List.<Fit>of()) {
            Scalar determinant = Identities.simplified(fit.found().determinant());
            if (fit.isUnique() && fit.rows().size() == solved.basis().size() && !Nullity.holdsUnknowns(determinant)) {
                eigenproblem(fit, determinant)
                        .ifPresent(eigen -> found.add(new Found(fit, eigen, eigen.spectrum(determinant, false))));
            }
            if (found.stream().anyMatch(each -> isPlain(each.spectrum()))) {
                break;
            }
        }
        if (found.stream().noneMatch(each -> isExplicit(each.spectrum()))) {
            found.replaceAll(each -> new Found(
                    each.fit(),
                    each.problem(),
                    each.problem()
                            .spectrum(Identities.simplified(each.fit().found().determinant()), true)));
        }
        return found.stream()
                .min(Comparator.<Found, Boolean>comparing(each -> !isExplicit(each.spectrum()))
                        .thenComparingInt(each -> size(each.spectrum())))
                .map(this::completed)
                .filter(result -> !result.spectrum().orElseThrow().condition().equals(Exprs.ONE));
    }

    /** Where the basis degenerates, the problem is solved afresh. */
    private Particular completed(Found found) {
        Spectrum generic = found.spectrum();
        Expr parameter = Exprs.of(Scalar.parameter(generic.parameter()));
        Expr condition = generic.condition();
        List<Spectrum.Explicit> sequences = new ArrayList<>(generic.sequences());
        Optional<Spectrum.Zeros> zeros =
                isExplicit(generic) ? Optional.empty() : found.problem().byZeros(condition);
        List<Text> remarks = remarks(found.problem(), generic, zeros);
        for (ParameterValue value :
                new SpecialValues(found.problem()).of(found.fit().found().determinant(), generic)) {
            Optional<List<Expr>> kernel = kernel(value);
            Expr number = Transcendentals.formula(value.value());
            Text subject = Text.of("The value $%s = %s$", parameter, number);
            boolean met = SpecialValues.meets(value, condition);
            if (kernel.isEmpty()) {
                remarks.add(subject.append(Text.of(" is not decided; set it to solve that case.")));
            } else if (kernel.get().isEmpty()) {
                if (met && !isExplicit(generic)) {
                    remarks.add(subject.append(Text.of(" is no eigenvalue.")));
                }
            } else {
                condition = met
                        ? condition
                        : Exprs.product(
                                Transcendentals.formula(
                                        Scalar.parameter(generic.parameter()).subtract(value.value())),
                                condition);
                if (!isExplicit(generic)) {
                    remarks.add(subject.append(Text.of(" is an eigenvalue too. Its eigenfunctions are "))
                            .append(new SolutionFamily(solved.zero(), kernel.get()).text()));
                } else {
                    sequences.add(new Spectrum.Explicit(
                            found.problem().index(), OptionalInt.of(0), Optional.of(Exprs.ONE), number, kernel.get()));
                }
            }
        }
        Spectrum spectrum =
                new Spectrum(generic.parameter(), condition, List.copyOf(sequences), zeros, span.assumptions());
        return new Particular(
                Optional.empty(),
                Optional.of(spectrum),
                List.of(),
                remarks,
                () -> List.of(ConditionSteps.of(span, found.fit(), ending(spectrum))));
    }

    private Optional<List<Expr>> kernel(ParameterValue value) {
        LinearSystem system = value.in(solved.system());
        List<Condition> conditions =
                problem.conditions().stream().map(value::in).toList();
        return afresh.basis(system)
                .flatMap(basis -> new Imposition(
                                new Problem.Differential(
                                        system, problem.unknowns(), conditions, List.of(), problem.names(), List.of()),
                                new SolvedSystem(system, basis, Optional.empty(), Optional.empty(), solved.solver()),
                                new Span(
                                        system,
                                        conditions,
                                        new Regime(span.regime().sample())),
                                afresh)
                        .kernel());
    }

    private static boolean isExplicit(Spectrum spectrum) {
        return !spectrum.sequences().isEmpty() || spectrum.condition().equals(Exprs.ONE);
    }

    /** No other form of the solutions can improve on a classical polynomial, or on a single function. */
    private static boolean isPlain(Spectrum spectrum) {
        return spectrum.sequences().size() == 1
                && spectrum.sequences().get(0).eigenfunctions().stream()
                        .allMatch(y -> Trees.contains(y, Expr.Special.class::isInstance));
    }

    private static int size(Spectrum spectrum) {
        return Trees.size(spectrum.condition())
                + spectrum.sequences().stream()
                        .flatMap(sequence -> sequence.eigenfunctions().stream())
                        .mapToInt(Trees::size)
                        .sum();
    }

    private Optional<Eigenproblem> eigenproblem(Fit fit, Scalar determinant) {
        Map<String, Scalar> sample = span.regime().sample();
        Optional<String> index = INDICES.stream()
                .filter(name -> !sample.containsKey(name)
                        && !name.equals(problem.names().variable())
                        && !problem.unknowns().contains(name))
                .findFirst();
        return parameters(solved.system()).stream()
                .filter(name -> index.isPresent()
                        && Transcendentals.parametersIn(determinant).contains(name))
                .filter(name -> problem.conditions().stream()
                        .flatMap(Span::points)
                        .noneMatch(point -> Transcendentals.parametersIn(point).contains(name)))
                .findFirst()
                .map(name -> new Eigenproblem(
                        solved.system(),
                        problem.conditions(),
                        fit.general().basis(),
                        fit.meetingAllButOne(solved.zero()),
                        name,
                        index.orElseThrow(),
                        span.regime(),
                        Samples.near(sample)));
    }

    private List<Text> remarks(Eigenproblem eigen, Spectrum spectrum, Optional<Spectrum.Zeros> zeros) {
        List<Text> remarks = new ArrayList<>();
        Expr parameter = Exprs.of(Scalar.parameter(spectrum.parameter()));
        remarks.add(Text.of(
                "The conditions are homogeneous, and $%s$ was taken as the eigenvalue. Off the spectrum only the zero"
                        + " solution meets them.",
                parameter));
        Text left = Text.of(problem.unknowns().size() > 1 ? "" : "%y = ");
        if (!isExplicit(spectrum)) {
            zeros.map(found -> found.text(spectrum.parameter())
                            .append(Text.of(" $"))
                            .append(left)
                            .append(Text.of("%s$.", found.eigenfunctions())))
                    .or(() -> eigen.combinations().stream()
                            .filter(y -> CommonSteps.isShort(y) && ExactCheck.isSolution(solved.system(), y))
                            .findFirst()
                            .map(y -> Text.of(
                                            "No formula was found for the eigenvalues. At each, an eigenfunction is $")
                                    .append(left)
                                    .append(Text.of("%s$, unless that vanishes.", y))))
                    .ifPresent(remarks::add);
        }
        spectrum.sequences().forEach(sequence -> eigen.oneByOne(sequence, left).ifPresent(remarks::add));
        return remarks;
    }

    private static List<Step.Block> ending(Spectrum spectrum) {
        List<Step.Block> blocks = new ArrayList<>(List.of(
                Step.prose(
                        "They have a solution other than zero only if their determinant vanishes. Without the factors"
                                + " that cannot, this means"),
                Step.math("%s = 0", spectrum.condition())));
        if (Families.in(spectrum.condition()).stream().anyMatch(f -> f.family() == GammaFunction.GAMMA)) {
            blocks.add(Step.prose("The function $1/\\Gamma$ vanishes at $0, -1, -2, \\dots$, where a series terminates."
                    + " Only those values count at which the solution still behaves at the ends as was assumed."));
        }
        for (Spectrum.Explicit sequence : spectrum.sequences()) {
            blocks.add(new Step.Display(Text.of(
                            "%s = %s, \\qquad ",
                            Exprs.of(Scalar.parameter(spectrum.parameter())), sequence.eigenvalues())
                    .append(sequence.range())));
        }
        if (!spectrum.sequences().isEmpty()) {
            blocks.add(Step.prose("The eigenfunctions were substituted into the equation exactly, with the index as a"
                    + " symbol, and enclosures confirm the conditions for the first of them."));
        }
        return blocks;
    }
}
