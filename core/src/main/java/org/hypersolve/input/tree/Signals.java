package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.input.token.Characters;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Vocabulary;

/**
 * Reads δ(t − 1), u(t − 1), H(t), θ(t) and u₂(t) as an impulse and as steps. Beside an unknown that is only done
 * for a name that is no parameter elsewhere, and not beside a derivative, where δ(x − 1) is a product, as in Heun's equation.
 */
public final class Signals {
    private static final Set<String> STEPS = Vocabulary.set("u U H theta Theta step");

    private final List<String> unknowns;
    private final String variable;
    private final String text;
    private final Set<String> notes;
    /** Without a shifted one beside it, or a function that it switches on, u(t) is any input. */
    private boolean shifted;

    private Optional<Node> equation = Optional.empty();

    /** Whether the term that is being read holds an unknown. */
    private boolean besideUnknown;

    private Signals(List<String> unknowns, String variable, String text, Set<String> notes) {
        this.unknowns = unknowns;
        this.variable = variable;
        this.text = text;
        this.notes = notes;
    }

    public static Node read(Node equation, List<String> unknowns, String variable, String text, Set<String> notes) {
        Signals signals = new Signals(unknowns, variable, text, notes);
        if (unknowns.isEmpty()
                || !equation.contains(
                        node -> nameOf(node).filter(signals::isSignal).isPresent())) {
            return equation;
        }
        signals.equation = Optional.of(equation);
        Node once = signals.inTerms(equation);
        return signals.shifted ? signals.inTerms(once) : once;
    }

    /** In an answer, a name that the problem does not have is a step wherever it stands. */
    public static Node readAnswer(Node answer, List<String> taken, String variable, String text, Set<String> notes) {
        Signals signals = new Signals(taken, variable, text, notes);
        signals.shifted = true;
        return signals.inSide(answer);
    }

    public static boolean isName(String name) {
        return name.equals("delta")
                || STEPS.contains(name)
                || name.startsWith("u_")
                || name.startsWith("H_")
                || name.startsWith("delta_");
    }

    private static Optional<String> nameOf(Node node) {
        return Optional.ofNullable(
                node instanceof Node.Name name ? name.text() : node instanceof Node.Call call ? call.name() : null);
    }

    private boolean isSignal(String name) {
        return !unknowns.contains(name) && !name.equals(variable) && isName(name);
    }

    private Node inTerms(Node node) {
        if (unknowns.stream().noneMatch(node::mentions) && !node.hasOperator()) {
            return inSide(node);
        }
        if (node instanceof Node.Sum || node instanceof Node.Relation || node instanceof Node.Negation) {
            return node.map(this::inTerms);
        }
        besideUnknown = true;
        Node read = node.hasOperator() || node.contains(Node.Derivative.class::isInstance) ? node : inSide(node);
        besideUnknown = false;
        return read;
    }

    /** A potential such as δ(x), θ(x) or u(t − 1), but not δ(1 − x²), or H(t), which may be any function. */
    private boolean isPotential(String name, Node argument) {
        long uses = equation.stream()
                .flatMap(whole -> whole.terms().stream())
                .filter(term -> term.mentions(name)
                        && (term.contains(Node.Derivative.class::isInstance) || !term.mentions(variable)))
                .count();
        boolean delay = argument instanceof Node.Sum
                && argument.children().size() == 2
                && argument.children().get(0).isName(variable)
                && !argument.children().get(1).mentions(variable);
        return uses == 0
                && (delay
                        || (argument.isName(variable)
                                && (name.equals("delta") || name.equalsIgnoreCase("theta") || name.contains("_"))));
    }

    private Node inSide(Node node) {
        if (node instanceof Node.Call call && call.children().size() == 1) {
            return signal(call.name(), call.children().get(0), call.span()).orElseGet(() -> node.map(this::inSide));
        }
        if (!(node instanceof Node.Product product)) {
            return node.map(this::inSide);
        }
        shifted |= !besideUnknown
                && product.children().stream().anyMatch(this::isPlainStep)
                && product.children().stream()
                        .anyMatch(factor -> !isPlainStep(factor) && factor.contains(this::isElementary));
        List<Node> factors = new ArrayList<>();
        List<Node.Link> links = new ArrayList<>();
        for (int i = 0; i < product.children().size(); i++) {
            Node factor = product.children().get(i);
            Optional<Node> signal = Optional.empty();
            if (factor instanceof Node.Name name && i + 1 < product.children().size() && isBracket(product, i + 1)) {
                Node argument = product.children().get(i + 1);
                signal = signal(
                        name.text(),
                        argument,
                        name.to(new Located.Span(argument.start(), Math.min(argument.end() + 1, text.length()))));
            }
            if (factor instanceof Node.Call call && i + 1 < product.children().size()) {
                signal = indexed(call, product.children().get(i + 1));
            }
            links.add(product.links().get(i));
            factors.add(signal.orElseGet(() -> inSide(factor)));
            i += signal.isPresent() ? 1 : 0;
        }
        return new Node.Product(factors, links, product.span());
    }

    /** A step whose point is a compound subscript, as in u_{π/2}(t). */
    private Optional<Node> indexed(Node.Call call, Node argument) {
        if (!isSignal(call.name())
                || !STEPS.contains(call.name())
                || call.children().size() != 1
                || call.mentions(variable)
                || !argument.isName(variable)
                || !call.excerpt(text).contains("_")) {
            return Optional.empty();
        }
        notes.add(call.excerpt(text) + "(...) is read as the unit step at its subscript.");
        Node delay = new Node.Negation(call.children().get(0), call.span());
        return Optional.of(
                new Node.Call("Heaviside", List.of(new Node.Sum(List.of(argument, delay), call.span())), call.span()));
    }

    private boolean isPlainStep(Node node) {
        return node instanceof Node.Call call
                && call.name().equals("u")
                && isSignal("u")
                && call.children().size() == 1
                && call.children().get(0).isName(variable);
    }

    private boolean isElementary(Node node) {
        return node instanceof Node.Power power
                ? power.exponent().mentions(variable)
                : node instanceof Node.Call call
                        && FunctionNames.plain(call.name()).isPresent()
                        && call.mentions(variable);
    }

    private boolean isBracket(Node.Product product, int i) {
        Node factor = product.children().get(i);
        int gap = Math.max(0, Math.min(product.children().get(i - 1).end(), factor.start()));
        return factor instanceof Node.Sum
                && product.links().get(i) != Node.Link.OVER
                && !text.substring(gap, factor.start()).contains("*");
    }

    private Optional<Node> signal(String name, Node argument, Located.Span span) {
        boolean plain = argument.isName(variable);
        if (besideUnknown
                && name.equals("delta")
                && isSignal(name)
                && argument instanceof Node.Sum
                && argument.mentions(variable)
                && !isPotential(name, argument)) {
            notes.add("Beside the unknown, delta(...) is read as a product. For an impulse, write DiracDelta.");
        }
        if (!isSignal(name)
                || !argument.mentions(variable)
                || (besideUnknown && !isPotential(name, argument))
                || (plain && !shifted && name.equalsIgnoreCase("u"))) {
            return Optional.empty();
        }
        Node moved = argument;
        if (name.contains("_")) {
            Token delay = new Token(
                    Token.Kind.NUMBER, name.substring(name.indexOf('_') + 1), span.start(), span.end(), Token.Gap.NONE);
            if (!plain
                    || !(delay.isSmallInteger()
                            || Vocabulary.set("a b c T pi").contains(delay.text())
                            || isMultipleOfPi(delay))) {
                return Optional.empty();
            }
            moved = new Node.Sum(List.of(argument, new Node.Negation(delay(delay, span), span)), span);
        }
        boolean impulse = name.startsWith("delta");
        shifted |= !impulse && !plain;
        notes.add(name + "(...) is read as "
                + (impulse ? "Dirac's impulse" : "the unit step")
                + (name.contains("_") ? " at " + name.substring(name.indexOf('_') + 1) : "")
                + (besideUnknown && !plain ? ". For a product, write " + name + "*(...)." : "."));
        return Optional.of(new Node.Call(impulse ? "DiracDelta" : "Heaviside", List.of(moved), span));
    }

    private static boolean isMultipleOfPi(Token delay) {
        return delay.text().endsWith("pi")
                && delay.text().length() > 2
                && delay.part(0, delay.text().length() - 2).isSmallInteger();
    }

    private static Node delay(Token delay, Located.Span span) {
        int digits = Characters.skipDigits(delay.text(), 0);
        Node name = new Node.Name(delay.text().substring(digits), span);
        if (digits == 0) {
            return name;
        }
        Node number = new Node.Numeral(Numerals.of(delay.part(0, digits)), span);
        return digits == delay.text().length()
                ? number
                : new Node.Product(List.of(number, name), List.of(Node.Link.TIMES, Node.Link.TIMES), span);
    }
}
