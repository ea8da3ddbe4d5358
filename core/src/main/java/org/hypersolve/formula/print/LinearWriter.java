package org.hypersolve.formula.print;

import java.util.List;
import org.hypersolve.formula.print.Node.Term;

/** Spells a layout on one line, in any syntax but TeX. */
record LinearWriter(Syntax syntax) {
    String write(Node node) {
        if (node instanceof Node.Symbol symbol) {
            return Names.spell(symbol.name(), syntax);
        } else if (node instanceof Node.Verbatim verbatim) {
            return verbatim.text();
        } else if (node instanceof Node.Unknown unknown) {
            return unknown.text();
        } else if (node instanceof Node.Sum sum) {
            return sum(sum.terms());
        } else if (node instanceof Term term) {
            return (term.isNegative() ? "-" : "") + unsigned(term);
        } else if (node instanceof Node.Power power) {
            return operand(power.base()) + (syntax == Syntax.SYMPY ? "**" : "^") + operand(power.exponent());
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
        return integral.from()
                .map(from -> Spellings.integral(
                        operandOfProduct(integral.integrand()),
                        write(integral.dummy()),
                        write(from),
                        write(integral.variable()),
                        syntax))
                .orElseGet(() -> fill(Spellings.antiderivative(syntax), integral.integrand(), integral.dummy()));
    }

    private String sum(List<Term> terms) {
        boolean spaced = (syntax == Syntax.TEXT || syntax == Syntax.OEIS) && isWide(new Node.Sum(terms));
        StringBuilder out = new StringBuilder(write(terms.get(0)));
        for (Term term : terms.subList(1, terms.size())) {
            String sign = term.isNegative() ? "-" : "+";
            out.append(spaced ? " " + sign + " " : sign).append(unsigned(term));
        }
        return out.toString();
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

    private String unsigned(Term given) {
        Term term = given.withRootBelow();
        List<Node> below = term.denominator();
        String top = product(term.numerator());
        if (below.isEmpty()) {
            return top;
        }
        return top + "/" + (below.size() == 1 ? product(below) : "(" + product(below) + ")");
    }

    private String product(List<Node> factors) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < factors.size(); i++) {
            String text = operandOfProduct(factors.get(i));
            boolean implied = i == 0 || (i == 1 && syntax == Syntax.TEXT && mayFollowNumber(out, factors.get(i), text));
            out.append(implied ? "" : "*").append(text);
        }
        return factors.isEmpty() ? "1" : out.toString();
    }

    /** True for 4x and 3(1-x), but not for 2e-1, which would read as a decimal. */
    private static boolean mayFollowNumber(CharSequence before, Node factor, String text) {
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        boolean letter =
                (base instanceof Node.Symbol || base instanceof Node.Unknown) && "eE".indexOf(text.charAt(0)) < 0;
        return before.toString().chars().allMatch(c -> Names.isDigit((char) c)) && (letter || text.startsWith("("));
    }

    private String operandOfProduct(Node node) {
        return node instanceof Node.Sum ? "(" + write(node) + ")" : write(node);
    }

    private String operand(Node node) {
        return node.isCompound() ? "(" + write(node) + ")" : write(node);
    }
}
