package org.hypersolve.formula.print;

import java.util.List;
import org.hypersolve.formula.print.Printed.Term;

/** Spells a layout on one line, in any syntax but TeX. */
record LinearWriter(Syntax syntax) {
    String write(Printed node) {
        StringBuilder out = new StringBuilder();
        append(node, out);
        return out.toString();
    }

    /** Sums, products and powers share one buffer, so that long numbers are not copied at each level. */
    private void append(Printed node, StringBuilder out) {
        if (node instanceof Printed.Sum sum) {
            sum(sum, out);
        } else if (node instanceof Term term) {
            unsigned(term, out.append(term.isNegative() ? "-" : ""));
        } else if (node instanceof Printed.Power power) {
            operand(power.base(), power.base().isCompound(), out);
            out.append(syntax == Syntax.SYMPY ? "**" : "^");
            operand(power.exponent(), power.exponent().isCompound(), out);
        } else {
            out.append(atom(node));
        }
    }

    private String atom(Printed node) {
        if (node instanceof Printed.Symbol symbol) {
            return SafeNames.spell(symbol.name(), syntax);
        } else if (node instanceof Printed.Verbatim verbatim) {
            return verbatim.text();
        } else if (node instanceof Printed.Unknown unknown) {
            return unknown.text();
        } else if (node instanceof Printed.Sqrt sqrt) {
            return fill(syntax == Syntax.MATHEMATICA ? "Sqrt[#]" : "sqrt(#)", sqrt.radicand());
        } else if (node instanceof Printed.Order order) {
            return fill("O(#)", order.power());
        } else if (node instanceof Printed.Call call) {
            return Templates.fill(Templates.of(call.family(), syntax), call, (part, before) -> write(part));
        } else if (node instanceof Printed.Arbitrary f) {
            return Spellings.arbitrary(f, write(f.argument()), syntax);
        } else if (node instanceof Printed.IndexedRoot root) {
            return IndexedRoots.write(root, syntax);
        } else if (node instanceof Printed.Tuple tuple) {
            return Spellings.fill(Spellings.tuple(syntax), List.of(list(tuple.components())));
        } else if (node instanceof Printed.Integral integral) {
            return integral(integral);
        }
        return Spellings.unit((Printed.Unit) node, syntax);
    }

    private String fill(String template, Printed... arguments) {
        return Spellings.fill(
                template, List.of(arguments).stream().map(this::write).toList());
    }

    private String list(List<Printed> items) {
        return String.join(
                syntax == Syntax.TEXT ? ", " : ",",
                items.stream().map(this::write).toList());
    }

    private String integral(Printed.Integral integral) {
        String brackets = integral.integrand() instanceof Printed.Sum ? "(#)" : "#";
        return integral.from()
                .map(from -> Spellings.integral(
                        fill(brackets, integral.integrand()),
                        write(integral.dummy()),
                        write(from),
                        write(integral.variable()),
                        syntax))
                .orElseGet(() -> fill(Spellings.antiderivative(syntax), integral.integrand(), integral.dummy()));
    }

    private void sum(Printed.Sum sum, StringBuilder out) {
        boolean spaced = (syntax == Syntax.TEXT || syntax == Syntax.OEIS) && isWide(sum);
        append(sum.terms().get(0), out);
        for (Term term : sum.terms().subList(1, sum.terms().size())) {
            String sign = term.isNegative() ? "-" : "+";
            unsigned(term, out.append(spaced ? " " + sign + " " : sign));
        }
    }

    /** Polynomials are set tight, and sums of larger things with spaces. */
    private static boolean isWide(Printed factor) {
        if (factor instanceof Printed.Sum sum) {
            return sum.terms().stream().flatMap(term -> term.above().stream()).anyMatch(LinearWriter::isWide);
        }
        return factor instanceof Printed.Power power
                ? isWide(power.base())
                : !(factor instanceof Printed.Symbol
                        || factor instanceof Printed.Unit
                        || factor instanceof Printed.Sqrt);
    }

    private void unsigned(Term given, StringBuilder out) {
        Term term = given.withRootBelow();
        List<Printed> below = term.denominator();
        product(term.numerator(), out);
        if (!below.isEmpty()) {
            product(below, out.append(below.size() == 1 ? "/" : "/("));
            out.append(below.size() == 1 ? "" : ")");
        }
    }

    private void product(List<Printed> factors, StringBuilder out) {
        int start = out.length();
        out.append(factors.isEmpty() ? "1" : "");
        for (int i = 0; i < factors.size(); i++) {
            Printed factor = factors.get(i);
            int sign = out.length();
            operand(factor, factor instanceof Printed.Sum, out.append(i == 0 ? "" : "*"));
            if (i == 1
                    && syntax == Syntax.TEXT
                    && mayFollowNumber(out.substring(start, sign), factor, out.charAt(sign + 1))) {
                out.deleteCharAt(sign);
            }
        }
    }

    /** True for 4x and 3(1-x), but not for 2e-1, which would read as a decimal. */
    private static boolean mayFollowNumber(String before, Printed factor, char first) {
        Printed base = factor instanceof Printed.Power power ? power.base() : factor;
        boolean letter = (base instanceof Printed.Symbol || base instanceof Printed.Unknown) && "eE".indexOf(first) < 0;
        return (letter || first == '(') && before.chars().allMatch(c -> SafeNames.isDigit((char) c));
    }

    private void operand(Printed node, boolean bracketed, StringBuilder out) {
        append(node, out.append(bracketed ? "(" : ""));
        out.append(bracketed ? ")" : "");
    }
}
