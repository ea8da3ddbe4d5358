package org.hypersolve.formula.print;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.print.Node.Term;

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

    String write(Node node) {
        if (node instanceof Node.Symbol symbol) {
            return Names.spell(symbol.name(), Syntax.LATEX);
        } else if (node instanceof Node.Verbatim verbatim) {
            return verbatim.text();
        } else if (node instanceof Node.Unknown unknown) {
            return unknown.text();
        } else if (node instanceof Node.Sum sum) {
            StringBuilder out = new StringBuilder();
            sum.terms()
                    .forEach(term -> out.append(out.length() == 0 || term.isNegative() ? "" : "+")
                            .append(write(term)));
            return out.toString();
        } else if (node instanceof Term term) {
            return (term.isNegative() ? "-" : "") + unsigned(term);
        } else if (node instanceof Node.Power power) {
            return base(power.base()) + "^" + braced(SCRIPT.write(power.exponent()));
        } else if (node instanceof Node.Sqrt sqrt) {
            return "\\sqrt{" + write(sqrt.radicand()) + "}";
        } else if (node instanceof Node.Order order) {
            return applied("O", write(order.power()));
        } else if (node instanceof Node.Call call) {
            return call(call);
        } else if (node instanceof Node.Bessel bessel) {
            return applied(bessel.kind().name() + "_" + braced(SCRIPT.write(bessel.order())), write(bessel.argument()));
        } else if (node instanceof Node.Hypergeometric f) {
            String name = "{}_" + f.upper().size() + "F_" + f.lower().size();
            return applied(name, parameters(f.upper()) + ";" + parameters(f.lower()) + ";" + write(f.argument()));
        } else if (node instanceof Node.Integral integral) {
            String limits = integral.from()
                    .map(from -> "_" + braced(SCRIPT.write(from)) + "^" + braced(write(integral.variable())))
                    .orElse("");
            return "\\int" + limits + " " + factor(integral.integrand()) + "\\,\\mathrm{d}" + write(integral.dummy());
        }
        return Spellings.unit((Node.Unit) node, Syntax.LATEX);
    }

    private String parameters(List<Node> values) {
        String list = String.join(",", values.stream().map(this::write).toList());
        return values.isEmpty() ? "{-}" : list.replace("\\frac", "\\tfrac");
    }

    private String call(Node.Call call) {
        String name = Spellings.usual(call.function());
        String exponent = call.function() == Expr.Fn.EXP ? SCRIPT.write(call.argument()) : "";
        if (!exponent.isEmpty() && exponent.length() <= LONGEST_EXPONENT && !exponent.contains("\\int")) {
            return "\\mathrm{e}" + (exponent.equals("1") ? "" : "^" + braced(exponent));
        }
        boolean builtIn = switch (call.function()) {
            case EXP, LOG, SIN, COS, SINH, COSH, ASIN, ACOS, ATAN, GAMMA -> true;
            default -> false;
        };
        return applied(builtIn ? "\\" + name : "\\operatorname{" + name + "}", write(call.argument()));
    }

    /** The rational part as one fraction, followed by the functions, which would make a fraction too tall. */
    private String unsigned(Term given) {
        Term term = given.withRootBelow();
        List<Node> above = new ArrayList<>(term.numerator());
        List<Node> below = term.denominator();
        if (below.isEmpty()) {
            return product(above);
        }
        if (script) {
            return product(above) + "/" + (below.size() == 1 ? product(below) : bracketed(product(below)));
        }
        List<Node> after = above.stream().filter(TexWriter::isLarge).toList();
        above.removeIf(TexWriter::isLarge);
        String functions = after.isEmpty() ? "" : "\\," + product(after);
        if (above.isEmpty() && !after.isEmpty() && below.size() == 1 && isRoot(below.get(0))) {
            Node.Power power = (Node.Power) below.get(0);
            return write(new Node.Power(power.base(), Term.of(power.exponent()).negate())) + functions;
        }
        return "\\frac{" + whole(above) + "}{" + whole(below) + "}" + functions;
    }

    private static boolean isRoot(Node node) {
        return node instanceof Node.Power power
                && power.exponent() instanceof Term exponent
                && !exponent.coefficient().isInteger();
    }

    private static boolean isLarge(Node node) {
        if (node instanceof Node.Sum sum) {
            return sum.terms().stream().flatMap(term -> term.above().stream()).anyMatch(TexWriter::isLarge);
        }
        return node instanceof Node.Power power
                ? isLarge(power.base())
                : node instanceof Node.Hypergeometric
                        || node instanceof Node.Integral
                        || node instanceof Node.Bessel
                        || node instanceof Node.Unknown;
    }

    /** A product that needs no brackets of its own. */
    private String whole(List<Node> factors) {
        return factors.size() == 1 ? write(factors.get(0)) : product(factors);
    }

    private String product(List<Node> factors) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < factors.size(); i++) {
            Node factor = factors.get(i);
            boolean open = factor instanceof Node.Integral && i + 1 < factors.size();
            String text = open ? bracketed(write(factor)) : factor(factor);
            out.append(i == 0 ? "" : gap(factors.get(i - 1), out.charAt(out.length() - 1), text))
                    .append(text);
        }
        return factors.isEmpty() ? "1" : out.toString();
    }

    private static String gap(Node previous, char last, String next) {
        if (Names.isDigit(next.charAt(0))) {
            return "\\cdot ";
        }
        if (next.startsWith("{}") || previous instanceof Node.Sqrt) {
            return "\\,";
        }
        return Names.isLetter(last) && Names.isLetter(next.charAt(0)) ? " " : "";
    }

    private String factor(Node node) {
        return node instanceof Node.Sum ? bracketed(write(node)) : write(node);
    }

    private String base(Node node) {
        String text = write(node);
        boolean raised = node instanceof Node.Sqrt || node instanceof Node.Integral || text.startsWith("\\mathrm{e}^");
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
