package org.hypersolve.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.LinearSystem;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Names;
import org.hypersolve.input.Problem;

/** Asks Maxima or SymPy for the general solution of differential equations. Conditions are left out. */
final class DsolveRequest {
    /** A question to the user would wait for ever, so it gets the generic answer: positive, not zero, no integer. */
    static final String MAXIMA_START = """
            :lisp (defun retrieve (message flag) (declare (ignore flag)) (let ((question (format nil "~a" message))) \
            (cond ((search "positive" question) '$pos) ((search "negative" question) '$neg) \
            ((search "nonzero" question) '$nonzero) (t '$no))))
            verdict(found) := print(if found = [] or found = [false] or not freeof(nounify(ilt), nounify(laplace), found) \
            then "@@ not-found" else "@@ solved")$
            if errcatch(load(contrib_ode), contrib_ode('diff(y, x, 2) + x*y, y, x)) = [] \
            then print("@@ failed") else print("@@ ready")$""";

    /** A truncated series is no closed form. */
    static final String SYMPY_SCRIPT = """
            import sys
            from sympy import Function, Order, Symbol, Tuple, dsolve, sympify
            y = Function('y')(Symbol('x'))
            dsolve(y.diff(Symbol('x'), 2) + y)
            print('@@ ready', flush=True)
            for line in sys.stdin:
                try:
                    equations, unknowns = sympify(line.strip())
                    found = dsolve(equations, unknowns) if len(unknowns) > 1 else [dsolve(equations[0], unknowns[0])]
                    solved = not Tuple(*(each.rhs for each in found)).has(Order, *(u.func for u in unknowns))
                except Exception:
                    solved = False
                print('@@ solved' if solved else '@@ not-found', flush=True)
            """;

    private final LinearSystem system;
    private final Names names;
    private final Syntax syntax;
    private final Printer printer;

    private DsolveRequest(Problem.Differential problem, Syntax syntax) {
        this.system = problem.system();
        this.names = problem.names();
        this.syntax = syntax;
        this.printer = new Printer(names.variable(), names.parameters());
    }

    static Optional<String> forSympy(Problem problem) {
        return problem.differential()
                .map(equations -> new DsolveRequest(equations, Syntax.SYMPY))
                .map(request -> "[" + request.equations() + ", " + request.unknowns() + "]");
    }

    static Optional<String> forMaxima(Problem problem) {
        return problem.differential().map(equations -> new DsolveRequest(equations, Syntax.MAXIMA).maxima());
    }

    /** Beyond one equation of order two, Maxima has only Laplace's transform. */
    private String maxima() {
        String signs = names.parameters().stream()
                .map(name -> Printer.name(name, syntax) + " > 0")
                .collect(Collectors.joining(", "));
        String call = system.unknowns() == 1 && system.order(0) <= 2
                ? "contrib_ode(subst(y_, %s, first(%s)), y_, %s)".formatted(unknown(0), equations(), print(Exprs.X))
                : "desolve(%s, %s)".formatted(equations(), unknowns());
        return "forget(facts())$ verdict(errcatch(assume(%s), %s))$".formatted(signs, call);
    }

    private List<String> unknowns() {
        return IntStream.range(0, system.unknowns()).mapToObj(this::unknown).toList();
    }

    private String unknown(int j) {
        return "y_" + j + "_(" + print(Exprs.X) + ")";
    }

    private List<String> equations() {
        return system.rows().stream().map(this::equation).toList();
    }

    private String equation(LinearSystem.Row row) {
        String derivative = syntax == Syntax.MAXIMA ? "(%s)*'diff(%s, %s, %d)" : "(%s)*diff(%s, %s, %d)";
        List<String> terms = new ArrayList<>();
        for (int j = 0; j < system.unknowns(); j++) {
            List<Expr> column = row.coefficients().get(j);
            for (int k = 0; k < column.size(); k++) {
                terms.add(derivative.formatted(print(column.get(k)), unknown(j), print(Exprs.X), k));
            }
        }
        String difference = String.join(" + ", terms) + " - (" + print(row.rightSide()) + ")";
        return syntax == Syntax.MAXIMA ? difference + " = 0" : difference;
    }

    private String print(Expr formula) {
        return printer.print(formula, syntax);
    }
}
