package org.hypersolve.formula.continuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.RationalParts;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Differentiation;
import org.hypersolve.formula.enclosure.NonZero;
import org.hypersolve.formula.family.GivenFunction;

/**
 * A linear system as Y' = matrix·Y. The state Y holds the derivatives of each unknown below its order, and then the
 * {@link Sources} of the right-hand sides.
 *
 * @param unknowns each unknown as a linear form in the state
 */
public record FirstOrderForm(
        List<List<Expr>> matrix, List<List<Expr>> unknowns, List<Integer> orders, List<Expr> sources) {
    public static FirstOrderForm of(LinearSystem system) {
        if (system.formulas().stream().anyMatch(formula -> Trees.contains(formula, GivenFunction::is))) {
            throw NoValue.none("A function that is not defined has no values.");
        }
        List<Integer> orders =
                IntStream.range(0, system.unknowns()).mapToObj(system::order).toList();
        Sources sources = Sources.of(
                system.rows().stream().map(LinearSystem.Row::rightSide).toList());
        List<List<Expr>> highest = highestDerivatives(system, orders, sources);
        int size = highest.get(0).size();
        List<List<Expr>> matrix = new ArrayList<>();
        List<List<Expr>> unknowns = new ArrayList<>();
        for (int j = 0; j < orders.size(); j++) {
            unknowns.add(orders.get(j) == 0 ? highest.get(j) : unit(matrix.size(), size));
            for (int k = 1; k <= orders.get(j); k++) {
                matrix.add(k == orders.get(j) ? highest.get(j) : unit(matrix.size() + 1, size));
            }
        }
        List<Expr> zeros = Collections.nCopies(matrix.size(), Exprs.ZERO);
        sources.derivatives()
                .forEach(row ->
                        matrix.add(Stream.concat(zeros.stream(), row.stream()).toList()));
        return new FirstOrderForm(matrix, unknowns, orders, sources.functions());
    }

    /** Solves the equations for the highest derivatives, by elimination with pivots that are proved non-zero. */
    private static List<List<Expr>> highestDerivatives(LinearSystem system, List<Integer> orders, Sources sources) {
        int n = orders.size();
        List<List<Expr>> rows = new ArrayList<>();
        for (LinearSystem.Row row : system.rows()) {
            BiFunction<Integer, Integer, Expr> coefficient =
                    (j, k) -> k >= 0 && k < row.coefficients().get(j).size()
                            ? row.coefficients().get(j).get(k)
                            : Exprs.ZERO;
            List<Expr> entries = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                entries.add(j, coefficient.apply(j, orders.get(j)));
                for (int k = 0; k < orders.get(j); k++) {
                    entries.add(Exprs.negate(coefficient.apply(j, k)));
                }
            }
            entries.addAll(sources.sides().get(rows.size()));
            rows.add(entries);
        }
        for (int j = 0; j < n; j++) {
            eliminate(rows, j, n);
        }
        return rows.stream().map(row -> row.subList(n, row.size())).toList();
    }

    private static void eliminate(List<List<Expr>> rows, int column, int unknowns) {
        int found = IntStream.range(column, rows.size())
                .filter(i -> rows.size() == unknowns && isNonZero(rows.get(i).get(column)))
                .findFirst()
                .orElseThrow(() -> NoValue.beyondReach("The equations cannot be solved for the highest derivatives."));
        Collections.swap(rows, column, found);
        Expr pivot = rows.get(column).get(column);
        List<Expr> unit = rows.get(column).stream()
                .map(entry -> tidy(Exprs.quotient(entry, pivot)))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            rows.set(
                    i,
                    i == column
                            ? unit
                            : plus(rows.get(i), Exprs.negate(rows.get(i).get(column)), unit));
        }
    }

    private static boolean isNonZero(Expr entry) {
        return !entry.equals(Exprs.ZERO) && NonZero.somewhere(entry);
    }

    private static List<Expr> unit(int index, int size) {
        return IntStream.range(0, size)
                .mapToObj(k -> k == index ? Exprs.ONE : Exprs.ZERO)
                .toList();
    }

    private static List<Expr> plus(List<Expr> row, Expr factor, List<Expr> other) {
        Deadline.check();
        return factor.equals(Exprs.ZERO)
                ? row
                : IntStream.range(0, row.size())
                        .mapToObj(k -> tidy(Exprs.sum(row.get(k), Exprs.product(factor, other.get(k)))))
                        .toList();
    }

    private static Expr tidy(Expr entry) {
        return RationalParts.of(entry).map(RationalParts::formula).orElse(entry);
    }

    public int size() {
        return matrix.size();
    }

    /** The number of conditions that fix a solution. */
    public int freedom() {
        return size() - sources.size();
    }

    /** A derivative of an unknown as a linear form in the state. */
    public List<Expr> form(int unknown, int derivative) {
        List<Expr> form = unknowns.get(unknown);
        for (int d = 0; d < derivative; d++) {
            List<Expr> next = form.stream().map(Differentiation::of).toList();
            for (int i = 0; i < size(); i++) {
                next = plus(next, form.get(i), matrix.get(i));
            }
            form = next;
        }
        return form;
    }

    /** With other formulas in place of some nodes. */
    FirstOrderForm with(Map<Expr, Expr> replacements) {
        UnaryOperator<List<List<Expr>>> all = rows -> rows.stream()
                .map(row ->
                        row.stream().map(entry -> replaced(entry, replacements)).toList())
                .toList();
        return replacements.isEmpty()
                ? this
                : new FirstOrderForm(all.apply(matrix), all.apply(unknowns), orders, sources);
    }

    static Expr replaced(Expr formula, Map<Expr, Expr> replacements) {
        Expr replacement = replacements.get(formula);
        return replacement != null ? replacement : Trees.mapChildren(formula, child -> replaced(child, replacements));
    }
}
