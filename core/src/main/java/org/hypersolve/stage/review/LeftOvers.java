package org.hypersolve.stage.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Collected;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearEquation;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.elementary.Simplifier;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.stage.review.Finding.Verdict;

/** Whether formulas solve the equations. The exact check says yes; a residue whose enclosure excludes 0 says no. */
final class LeftOvers {
    private LeftOvers() {}

    static Finding judge(Subject subject, List<Expr> formulas) {
        List<Finding> findings = new ArrayList<>();
        for (Expr formula : formulas) {
            findings.add(judge(subject, formula, formulas.size() == 1 ? "It" : "Formula " + (findings.size() + 1)));
        }
        Finding worst = Finding.worst(findings);
        return worst.is(Verdict.YES) && formulas.size() > 1
                ? Finding.of(Verdict.YES, "Each formula solves the " + subject.noun() + ".")
                : worst;
    }

    private static Finding judge(Subject subject, Expr formula, String it) {
        Finding open = Finding.of(
                Verdict.UNDECIDED,
                "The exact check cannot decide whether " + it.toLowerCase(Locale.ROOT) + " solves the " + subject.noun()
                        + ".");
        try {
            if (subject.isSolution(formula)) {
                return Finding.of(Verdict.YES, it + " solves the " + subject.noun() + caseOf(subject) + ".");
            }
            List<Expr> residues = subject.residues(formula);
            Set<Probe> all = new LinkedHashSet<>();
            for (int i = 0; i < residues.size(); i++) {
                boolean discrete = AtIntegers.isDiscrete(residues.get(i));
                Expr residue = discrete ? residues.get(i) : plainest(residues.get(i));
                List<Probe> probes = subject.probes(residue, formula);
                List<Probe> wrong = probes.stream().filter(Probe::isNonZero).toList();
                // Where a root or a logarithm has the other branch in mind, the formula may hold on an interval.
                if (!wrong.isEmpty() && (wrong.size() == probes.size() || !subject.hasBranches(residue))) {
                    String which =
                            residues.size() > 1 ? "equation " + (i + 1) + " of the system" : "the " + subject.noun();
                    String hint = subject.solvesHomogeneous(formula)
                            ? " It solves only the homogeneous " + subject.noun() + "."
                            : "";
                    // With sums in it, one value says more than the formula.
                    String where =
                            discrete ? " at " + subject.place(wrong.get(0).point()) : "";
                    return Finding.of(
                                    Verdict.NO,
                                    it + " does not solve " + which + ": the left side minus the right side is not zero"
                                            + where + "." + hint)
                            .leaving(
                                    discrete
                                            ? Transcendentals.formula(AtIntegers.at(
                                                    residue, wrong.get(0).point()))
                                            : residue);
                } else if (!wrong.isEmpty()) {
                    return open.leaving(residue)
                            .suggesting("what is left is "
                                    + Probe.smallness(
                                            probes.stream()
                                                    .filter(probe -> !probe.isNonZero())
                                                    .toList(),
                                            subject.variable())
                                    + ", but it is not zero at " + Probe.places(wrong, subject.variable()) + ".");
                }
                all.addAll(probes);
                open = open.left().isEmpty() && !discrete && !residue.equals(Exprs.ZERO) ? open.leaving(residue) : open;
            }
            Optional<Finding> jump =
                    subject instanceof EquationSubject equations ? wrongJump(equations, formula, it) : Optional.empty();
            List<Probe> zeros =
                    all.stream().sorted(Comparator.comparing(Probe::point)).toList();
            return jump.isPresent()
                    ? jump.get()
                    : zeros.isEmpty()
                            ? open
                            : open.suggesting("what is left is " + Probe.smallness(zeros, subject.variable()) + ".");
        } catch (Inexpressible | ArithmeticException noDerivativeOrValue) {
            return open;
        }
    }

    /** The check places steps with parameters in one case. */
    private static String caseOf(Subject subject) {
        if (!(subject instanceof EquationSubject equations)) {
            return "";
        }
        Printer printer =
                new Printer(subject.variable(), equations.problem().names().parameters());
        List<String> facts = Pieces.assumed(equations.problem().system()).stream()
                .map(value -> printer.print(value, Syntax.TEXT) + " > 0")
                .toList();
        return facts.isEmpty() ? "" : ", if " + String.join(" and ", facts);
    }

    /** At a step of one equation, each derivative below its order must jump by what the impulses there give. */
    private static Optional<Finding> wrongJump(EquationSubject subject, Expr formula, String it) {
        for (LinearEquation equation :
                subject.problem().system().scalar().stream().toList()) {
            for (Scalar point : Switching.points(
                    Exprs.sum(formula, Exprs.sum(LinearSystem.of(equation).formulas())))) {
                Expr jump = Exprs.sum(
                        Switching.beside(formula, point, 1), Exprs.negate(Switching.beside(formula, point, -1)));
                List<Expr> jet = Differentiation.jet(jump, equation.order() - 1);
                List<Scalar> wanted = Switching.jumps(equation, formula, point);
                for (int k = 0; k < jet.size(); k++) {
                    Expr excess = Composition.of(
                            Exprs.sum(jet.get(k), Exprs.of(wanted.get(k).negate())), Exprs.of(point));
                    if (NonZero.isProved(excess)) {
                        String where = new Printer(
                                        subject.variable(),
                                        subject.problem().names().parameters())
                                .print(point, Syntax.TEXT);
                        return Optional.of(Finding.of(
                                        Verdict.NO,
                                        it + " does not solve the equation: at " + subject.variable() + " = " + where
                                                + " the jump of "
                                                + subject.problem().names().function() + "'".repeat(k)
                                                + " is not the one that the equation asks for.")
                                .leaving(Transcendentals.formula(Transcendentals.of(excess))));
                    }
                }
            }
        }
        return Optional.empty();
    }

    static Expr plainest(Expr residue) {
        return Simplifier.of(Trees.shortest(
                Collected.tidy(residue), Collected.expanded(residue).toExpr()));
    }
}
