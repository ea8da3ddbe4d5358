package org.hypersolve.formula.print;

import java.util.List;
import org.hypersolve.formula.print.Node.Term;

/** Spells a layout on one line, in any syntax but TeX. */
record LinearWriter(Syntax syntax) {
    String write(Node node) {
        StringBuilder out = new StringBuilder();
        append(node, out);
        return out.toString();
    }

    /** Sums, products and powers share one buffer, so that long numbers are not copied at each level. */
    private void append(Node node, StringBuilder out) {
        if (node instanceof Node.Sum sum) {
            sum(sum, out);
        } else if (node instanceof Term term) {
            unsigned(term, out.append(term.isNegative() ? "-" : ""));
        } else if (node instanceof Node.Power power) {
            operand(power.base(), power.base().isCompound(), out);
            out.append(syntax == Syntax.SYMPY ? "**" : "^");
            operand(power.exponent(), power.exponent().isCompound(), out);
        } else {
            out.append(atom(node));
        }
    }

    private String atom(Node node) {
        if (node instanceof Node.Symbol symbol) {
            return Names.spell(symbol.name(), syntax);
        } else if (node instanceof Node.Verbatim verbatim) {
            return verbatim.text();
        } else if (node instanceof Node.Unknown unknown) {
            return unknown.text();
        } else if (node instanceof Node.Sqrt sqrt) {
            return fill(syntax == Syntax.MATHEMATICA ? "Sqrt[#]" : "sqrt(#)", sqrt.radicand());
        } else if (node instanceof Node.Order order) {
            return fill("O(#)", order.power());
        } else if (node instanceof Node.Call call) {
            return fill(Spellings.call(call.function(), syntax), call.argument());
        } else if (node instanceof Node.Bessel bessel) {
            return fill(Spellings.bessel(bessel.kind(), syntax), bessel.order(), bessel.argument());
        } else if (node instanceof Node.Hypergeometric f) {
            String template =
                    Spellings.hypergeometric(f.upper().size(), f.lower().size(), syntax);
            return Spellings.fill(template, List.of(list(f.upper()), list(f.lower()), write(f.argument())));
        } else if (node instanceof Node.Integral integral) {
            return integral(integral);
        }
        return Spellings.unit((Node.Unit) node, syntax);
    }

    private String fill(String template, Node... arguments) {
        return Spellings.fill(
                template, List.of(arguments).stream().map(this::write).toList());
    }

    private String list(List<Node> items) {
        return String.join(
                syntax == Syntax.TEXT ? ", " : ",",
                items.stream().map(this::write).toList());
    }

    private String integral(Node.Integral integral) {
        String brackets = integral.integrand() instanceof Node.Sum ? "(#)" : "#";
        return integral.from()
                .map(from -> Spellings.integral(
                        fill(brackets, integral.integrand()),
                        write(integral.dummy()),
                        write(from),
                        write(integral.variable()),
                        syntax))
                .orElseGet(() -> fill(Spellings.antiderivative(syntax), integral.integrand(), integral.dummy()));
    }

    private void sum(Node.Sum sum, StringBuilder out) {
        boolean spaced = (syntax == Syntax.TEXT || syntax == Syntax.OEIS) && isWide(sum);
        append(sum.terms().get(0), out);
        for (Term term : sum.terms().subList(1, sum.terms().size())) {
            String sign = term.isNegative() ? "-" : "+";
            unsigned(term, out.append(spaced ? " " + sign + " " : sign));
        }
    }

    /** Polynomials are set tight, and sums of larger things with spaces. */
    private static boolean isWide(Node factor) {
        if (factor instanceof Node.Sum sum) {
            return sum.terms().stream().flatMap(term -> term.above().stream()).anyMatch(LinearWriter::isWide);
        }
        return factor instanceof Node.Power power
                ? isWide(power.base())
                : !(factor instanceof Node.Symbol || factor instanceof Node.Unit || factor instanceof Node.Sqrt);
    }

    private void unsigned(Term given, StringBuilder out) {
        Term term = given.withRootBelow();
        List<Node> below = term.denominator();
        product(term.numerator(), out);
        if (!below.isEmpty()) {
            product(below, out.append(below.size() == 1 ? "/" : "/("));
            out.append(below.size() == 1 ? "" : ")");
        }
    }

    private void product(List<Node> factors, StringBuilder out) {
        int start = out.length();
        out.append(factors.isEmpty() ? "1" : "");
        for (int i = 0; i < factors.size(); i++) {
            Node factor = factors.get(i);
            int sign = out.length();
            operand(factor, factor instanceof Node.Sum, out.append(i == 0 ? "" : "*"));
            if (i == 1
                    && syntax == Syntax.TEXT
                    && mayFollowNumber(out.substring(start, sign), factor, out.charAt(sign + 1))) {
                out.deleteCharAt(sign);
            }
        }
    }

    /** True for 4x and 3(1-x), but not for 2e-1, which would read as a decimal. */
    private static boolean mayFollowNumber(String before, Node factor, char first) {
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        boolean letter = (base instanceof Node.Symbol || base instanceof Node.Unknown) && "eE".indexOf(first) < 0;
        return (letter || first == '(') && before.chars().allMatch(c -> Names.isDigit((char) c));
    }

    private void operand(Node node, boolean bracketed, StringBuilder out) {
        append(node, out.append(bracketed ? "(" : ""));
        out.append(bracketed ? ")" : "");
    }
}
