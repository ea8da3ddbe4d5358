package org.hypersolve.formula.print;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.formula.family.elementary.Circular;
import org.hypersolve.formula.family.elementary.ExpAndLog;
import org.hypersolve.formula.family.elementary.Hyperbolic;
import org.hypersolve.formula.print.Printed.Term;

/**
 * Spells a layout in LaTeX with the AMS packages.
 *
 * @param script whether this is inside an exponent or index, where fractions are written with a slash
 */
record TexWriter(boolean script) {
    static final TexWriter DISPLAY = new TexWriter(false);
    private static final TexWriter SCRIPT = new TexWriter(true);

    /** A longer exponent of e is easier to read as the argument of exp. */
    private static final int LONGEST_EXPONENT = 24;

    String write(Printed node) {
        if (node instanceof Printed.Symbol symbol) {
            return SafeNames.spell(symbol.name(), Syntax.LATEX);
        } else if (node instanceof Printed.Verbatim verbatim) {
            return verbatim.text();
        } else if (node instanceof Printed.Unknown unknown) {
            return unknown.text();
        } else if (node instanceof Printed.Sum sum) {
            StringBuilder out = new StringBuilder();
            sum.terms()
                    .forEach(term -> out.append(out.length() == 0 || term.isNegative() ? "" : "+")
                            .append(write(term)));
            return out.toString();
        } else if (node instanceof Term term) {
            return (term.isNegative() ? "-" : "") + unsigned(term);
        } else if (node instanceof Printed.Power power) {
            return power(power);
        } else if (node instanceof Printed.Sqrt sqrt) {
            return "\\sqrt{" + write(sqrt.radicand()) + "}";
        } else if (node instanceof Printed.Order order) {
            return applied("O", write(order.power()));
        } else if (node instanceof Printed.Call call) {
            return call(call);
        } else if (node instanceof Printed.Arbitrary f) {
            return Spellings.arbitrary(f, write(f.argument()), Syntax.LATEX);
        } else if (node instanceof Printed.IndexedRoot root) {
            return IndexedRoots.write(root, Syntax.LATEX);
        } else if (node instanceof Printed.Tuple tuple) {
            return bracketed(String.join(
                    ",\\ ", tuple.components().stream().map(this::write).toList()));
        } else if (node instanceof Printed.Integral integral) {
            String limits = integral.from()
                    .map(from -> "_" + braced(SCRIPT.write(from)) + "^" + braced(write(integral.variable())))
                    .orElse("");
            return "\\int" + limits + " " + factor(integral.integrand()) + "\\,\\mathrm{d}" + write(integral.dummy());
        }
        return Spellings.unit((Printed.Unit) node, Syntax.LATEX);
    }

    /** A natural power of a function such as sin stands on its name. */
    private String power(Printed.Power power) {
        String exponent = "^" + braced(SCRIPT.write(power.exponent()));
        if (power.base() instanceof Printed.Call call
                && (call.family() instanceof Circular || call.family() instanceof Hyperbolic)
                && power.exponent() instanceof Term n
                && !n.isCompound()) {
            String template = Templates.of(call.family(), Syntax.LATEX);
            return applied(template.substring(0, template.indexOf('(')) + exponent, write(call.argument()));
        }
        return base(power.base()) + exponent;
    }

    private String call(Printed.Call call) {
        String exponent = call.family() == ExpAndLog.EXP ? SCRIPT.write(call.argument()) : "";
        if (!exponent.isEmpty() && exponent.length() <= LONGEST_EXPONENT && !exponent.contains("\\int")) {
            return "\\mathrm{e}" + (exponent.equals("1") ? "" : "^" + braced(exponent));
        }
        String template = Templates.of(call.family(), Syntax.LATEX);
        if (!template.endsWith(")")) {
            return Templates.fill(template, call, (part, before) -> write(part));
        }
        int open = template.lastIndexOf('(');
        String name = Templates.fill(
                template.substring(0, open),
                call,
                (part, before) -> before == '_' || before == '^' ? braced(SCRIPT.write(part)) : SCRIPT.write(part));
        String arguments = Templates.fill(
                template.substring(open + 1, template.length() - 1),
                call,
                (part, before) ->
                        part.equals(call.argument()) ? write(part) : write(part).replace("\\frac", "\\tfrac"));
        return applied(name, arguments);
    }

    /** The rational part as one fraction, followed by the functions, which would make a fraction too tall. */
    private String unsigned(Term given) {
        Term term = given.withRootBelow();
        List<Printed> above = new ArrayList<>(term.numerator());
        List<Printed> below = term.denominator();
        if (below.isEmpty()) {
            return product(above);
        }
        if (script) {
            return product(above) + "/" + (below.size() == 1 ? product(below) : bracketed(product(below)));
        }
        List<Printed> after = above.stream().filter(TexWriter::isLarge).toList();
        above.removeIf(TexWriter::isLarge);
        String functions = after.isEmpty() ? "" : "\\," + product(after);
        if (above.isEmpty() && !after.isEmpty() && below.size() == 1 && isRoot(below.get(0))) {
            Printed.Power power = (Printed.Power) below.get(0);
            return write(new Printed.Power(
                            power.base(), Term.of(power.exponent()).negate()))
                    + functions;
        }
        return "\\frac{" + whole(above) + "}{" + whole(below) + "}" + functions;
    }

    private static boolean isRoot(Printed node) {
        return node instanceof Printed.Power power
                && power.exponent() instanceof Term exponent
                && !exponent.coefficient().isInteger();
    }

    private static boolean isLarge(Printed node) {
        if (node instanceof Printed.Sum sum) {
            return sum.terms().stream().flatMap(term -> term.above().stream()).anyMatch(TexWriter::isLarge);
        }
        return node instanceof Printed.Power power
                ? isLarge(power.base())
                : (node instanceof Printed.Call call && !call.parameters().isEmpty())
                        || node instanceof Printed.Integral
                        || node instanceof Printed.Unknown;
    }

    /** A product that needs no brackets of its own. */
    private String whole(List<Printed> factors) {
        return factors.size() == 1 ? write(factors.get(0)) : product(factors);
    }

    private String product(List<Printed> factors) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < factors.size(); i++) {
            Printed factor = factors.get(i);
            boolean open = factor instanceof Printed.Integral && i + 1 < factors.size();
            String text = open ? bracketed(write(factor)) : factor(factor);
            out.append(i == 0 ? "" : gap(factors.get(i - 1), out.charAt(out.length() - 1), text))
                    .append(text);
        }
        return factors.isEmpty() ? "1" : out.toString();
    }

    private static String gap(Printed previous, char last, String next) {
        if (SafeNames.isDigit(next.charAt(0))) {
            return "\\cdot ";
        }
        if (next.startsWith("{}") || previous instanceof Printed.Sqrt) {
            return "\\,";
        }
        return SafeNames.isLetter(last) && SafeNames.isLetter(next.charAt(0)) ? " " : "";
    }

    private String factor(Printed node) {
        return node instanceof Printed.Sum ? bracketed(write(node)) : write(node);
    }

    private String base(Printed node) {
        String text = write(node);
        boolean raised =
                node instanceof Printed.Sqrt || node instanceof Printed.Integral || text.startsWith("\\mathrm{e}^");
        return node.isCompound() || raised ? bracketed(text) : text;
    }

    private static String applied(String function, String arguments) {
        return function + (isTall(arguments) ? "\\!" : "") + bracketed(arguments);
    }

    private static String bracketed(String tex) {
        return isTall(tex) ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
    }

    private static boolean isTall(String tex) {
        return tex.contains("frac{") || tex.contains("\\int") || tex.contains("\\sqrt");
    }

    private static String braced(String tex) {
        return tex.length() == 1 ? tex : "{" + tex + "}";
    }
}
