package org.hypersolve.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Names;
import org.hypersolve.input.Problem;
import org.hypersolve.input.Wording;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** Writes an equation in the grouping that it was typed in, as TeX or as text that reads back the same. */
final class WordingText {
    private static final List<String> TEX_OPERATORS =
            Vocabulary.list("sin cos tan cot sec csc sinh cosh tanh coth exp log arcsin arccos arctan");
    private static final int MOST_DECIMALS = 12;

    /** How tightly a piece of text holds together. */
    private enum Binding {
        SUM,
        QUOTIENT,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Piece(String text, Binding binding) {}

    private final Wording wording;
    private final Names names;
    private final List<String> unknowns;
    private final Notation notation;
    private final Syntax syntax;
    private final boolean tex;

    /** The unknowns are the functions whose argument is left out. */
    WordingText(Problem problem, List<String> unknowns, Notation notation, Syntax syntax) {
        this.wording = problem.wording();
        this.names = problem.names();
        this.unknowns = unknowns;
        this.notation = notation;
        this.syntax = syntax;
        this.tex = syntax == Syntax.LATEX;
    }

    List<String> equations() {
        return wording.equations().stream()
                .map(equation -> equation.children().stream()
                        .map(side -> piece(side, true).text())
                        .collect(Collectors.joining(" = ")))
                .toList();
    }

    private String at(Binding least, Node node) {
        return at(least, piece(node, false));
    }

    private String at(Binding least, Piece piece) {
        return piece.binding().compareTo(least) >= 0 ? piece.text() : bracketed(piece.text());
    }

    private String bracketed(String text) {
        return tex && (text.contains("\\frac") || text.contains("\\left"))
                ? "\\left(" + text + "\\right)"
                : "(" + text + ")";
    }

    private Piece piece(Node node, boolean spaced) {
        if (node instanceof Node.Numeral numeral) {
            return number(numeral.value());
        } else if (node instanceof Node.Name name) {
            return name(name.text());
        } else if (node instanceof Node.Sum) {
            StringBuilder sum = new StringBuilder(signed(node.children().get(0)));
            for (Node term : node.children().subList(1, node.children().size())) {
                String sign = term instanceof Node.Negation ? "-" : "+";
                sum.append(spaced || tex ? " " + sign + " " : sign)
                        .append(at(
                                Binding.QUOTIENT, term instanceof Node.Negation negation ? negation.operand() : term));
            }
            return new Piece(sum.toString(), Binding.SUM);
        } else if (node instanceof Node.Negation) {
            return new Piece(signed(node), Binding.SUM);
        } else if (node instanceof Node.Product product) {
            return product(product);
        } else if (node instanceof Node.Power power) {
            return power(power);
        } else if (node instanceof Node.Derivative derivative) {
            return derivative(derivative);
        }
        return node instanceof Node.Derivation derivation ? operator(derivation) : call((Node.Call) node);
    }

    private String signed(Node term) {
        return term instanceof Node.Negation negation
                ? "-" + at(Binding.QUOTIENT, negation.operand())
                : at(Binding.QUOTIENT, term);
    }

    /** A number that is no integer was typed as a decimal. */
    private Piece number(Rational value) {
        for (int places = 1; places <= MOST_DECIMALS && !value.isInteger(); places++) {
            Rational scaled = value.multiply(Rational.of(10).pow(places));
            if (scaled.isInteger()) {
                String digits = scaled.numerator().toString();
                String padded = "0".repeat(Math.max(0, places + 1 - digits.length())) + digits;
                return new Piece(
                        padded.substring(0, padded.length() - places) + "."
                                + padded.substring(padded.length() - places),
                        Binding.ATOM);
            }
        }
        return scalar(value);
    }

    private Piece scalar(Scalar value) {
        boolean natural = value instanceof Rational number && number.isInteger() && number.signum() >= 0;
        return new Piece(notation.printer().print(value, syntax), natural ? Binding.ATOM : Binding.SUM);
    }

    private Piece name(String name) {
        Scalar value = wording.values().get(name);
        if (value != null && !unknowns.contains(name) && !name.equals(names.variable())) {
            return scalar(value);
        }
        String plain = name.equalsIgnoreCase("pi") && names.constants().getOrDefault(name, false) ? "pi" : name;
        return new Piece(
                name.startsWith("%") ? name.substring(tex ? 1 : 0) : tex ? Printer.name(plain, syntax) : plain,
                Binding.ATOM);
    }

    /** Each run of divisors goes under the factors that came since the last. */
    private Piece product(Node.Product product) {
        List<Node> factors = product.children();
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0, to; from < factors.size(); from = to) {
            int line = from + 1;
            while (line < factors.size() && product.links().get(line) != Node.Link.OVER) {
                line++;
            }
            for (to = line; to < factors.size() && product.links().get(to) == Node.Link.OVER; ) {
                to++;
            }
            Piece above = row(IntStream.range(from, line)
                    .mapToObj(i -> factor(factors, i))
                    .toList());
            pieces.add(
                    to == line
                            ? above
                            : fraction(
                                    above,
                                    row(factors.subList(line, to).stream()
                                            .map(below -> piece(below, false))
                                            .toList())));
        }
        return row(pieces);
    }

    /** An operator acts on all that follows it, so a product keeps its brackets if it has one or follows one. */
    private Piece factor(List<Node> factors, int i) {
        Node node = factors.get(i);
        Piece piece = piece(node, false);
        return node instanceof Node.Product
                        && (node.hasOperator() || (i > 0 && factors.get(i - 1).hasOperator()))
                ? new Piece(piece.text(), Binding.QUOTIENT)
                : piece;
    }

    private Piece fraction(Piece above, Piece below) {
        return tex
                ? new Piece("\\frac{" + above.text() + "}{" + below.text() + "}", Binding.PRODUCT)
                : new Piece(at(Binding.QUOTIENT, above) + "/" + at(Binding.POWER, below), Binding.QUOTIENT);
    }

    private Piece row(List<Piece> factors) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        StringBuilder row = new StringBuilder();
        String last = "";
        for (Piece factor : factors) {
            String text = at(Binding.PRODUCT, factor);
            row.append(last.isEmpty() ? "" : times(last, text)).append(text);
            last = text;
        }
        return new Piece(row.toString(), Binding.PRODUCT);
    }

    private String times(String left, String right) {
        boolean number = left.chars().allMatch(Characters::isDigit);
        char next = right.charAt(0);
        if (!tex) {
            return number && Characters.isLetter(next) && next != 'e' && next != 'E' && right.indexOf('(') < 0
                    ? ""
                    : "*";
        }
        boolean argument = (next == '(' || right.startsWith("\\left("))
                && (left.endsWith("'")
                        || unknowns.stream().anyMatch(name -> left.endsWith(Printer.name(name, syntax))));
        return Characters.isDigit(next)
                        || argument
                        || (Characters.isDigit(left.charAt(left.length() - 1)) && right.startsWith("\\frac"))
                ? " \\cdot "
                : number ? "" : "\\,";
    }

    private Piece power(Node.Power power) {
        Piece exponent = piece(power.exponent(), false);
        Piece base = piece(power.base(), false);
        if (exponent.text().equals("1")) {
            return base;
        }
        boolean trigonometric = power.base() instanceof Node.Call call
                && FunctionNames.plain(call.name())
                        .filter(name -> name.length() > 2)
                        .isPresent()
                && (base.text().startsWith("\\operatorname")
                        || TEX_OPERATORS.stream().anyMatch(name -> base.text().startsWith("\\" + name)));
        if (tex && trigonometric && power.exponent().smallInteger().isPresent()) {
            int open = base.text().indexOf('(') - (base.text().endsWith("\\right)") ? "\\left".length() : 0);
            return new Piece(
                    base.text().substring(0, open) + "^{" + exponent.text() + "}"
                            + base.text().substring(open),
                    Binding.POWER);
        }
        return new Piece(
                at(Binding.ATOM, base) + (tex ? "^{" + exponent.text() + "}" : "^" + at(Binding.ATOM, exponent)),
                Binding.POWER);
    }

    private Piece derivative(Node.Derivative derivative) {
        int order = derivative.order();
        String marks = tex && order > 3 ? "^{(" + order + ")}" : "'".repeat(order);
        // The prime of f'(2x) is by the argument, and that of f(2x)' by x.
        if (derivative.operand() instanceof Node.Call call
                && !unknowns.contains(call.name())
                && call.children().size() == 1
                && (call.children().get(0).isName(names.variable())
                        ? !Vocabulary.isCall(call.name())
                        : derivative.span().equals(call.span()))) {
            String function = FunctionNames.plain(call.name())
                    .map(plain -> !tex ? plain : plain.equals("DiracDelta") ? "\\delta" : operatorName(plain))
                    .orElseGet(() -> name(call.name()).text());
            return new Piece(
                    function + marks + bracketed(at(Binding.SUM, call.children().get(0))), Binding.POWER);
        }
        Piece operand = piece(derivative.operand(), false);
        boolean unknown = unknowns.stream().anyMatch(name -> operand.equals(name(name)));
        return new Piece((unknown ? operand.text() : bracketed(operand.text())) + marks, Binding.POWER);
    }

    private Piece operator(Node.Derivation derivation) {
        String variable = notation.variable(syntax);
        String derivative = tex ? "\\frac{d}{d" + variable + "}" : "(d/d" + variable + ")";
        return derivation.euler()
                ? new Piece(variable + (tex ? "\\," : "*") + derivative, Binding.QUOTIENT)
                : new Piece(derivative, tex ? Binding.POWER : Binding.ATOM);
    }

    private Piece call(Node.Call call) {
        if (unknowns.contains(call.name())) {
            return name(call.name());
        }
        List<String> arguments = new ArrayList<>(call.children().stream()
                .map(argument -> at(Binding.SUM, argument))
                .toList());
        if (call.name().equals("Log")) {
            Collections.reverse(arguments);
        }
        String function = FunctionNames.plain(call.name()).orElse("");
        String first = arguments.get(0);
        String last = arguments.get(arguments.size() - 1);
        if (function.equals("factorial")) {
            return new Piece(at(Binding.ATOM, call.children().get(0)) + "!", Binding.POWER);
        } else if (call.name().equals("S") && !call.contains(Node.Name.class::isInstance)) {
            return piece(call.children().get(0), false);
        }
        if (tex && wording.subscripts() && call.name().equals(names.function())) {
            return new Piece(name(call.name()).text() + "_{" + first + "}", Binding.ATOM);
        }
        String listed = bracketed(String.join(", ", arguments));
        if (!tex) {
            return new Piece((function.isEmpty() ? call.name() : function) + listed, Binding.ATOM);
        }
        return new Piece(
                switch (function) {
                    case "" ->
                        (Vocabulary.isCall(call.name())
                                        ? "\\operatorname{" + call.name().replace("_", "\\_") + "}"
                                        : name(call.name()).text())
                                + listed;
                    case "sqrt" -> "\\sqrt{" + first + "}";
                    case "root" -> "\\sqrt[" + last + "]{" + first + "}";
                    case "binomial" -> "\\binom{" + first + "}{" + last + "}";
                    case "abs" -> "\\left|" + first + "\\right|";
                    case "max", "min", "SingularityFunction" -> "\\operatorname{" + function + "}" + listed;
                    case "DiracDelta" ->
                        arguments.size() == 1
                                ? "\\delta" + listed
                                : call.children().get(0).mentions(names.variable())
                                        ? "\\delta^{(" + last + ")}" + bracketed(first)
                                        : "\\delta^{(" + first + ")}" + bracketed(last);
                    case "Heaviside" -> "\\operatorname{H}" + listed;
                    case "GAMMA" -> "\\Gamma" + listed;
                    default ->
                        operatorName(function)
                                + (arguments.size() == 2 ? "_{" + last + "}" + bracketed(first) : listed);
                },
                Binding.ATOM);
    }

    private static String operatorName(String function) {
        String name = FunctionNames.plain("arc" + function.substring(1)).equals(Optional.of(function))
                ? "arc" + function.substring(1)
                : function;
        return TEX_OPERATORS.contains(name) ? "\\" + name : "\\operatorname{" + name + "}";
    }
}
