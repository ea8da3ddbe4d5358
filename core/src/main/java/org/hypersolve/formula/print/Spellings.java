package org.hypersolve.formula.print;

import java.util.List;

/** How each system writes what is not a function of a family. In a template, each {@code #} takes the next argument. */
final class Spellings {
    private Spellings() {}

    static String fill(String template, List<String> arguments) {
        StringBuilder out = new StringBuilder();
        int next = 0;
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            out.append(c == '#' ? arguments.get(next++) : String.valueOf(c));
        }
        return out.toString();
    }

    /** A derivative of a function that the user has named. */
    static String arbitrary(Printed.Arbitrary function, String variable, Syntax syntax) {
        int order = function.derivative();
        String spelt = SafeNames.spell(function.name(), syntax);
        String f = switch (syntax) {
            case SYMPY -> spelt.replace("Symbol(", "Function(");
            case SAGE -> "function('" + spelt + "')";
            default -> spelt;
        };
        String value = f + (syntax == Syntax.MATHEMATICA ? "[" + variable + "]" : "(" + variable + ")");
        if (order == 0) {
            return value;
        }
        String primes =
                order <= 3 ? "'".repeat(order) : syntax == Syntax.LATEX ? "^{(" + order + ")}" : "^(" + order + ")";
        return switch (syntax) {
            case TEXT, LATEX, OEIS -> f + primes + "(" + variable + ")";
            case SYMPY ->
                function.composed()
                        ? "Subs(Derivative(" + f + "(z_),z_," + order + "),z_," + variable + ")"
                        : "Derivative(" + value + "," + variable + "," + order + ")";
            case SAGE, MAXIMA ->
                !function.composed()
                        ? "diff(" + value + "," + variable + "," + order + ")"
                        : syntax == Syntax.SAGE
                                ? "diff(" + f + "(SR.var('z_'))," + order + ").subs({SR.var('z_'):" + variable + "})"
                                : "at(diff(" + f + "(z_),z_," + order + "),z_=" + variable + ")";
            case MAPLE ->
                function.composed()
                        ? "(D@@" + order + ")(" + f + ")(" + variable + ")"
                        : "diff(" + value + "," + variable + "$" + order + ")";
            case MATHEMATICA -> "Derivative[" + order + "][" + f + "][" + variable + "]";
            case PARI -> f + "'".repeat(order) + "(" + variable + ")";
        };
    }

    /** Takes the components, as one list. */
    static String tuple(Syntax syntax) {
        return switch (syntax) {
            case TEXT, LATEX, OEIS -> "(#)";
            case MATHEMATICA -> "{#}";
            case SYMPY, SAGE, MAPLE, MAXIMA, PARI -> "[#]";
        };
    }

    /** Takes the integrand and the variable. */
    static String antiderivative(Syntax syntax) {
        return switch (syntax) {
            case TEXT, LATEX, OEIS -> "Integral(#, #)";
            case SYMPY -> "Integral(#,#)";
            case SAGE -> "integrate(#,#,hold=True)";
            case MAPLE -> "Int(#,#)";
            case MATHEMATICA -> "Inactive[Integrate][#,#]";
            case MAXIMA -> "'integrate(#,#)";
            case PARI -> "intformal(#,'#)";
        };
    }

    static String integral(String integrand, String dummy, String from, String to, Syntax syntax) {
        return switch (syntax) {
            case TEXT, LATEX -> "Integral(" + integrand + ", " + dummy + " = " + from + ".." + to + ")";
            case OEIS -> "(Integral_{" + dummy + "=" + from + ".." + to + "} " + integrand + " d" + dummy + ")";
            case SYMPY -> "Integral(" + integrand + ",(" + dummy + "," + from + "," + to + "))";
            case SAGE -> "integrate(" + integrand + "," + dummy + "," + from + "," + to + ",hold=True)";
            case MAPLE -> "Int(" + integrand + "," + dummy + "=" + from + ".." + to + ")";
            case MATHEMATICA -> "Inactive[Integrate][" + integrand + ",{" + dummy + "," + from + "," + to + "}]";
            case MAXIMA -> "'integrate(" + integrand + "," + dummy + "," + from + "," + to + ")";
            case PARI -> "intnum(" + dummy + "=" + from + "," + to + "," + integrand + ")";
        };
    }

    static String unit(Printed.Unit unit, Syntax syntax) {
        boolean pi = unit == Printed.Unit.PI;
        return switch (syntax) {
            case LATEX -> pi ? "\\pi" : "\\mathrm{i}";
            case MAXIMA -> pi ? "%pi" : "%i";
            case TEXT, SYMPY, SAGE -> pi ? "pi" : "I";
            case OEIS -> pi ? "Pi" : "i";
            case MAPLE, MATHEMATICA, PARI -> pi ? "Pi" : "I";
        };
    }

    /** Binds a root in a formula. SymPy, Sage and Maxima have no form for a root that depends on a variable. */
    static String where(String formula, String root, String polynomial, Syntax syntax) {
        return switch (syntax) {
            case TEXT, OEIS -> formula + ", where " + polynomial + " = 0";
            case LATEX -> formula + ",\\quad\\text{where } " + polynomial + " = 0";
            case SYMPY, SAGE -> formula + "  # where " + polynomial + " = 0";
            case MAXIMA -> formula + " /* where " + polynomial + " = 0 */";
            case MAPLE -> "subs(" + root + "=RootOf(" + polynomial + "," + root + ")," + formula + ")";
            case MATHEMATICA -> formula + " /. " + root + "->Root[Function[" + root + "," + polynomial + "],1]";
            case PARI ->
                "(" + root + "->" + formula + ")(polroots((" + root + "->" + polynomial + ")('" + root + "))[1])";
        };
    }
}
