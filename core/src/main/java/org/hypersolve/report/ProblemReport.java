package org.hypersolve.report;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Polynomials;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Factored;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Printer.Multiple;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Names;
import org.hypersolve.input.Problem;

/** A problem, written back as it was understood. */
final class ProblemReport {
    /** Of a long sequence, TeX shows the terms that fill about so many characters. */
    private static final int WIDTH_OF_TERMS = 60;

    /** How many characters longer than its expansion a factored coefficient may be. */
    private static final int SLACK = 2;

    private final Problem problem;
    private final Notation notation;

    ProblemReport(Problem problem) {
        this.problem = problem;
        this.notation = new Notation(problem.names());
    }

    Json json() {
        Names names = problem.names();
        Json.Fields fields = Json.object()
                .put(
                        "kind",
                        problem instanceof Problem.Equation
                                ? "equation"
                                : problem instanceof Problem.Terms ? "terms" : "recurrence")
                .put("latex", write(Syntax.LATEX))
                .put("text", write(Syntax.TEXT))
                .put("function", names.function())
                .put("functionLatex", notation.function(Syntax.LATEX))
                .put("variable", names.variable())
                .put("variableLatex", notation.variable(Syntax.LATEX));
        if (problem instanceof Problem.Equation equation) {
            fields.put("order", equation.operator().order());
        } else if (problem instanceof Problem.Recurrence recurrence) {
            fields.put("order", recurrence.coefficients().size() - 1);
        }
        return fields.put("symbols", names.symbols(), Json::of)
                .put(
                        "parameters",
                        names.parameters(),
                        name -> Json.object()
                                .put("name", name)
                                .put("latex", Printer.name(name, Syntax.LATEX))
                                .build())
                .put("notes", problem.notes(), Json::of)
                .build();
    }

    /** As TeX or as text. */
    String write(Syntax syntax) {
        List<String> parts = new ArrayList<>();
        if (problem instanceof Problem.Terms sequence) {
            int width = 0;
            for (int n = 0; n < sequence.terms().size() && (syntax != Syntax.LATEX || width < WIDTH_OF_TERMS); n++) {
                parts.add(notation.printer().print(sequence.terms().get(n), syntax));
                width += Trees.size(sequence.terms().get(n)) + 2;
            }
            return String.join(", ", parts) + (syntax == Syntax.LATEX ? ", \\dots" : "");
        }
        if (problem instanceof Problem.Equation equation) {
            parts.add(equation(equation, syntax));
            equation.initialValues()
                    .forEach(v ->
                            parts.add(condition(derivative(v.derivative(), syntax), v.point(), v.value(), syntax)));
        } else if (problem instanceof Problem.Recurrence recurrence) {
            parts.add(recurrence(recurrence, syntax));
            recurrence
                    .initialTerms()
                    .forEach((n, value) ->
                            parts.add(condition(notation.function(syntax), Rational.of(n), value, syntax)));
        }
        return String.join(syntax == Syntax.LATEX ? ",\\quad " : ", ", parts);
    }

    private String condition(String function, Scalar point, Scalar value, Syntax syntax) {
        return function + "(" + notation.printer().print(point, syntax) + ") = "
                + notation.printer().print(value, syntax);
    }

    private String equation(Problem.Equation equation, Syntax syntax) {
        List<Multiple> left = new ArrayList<>();
        for (int k = equation.operator().order(); k >= 0; k--) {
            Expr coefficient = quotient(equation.operator().coefficient(k));
            left.add(new Multiple(coefficient, derivative(k, syntax)));
        }
        return sides(left, quotient(equation.rightSide()), syntax);
    }

    private String recurrence(Problem.Recurrence recurrence, Syntax syntax) {
        List<Multiple> left = new ArrayList<>();
        for (int k = recurrence.coefficients().size() - 1; k >= 0; k--) {
            String term = notation.function(syntax) + "(" + notation.variable(syntax) + (k == 0 ? "" : "+" + k) + ")";
            left.add(new Multiple(compact(recurrence.coefficients().get(k)), term));
        }
        return sides(left, compact(recurrence.rightSide()), syntax);
    }

    private String sides(List<Multiple> left, Expr right, Syntax syntax) {
        return notation.printer().combination(left, syntax) + " = "
                + notation.printer().combination(List.of(new Multiple(right, "")), syntax);
    }

    private String derivative(int order, Syntax syntax) {
        String function = notation.function(syntax);
        return function + (order > 3 && syntax == Syntax.LATEX ? "^{(" + order + ")}" : "'".repeat(order));
    }

    private static Expr quotient(RationalFunction function) {
        if (function.isPolynomial()) {
            return compact(function.numerator());
        }
        Polynomial below = function.denominator().primitive();
        Polynomial above = function.numerator().multiply(below.leading());
        // No fractions inside the fraction.
        Rational scale = Polynomials.content(List.of(above)) instanceof Rational content
                ? Rational.of(content.denominator())
                : Rational.ONE;
        return Exprs.quotient(compact(above.multiply(scale)), Exprs.scale(scale, compact(below)));
    }

    /** Factored if that is quick and hardly longer, as the user most likely typed it. */
    private static Expr compact(Polynomial polynomial) {
        Expr expanded = Exprs.of(polynomial);
        boolean small = polynomial.degree() <= 12 && Trees.size(polynomial) <= 160;
        if (!small || polynomial.isConstant()) {
            return expanded;
        }
        Expr factored = withoutMinus(Factored.of(polynomial), polynomial);
        boolean splits = !Trees.contains(
                factored, part -> part instanceof Expr.Poly p && p.polynomial().degree() == polynomial.degree());
        return splits && Trees.size(factored) <= Trees.size(expanded) + SLACK ? factored : expanded;
    }

    private static boolean isNegative(Scalar value) {
        return value instanceof Rational r && r.signum() < 0;
    }

    /** Gives each factor a positive leading coefficient, but for one that can take up a minus sign: x(1-x). */
    private static Expr withoutMinus(Expr factored, Polynomial polynomial) {
        List<Expr> factors = new ArrayList<>();
        Scalar constant = polynomial.leading();
        for (Expr factor : Exprs.factorsOf(factored)) {
            Rational exponent = factor instanceof Expr.Power power ? (Rational) power.exponent() : Rational.ONE;
            if ((factor instanceof Expr.Power power ? power.base() : factor) instanceof Expr.Poly poly) {
                Polynomial base = poly.polynomial().primitive();
                boolean absorbs = isNegative(constant) && exponent.isOne() && isNegative(base.coefficient(0));
                base = absorbs ? base.negate() : base;
                constant = constant.divide(base.leading().pow(exponent.intValueExact()));
                factors.add(Exprs.power(Exprs.of(base), exponent));
            }
        }
        return Exprs.scale(constant, Exprs.product(factors));
    }
}
