package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.check.ConditionCheck;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Proposal;
import org.hypersolve.stage.conditions.local.Regime;
import org.hypersolve.stage.review.Finding.Verdict;

/** Whether formulas meet the conditions, whatever their free constants are. */
final class Fulfilment {
    private final Regime regime;
    private final EndValues ends;
    private final boolean isSequence;

    /** Where a limit depends on a sign, the parameters are taken to be positive, and the finding says what was used. */
    private Fulfilment(List<Expr> formulas, boolean isSequence) {
        this.isSequence = isSequence;
        Map<String, Scalar> sample = new TreeMap<>();
        formulas.stream()
                .flatMap(formula -> Transcendentals.parametersIn(formula).stream())
                .forEach(name -> sample.putIfAbsent(name, Rational.of(7L + 3L * sample.size(), 11)));
        this.regime = new Regime(sample);
        this.ends = new EndValues(regime);
    }

    static Finding judge(Subject subject, Proposal proposal) {
        List<Condition> conditions = subject.conditions();
        Fulfilment check = new Fulfilment(proposal.formulas(), subject instanceof RecurrenceSubject);
        List<Finding> findings = new ArrayList<>();
        for (Expr formula : proposal.formulas()) {
            conditions.forEach(
                    condition -> findings.add(check.judge(condition, Exprs.componentsOf(formula), proposal.constants())
                            .about(condition)));
        }
        Finding worst = Finding.worst(findings);
        Finding found = worst.is(Verdict.YES)
                ? Finding.of(Verdict.YES, "It meets the " + (conditions.size() > 1 ? "conditions." : "condition."))
                : worst;
        return check.regime.facts().isEmpty() ? found : found.adding(check.assumptions());
    }

    private String assumptions() {
        Printer printer = new Printer("x", regime.sample().keySet());
        return regime.facts().stream()
                .map(fact -> "Re(" + printer.print(fact.value().multiply(fact.sign() < 0 ? -1 : 1), Syntax.TEXT)
                        + (fact.sign() == 0 ? ") = 0" : ") > 0"))
                .distinct()
                .collect(Collectors.joining(" and ", "That is for ", "."));
    }

    private Finding judge(Condition condition, List<Expr> components, List<String> constants) {
        try {
            if (condition instanceof Condition.Equality equality) {
                Scalar gap = equality.value().negate();
                for (Condition.Term term : equality.terms()) {
                    Optional<Scalar> value =
                            value(derivative(components.get(term.unknown()), term.derivative()), term.point());
                    if (value.isEmpty()) {
                        return Finding.of(Verdict.NO, "It does not meet a condition: it has no finite value there.");
                    }
                    gap = gap.add(term.weight().multiply(value.get()));
                }
                List<Scalar> points =
                        equality.terms().stream().map(Condition.Term::point).toList();
                return ofGap(ValueRelations.reduced(gap, components, points), constants);
            } else if (condition instanceof Condition.AtInfinity limit) {
                return ends.atInfinity(derivative(components.get(limit.unknown()), limit.derivative()), limit.sign())
                        .map(value -> ofGap(value.subtract(limit.value()), constants))
                        .orElse(Finding.of(Verdict.NO, "It does not meet a condition: it has no finite limit there."));
            }
            boolean bounded = condition instanceof Condition.Bounded near
                    ? ends.isBounded(components.get(near.unknown()), near.point())
                    : condition instanceof Condition.BoundedAtInfinity far
                            && ends.isBoundedAtInfinity(components.get(far.unknown()), far.sign());
            return bounded
                    ? Finding.of(Verdict.YES, "")
                    : Finding.of(Verdict.NO, "It does not meet a condition: it is not bounded there.");
        } catch (Inexpressible undecided) {
            return open(condition, components);
        }
    }

    private Optional<Scalar> value(Expr formula, Scalar point) {
        try {
            return isSequence ? Optional.of(AtIntegers.at(formula, point)) : ends.at(formula, point);
        } catch (Inexpressible | ArithmeticException none) {
            if (!isSequence || AtIntegers.isDiscrete(formula)) {
                throw new Inexpressible("the value at a point");
            }
            return ends.at(formula, point);
        }
    }

    private static Expr derivative(Expr formula, int order) {
        Expr derivative = Differentiation.jet(formula, order).get(order);
        // Outside its integrals, an arbitrary function often cancels.
        return Trees.contains(derivative, GivenFunction::is) ? LeftOvers.plainest(derivative) : derivative;
    }

    private static Finding ofGap(Scalar gap, List<String> constants) {
        Expr left = Transcendentals.formula(gap);
        if (Transcendentals.isZero(gap) || ExactCheck.isZero(left)) {
            return Finding.of(Verdict.YES, "");
        } else if (NonZero.isProved(gap)) {
            boolean free = !Collections.disjoint(constants, Transcendentals.parametersIn(gap));
            return Finding.of(
                            Verdict.NO,
                            free
                                    ? "It does not meet a condition for every value of its constants: they are still to be found."
                                    : "It does not meet a condition: the left side minus the right side is not zero.")
                    .leaving(left);
        }
        List<Probe> zero = Probe.of(left, List.of(Rational.ZERO));
        Finding open = Finding.of(Verdict.UNDECIDED, "The exact check cannot decide whether it meets a condition.")
                .leaving(left);
        return zero.isEmpty() ? open : open.suggesting("what is left is " + Probe.smallness(zero, "") + ".");
    }

    private Finding open(Condition condition, List<Expr> components) {
        Finding open = Finding.of(Verdict.UNDECIDED, "The exact check cannot decide whether it meets a condition.");
        Map<String, Scalar> sample = regime.sample();
        return ConditionCheck.meets(List.of(condition), Exprs.tuple(components), sample)
                ? open.suggesting("its values there agree with the condition"
                        + (sample.isEmpty() ? "." : ", for sample values of the parameters."))
                : open;
    }
}
