package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.check.ExactCheck;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Inexpressible;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.formula.piecewise.Breakpoint;
import org.hypersolve.formula.piecewise.Pieces;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Reasons;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.value.Coefficient;
import org.hypersolve.input.value.Linear;
import org.hypersolve.operator.Operator;

/** Makes a problem of the values of its equations, and refuses those that are out of scope. */
final class Forms {

    private Forms() {}

    static void check(List<Linear> forms, List<Node> equations, List<String> functions) {
        for (int i = 0; i < forms.size(); i++) {
            check(forms.get(i), equations.get(i), forms.size() > 1);
        }
        Located whole = equations.get(0).to(equations.get(equations.size() - 1));
        if (forms.stream().allMatch(form -> form.order() < 1)) {
            throw whole.invalid("No derivative is left: they all cancel or have the coefficient zero.");
        }
        for (int j = 0; j < functions.size(); j++) {
            int unknown = j;
            if (forms.stream().allMatch(form -> form.coefficients(unknown).isEmpty())) {
                throw whole.unsupported(
                        "The system is underdetermined: " + functions.get(j) + " cancels from every equation.");
            }
        }
    }

    private static void check(Linear form, Node equation, boolean system) {
        if (form.is(Linear.Kind.COEFFICIENT) || (system && form.is(Linear.Kind.OPERATOR))) {
            throw equation.invalid(system ? "This equation has no unknown function." : Reasons.NO_UNKNOWN);
        }
        form.terms().forEach((slot, coefficient) -> {
            if (slot.order() == form.order() && coefficient.vanishes()) {
                throw equation.invalid(
                        "The coefficient of the highest derivative is zero, by an identity. Leave that term out.");
            }
        });
        boolean firstOrder =
                !system && form.terms().keySet().stream().allMatch(slot -> slot.order() >= form.order() - 1);
        for (Coefficient coefficient : form.terms().values()) {
            for (Expr node : coefficient.isRational() ? List.<Expr>of() : Trees.nodes(coefficient.formula())) {
                if (!firstOrder && GivenFunction.is(node) && !Trees.isConstant(node)) {
                    String name = GivenFunction.of(node).orElseThrow().letter();

                    throw equation.unsupported("The function " + name
                            + " is not defined. An arbitrary function may stand in the right-hand side, and as a coefficient only at order one. If it is a product, write "
                            + name + "*(...).");
                }
            }
        }
        form.terms().forEach((slot, coefficient) -> {
            if (!coefficient.isRational() && Trees.contains(coefficient.formula(), Breakpoint::isDistribution)) {
                checkSteps(coefficient.formula(), form.order() - slot.order(), equation, system);
            }
        });
    }

    /** The depth is the number of orders by which the coefficient's derivative lies below the highest. */
    private static void checkSteps(Expr coefficient, int depth, Node equation, boolean system) {
        if (system) {
            throw equation.unsupported(
                    "In a system, a step, an impulse or an absolute value may stand in a right-hand side, but not in a coefficient.");
        }
        if (Trees.contains(
                coefficient,
                node -> Breakpoint.isImpulse(node)
                        && (depth < 2
                                || Breakpoint.of(node)
                                        .filter(b -> b.order() == 0)
                                        .isEmpty()))) {
            throw equation.unsupported(
                    "In a coefficient, an impulse needs a linear argument and no derivative, and must stand at least two orders below the highest derivative. Elsewhere it would multiply a jump, and that product has no one meaning. If delta is a parameter, write a star after it.");
        }
        if (depth == 0 && mayVanish(coefficient)) {
            throw equation.unsupported(
                    "The coefficient of the highest derivative is zero on a whole interval. Write the equation for the other intervals.");
        }
    }

    private static boolean mayVanish(Expr coefficient) {
        try {
            Pieces pieces = Pieces.of(List.of(coefficient));
            return IntStream.range(0, pieces.count())
                    .mapToObj(k -> pieces.on(k, coefficient))
                    .anyMatch(piece -> Stream.of(Exprs.ZERO, Exprs.ONE)
                            .anyMatch(value -> ExactCheck.isZero(withSteps(piece, value))));
        } catch (Inexpressible | ArithmeticException unplaced) {
            return false;
        }
    }

    private static Expr withSteps(Expr formula, Expr value) {
        return Breakpoint.isDistribution(formula)
                ? value
                : Trees.mapChildren(formula, child -> withSteps(child, value));
    }

    /** An {@link Problem.Equation} wherever that can hold it. */
    static Problem problem(
            List<Linear> forms,
            List<String> functions,
            ConditionReader asked,
            Names names,
            List<String> notes,
            Wording wording) {
        List<Condition> conditions = asked.conditions();
        List<InitialValue> values = conditions.stream()
                .flatMap(condition -> InitialValue.of(condition).stream())
                .toList();
        Linear first = forms.get(0);
        if (forms.size() == 1
                && first.isRational()
                && values.size() == conditions.size()
                && asked.questions().isEmpty()) {
            Operator operator = new Operator(
                    first.coefficients(0).stream().map(Coefficient::rational).toList());
            return new Problem.Equation(operator, first.free().rational().negate(), values, names, notes, wording);
        }
        List<LinearSystem.Row> rows = new ArrayList<>();
        for (Linear form : forms) {
            List<List<Expr>> columns = IntStream.range(0, functions.size())
                    .mapToObj(j -> form.coefficients(j).stream()
                            .map(Coefficient::formula)
                            .toList())
                    .toList();
            rows.add(new LinearSystem.Row(columns, form.free().negate().formula()));
        }
        return new Problem.Differential(
                new LinearSystem(rows), List.copyOf(functions), conditions, asked.questions(), names, notes, wording);
    }
}
