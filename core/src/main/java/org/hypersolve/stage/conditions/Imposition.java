package org.hypersolve.stage.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.check.ConditionCheck;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.constant.Identities;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.input.Problem;
import org.hypersolve.method.CommonSteps;
import org.hypersolve.method.GenericValues;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.anchor.SolvedSystem;
import org.hypersolve.stage.conditions.combination.Assembly;
import org.hypersolve.stage.conditions.combination.SolutionFamily;
import org.hypersolve.stage.conditions.interval.Span;
import org.hypersolve.stage.conditions.local.Undecided;

/** Imposes the conditions in one case of the parameters, and says what was proved. */
final class Imposition {
    private static final int EXPONENTIAL_COST = 5;
    private static final int INTEGRAL_COST = 20;

    /** With steps in the coefficients, one term for each piece is worth some length. */
    private static final int STEP_COST = 60;

    private final Problem.Differential problem;
    private final SolvedSystem solved;
    private final List<Condition> conditions;
    private final Span span;
    private final Afresh afresh;
    private Optional<Expr> undecided = Optional.empty();

    Imposition(Problem.Differential problem, SolvedSystem solved, Span span, Afresh afresh) {
        this.afresh = afresh;
        this.problem = problem;
        this.solved = solved;
        this.conditions = problem.conditions();
        this.span = span;
    }

    Particular result() {
        List<Assembly> candidates = new ArrayList<>(Candidates.of(solved, span, afresh, isDriven()));
        attempt(() -> GreenFunction.of(solved, conditions, span, candidates)).ifPresent(candidates::add);
        List<Fit> fits = fits(candidates);
        return attempt(() -> new Spectra(problem, solved, span, afresh).of(fits))
                .or(() -> unique(fits))
                .or(() -> fits.stream()
                        .filter(fit -> !fit.isUnique() && isBasis(fit.general().basis()))
                        .flatMap(fit -> attempt(() -> fit.found().exists() ? family(fit) : none(fit)).stream())
                        .findFirst())
                .orElseGet(() -> Particular.without(failure(candidates, fits)));
    }

    /** For homogeneous conditions: a basis of the solutions that meet them, if that is decided. */
    Optional<List<Expr>> kernel() {
        return fits(Candidates.of(solved, span, afresh, false)).stream()
                .filter(fit -> fit.isUnique() || isBasis(fit.general().basis()))
                .flatMap(fit -> attempt(() -> directions(fit)).stream())
                .findFirst();
    }

    /** Whether two plain values are given, of a problem that is not homogeneous. */
    private boolean isDriven() {
        return conditions.size() == 2
                && conditions.stream()
                        .allMatch(c -> c instanceof Condition.Equality equality
                                && equality.terms().size() == 1
                                && equality.terms().get(0).derivative() == 0)
                && !(solved.system().isHomogeneous() && conditions.stream().allMatch(c -> c.equals(homogeneous(c))));
    }

    private List<Fit> fits(List<Assembly> candidates) {
        return candidates.stream()
                .flatMap(general -> attempt(() -> Optional.of(new Fit(conditions, span, general))).stream())
                .toList();
    }

    /** A determinant that is not zero shows that the solutions are independent, too. */
    private Optional<Particular> unique(List<Fit> fits) {
        record Written(Fit fit, Expr formula) {}
        return fits.stream()
                .filter(Fit::isUnique)
                .flatMap(fit -> attempt(() -> Optional.of(fit.forms())).orElse(List.of()).stream()
                        .flatMap(this::withRegrouped)
                        .map(formula -> new Written(fit, formula)))
                .sorted(Comparator.comparingInt(written -> size(written.formula())))
                .toList()
                .stream()
                .filter(written -> holds(solved.system(), conditions, written.formula()))
                .findFirst()
                .map(written -> stated(
                        Particular.of(
                                written.formula(),
                                List.of(),
                                steps(written.fit(), () -> ConditionSteps.unique(written.formula()))),
                        written.fit()));
    }

    private Stream<Expr> withRegrouped(Expr formula) {
        return Pieces.cutCoefficients(solved.system())
                ? Stream.concat(
                        attempt(() -> Optional.of(
                                        Pieces.of(solved.system().formulas()).regrouped(formula)))
                                .stream(),
                        Stream.of(formula))
                : Stream.of(formula);
    }

    /** Between two points a textbook has cosh and sinh, even if exponentials are a little shorter. */
    private int size(Expr formula) {
        long exponentials = span.hasEnds() || span.stations().size() == 1
                ? 0
                : Families.in(formula).stream()
                        .filter(f -> f.family() == ExpAndLog.EXP)
                        .count();
        long integrals = Trees.nodes(formula).stream()
                .filter(Expr.Integral.class::isInstance)
                .count();
        long steps = Pieces.cutCoefficients(solved.system())
                ? Trees.nodes(formula).stream()
                        .filter(Breakpoint::isDistribution)
                        .count()
                : 0;
        return Trees.size(formula)
                + (int) (EXPONENTIAL_COST * exponentials + INTEGRAL_COST * integrals + STEP_COST * steps);
    }

    private Optional<List<Expr>> directions(Fit fit) {
        List<Condition> homogeneous =
                conditions.stream().map(Imposition::homogeneous).toList();
        List<Expr> directions = fit.found().directions().stream()
                .flatMap(direction -> fit.formsOf(direction, solved.zero()).stream()
                        .filter(y -> holds(solved.system().homogeneous(), homogeneous, y))
                        .limit(1))
                .toList();
        return Optional.of(directions)
                .filter(all -> all.size() == fit.found().directions().size());
    }

    private Optional<Particular> family(Fit fit) {
        return directions(fit)
                .flatMap(directions -> fit.forms().stream()
                        .filter(y -> holds(solved.system(), conditions, y))
                        .findFirst()
                        .map(offset -> verdict(
                                        fit,
                                        Text.of(
                                                        "The conditions do not single out a solution. They hold for the family ")
                                                .append(new SolutionFamily(offset, directions).text()),
                                        "They leave "
                                                + (directions.size() == 1
                                                        ? "one constant"
                                                        : directions.size() + " constants")
                                                + " free.")
                                .leaving(Freedom.of(new SolutionFamily(offset, directions)))));
    }

    private Optional<Particular> none(Fit fit) {
        List<Text> exceptions =
                GenericValues.nonZero(List.of(Identities.simplified(fit.found().misfit())));
        Text remark = Text.of("No solution meets these conditions");
        for (int k = 0; k < exceptions.size(); k++) {
            remark = remark.append(Text.of(k == 0 ? ", if " : " and ")).append(exceptions.get(k));
        }
        return Optional.of(verdict(fit, remark.append(Text.of(".")), "They contradict each other."));
    }

    private Particular verdict(Fit fit, Text remark, String ending) {
        return stated(
                new Particular(
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        List.of(remark),
                        steps(fit, () -> List.of(Step.prose(ending)))),
                fit);
    }

    private Particular stated(Particular result, Fit fit) {
        return result.assuming(fit.assumptions());
    }

    private Supplier<List<Step>> steps(Fit fit, Supplier<List<Step.Block>> ending) {
        return () -> List.of(ConditionSteps.of(span, fit, ending.get()));
    }

    private Text failure(List<Assembly> candidates, List<Fit> fits) {
        if (undecided.isPresent()) {
            return Text.of(
                    "It is not decided how many solutions meet the conditions: that depends on the constant $%s$,"
                            + " which could be proved neither to vanish nor not to.",
                    undecided.get());
        }
        String cause = candidates.isEmpty()
                ? "no form of the solutions was found that is analytic on principal branches where they are given."
                : candidates.stream().allMatch(Imposition::holdsIntegrals)
                        ? "the constants depend on definite integrals for which no formula was found."
                        : fits.isEmpty()
                                ? "the values or the behaviour of the solutions there could not be determined."
                                : "no formula was found that passes the checks.";
        return Text.of("The conditions were not imposed: " + cause);
    }

    private static boolean holdsIntegrals(Assembly general) {
        return Stream.concat(general.basis().stream(), Stream.of(general.offset()))
                .anyMatch(y -> Trees.contains(y, Expr.Integral.class::isInstance));
    }

    private boolean isBasis(List<Expr> basis) {
        return basis.equals(solved.basis())
                || ExactCheck.isBasis(solved.system().homogeneous(), basis);
    }

    private boolean holds(LinearSystem system, List<Condition> asked, Expr formula) {

        return ConditionCheck.holds(system, asked, formula, span.regime().sample());
    }

    static Condition homogeneous(Condition condition) {
        if (condition instanceof Condition.Equality equality) {
            return new Condition.Equality(equality.terms(), Rational.ZERO);
        }
        return condition instanceof Condition.AtInfinity limit
                ? new Condition.AtInfinity(limit.unknown(), limit.derivative(), limit.sign(), Rational.ZERO)
                : condition;
    }

    private <T> Optional<T> attempt(Supplier<Optional<T>> step) {
        try {
            return step.get();
        } catch (Undecided e) {
            undecided = undecided.or(e::constant).filter(CommonSteps::isShort);
            return Optional.empty();
        } catch (Inexpressible | ArithmeticException undefined) {
            return Optional.empty();
        }
    }
}
