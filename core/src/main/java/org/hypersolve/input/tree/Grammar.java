package org.hypersolve.input.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hypersolve.algebra.Rational;
import org.hypersolve.input.InputException;
import org.hypersolve.input.token.AnswerCalls;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located.Span;
import org.hypersolve.input.token.Token;
import org.hypersolve.input.token.Token.Kind;
import org.hypersolve.input.token.Tokens;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node.Link;

/**
 * Builds the tree by recursive descent.
 *
 * <pre>
 * relation = sum {"=" sum}
 * sum      = product {("+" | "-") product}
 * product  = factor {["*" | "/"] factor}
 * factor   = ("+" | "-") factor | postfix ["^" factor]
 * postfix  = primary {prime | arguments | "." method | "|" point | "!"}
 * primary  = number | name | operator | "(" relation {"," relation} ")"
 * </pre>
 */
public final class Grammar {
    private final String text;
    private final Tokens tokens;
    private final Applications applications;
    private final Set<String> notes;
    private int position;
    private int depth;
    private boolean inBars;
    /** How many primes, methods and arguments are stacked on the deepest operand so far; they deepen the tree too. */
    private int height;

    private Grammar(String text, Tokens tokens, Applications applications, Set<String> notes) {
        this.text = text;
        this.tokens = tokens;
        this.applications = applications;
        this.notes = notes;
    }

    /** The statements, given the names that are already known to be functions. */
    public static List<Node> statements(String text, Tokens typed, Set<String> functions, Set<String> notes) {
        Tokens tokens = BareArguments.bracket(text, typed, notes);
        return statements(new Grammar(text, tokens, Applications.inferred(tokens, functions), notes));
    }

    /** The same where no other name is a function, so that C(x) is a product. */
    public static List<Node> formulas(String text, Tokens typed, Set<String> functions, Set<String> notes) {
        Tokens tokens = BareArguments.bracket(text, typed, notes);
        return statements(new Grammar(text, tokens, new Applications(tokens, functions), notes));
    }

    private static List<Node> statements(Grammar grammar) {
        List<Node> statements = new ArrayList<>();
        while (!grammar.at(Kind.END)) {
            statements.add(grammar.relation());
            if (!grammar.accept(Kind.STOP) && !grammar.at(Kind.END)) {
                throw grammar.unexpected();
            }
        }
        return statements;
    }

    private boolean at(Kind kind) {
        return tokens.is(position, kind);
    }

    private boolean accept(Kind kind) {
        boolean found = at(kind);
        position += found ? 1 : 0;
        return found;
    }

    private Span since(int start) {
        return tokens.get(start).to(tokens.get(position - 1));
    }

    private InputException unexpected() {
        Token token = tokens.get(position);
        Token previous = tokens.get(position - 1);
        if (token.is(Kind.END) || token.is(Kind.STOP) || (token.is(Kind.CLOSE) && position > 0)) {
            return previous.invalid("Something is missing after " + previous.excerpt(text) + ".");
        }
        return token.invalid("Unexpected " + token.excerpt(text)
                + (position == 0 ? " at the start." : " after " + previous.excerpt(text) + "."));
    }

    private Node relation() {
        int start = position;
        List<Node> sides = new ArrayList<>(List.of(sum()));
        if (accept(Kind.REPEAT)) {
            return new Node.Items(List.of(sides.get(0), sum()), since(start));
        }
        Set<String> signs = new LinkedHashSet<>();
        while (at(Kind.EQUALS) || at(Kind.COLON) || (depth > 0 && at(Kind.COMPARE))) {
            signs.add(at(Kind.COMPARE) ? tokens.get(position).text() : "=");
            position++;
            sides.add(sum());
        }
        if (signs.equals(Set.of(">"))) {
            Collections.reverse(sides);
        }
        if (signs.stream().anyMatch(sign -> !sign.equals("="))) {
            return new Node.Call(
                    signs.size() == 1 && !signs.contains("!") ? Vocabulary.RISING : "assume", sides, since(start));
        }
        return sides.size() == 1 ? sides.get(0) : new Node.Relation(sides, since(start));
    }

    private Node sum() {
        int start = position;
        List<Node> terms = new ArrayList<>();
        do {
            int sign = position;
            boolean negative = accept(Kind.MINUS);
            position += !negative && at(Kind.PLUS) ? 1 : 0;
            Node term = product();
            terms.add(negative ? new Node.Negation(term, since(sign)) : term);
        } while (tokens.get(position).isSign());
        return terms.size() == 1 ? terms.get(0) : new Node.Sum(terms, since(start));
    }

    private Node product() {
        int start = position;
        List<Node> factors = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Link link = Link.TIMES; ; ) {
            factors.add(factor());
            links.add(link);
            Token next = tokens.get(position);
            if (accept(Kind.OVER) || accept(Kind.TIMES) || accept(Kind.DOT)) {
                link = next.is(Kind.OVER) ? Link.OVER : Link.TIMES;
            } else if (next.is(Kind.NUMBER)
                    && factors.get(factors.size() - 1) instanceof Node.Numeral
                    && tokens.is(position - 1, Kind.NUMBER)) {
                throw tokens.get(position - 1).to(next).invalid("A sign is missing between these two numbers.");
            } else if (next.startsOperand() || (next.is(Kind.BAR, "|") && !inBars)) {
                link = next.isTight() ? Link.TIGHT : Link.TIMES;
            } else {
                return factors.size() == 1 ? factors.get(0) : new Node.Product(factors, links, since(start));
            }
        }
    }

    private Node factor() {
        int start = position;
        Tokens.checkDeadline(position);
        Limits.checkNesting(depth++, tokens.get(start));
        Node factor;
        if (accept(Kind.MINUS)) {
            factor = new Node.Negation(factor(), since(start));
        } else if (accept(Kind.PLUS)) {
            factor = factor();
        } else {
            Node base = postfix();
            factor = accept(Kind.POWER) ? new Node.Power(base, factor(), since(start)) : base;
        }
        depth--;
        return factor;
    }

    private Node postfix() {
        int start = position;
        int beside = height;
        height = 0;
        Node node = primary();
        for (; ; height++) {
            Token token = tokens.get(position);
            Limits.checkNesting(height, token);
            if (token.is(Kind.PRIME)) {
                node = primes(node, start);
            } else if (token.is(Kind.OPEN) && takesArguments(node)) {
                node = Calls.applied(node, arguments(), since(start));
            } else if (token.is(Kind.DOT)
                    && Calls.isMethod(tokens.get(position + 1).text())
                    && tokens.is(position + 2, Kind.OPEN)) {
                String method = tokens.get(position + 1).text();
                position += 2;
                List<Node> arguments = arguments();
                arguments.add(0, node);
                node = Calls.of(method, arguments, since(start));
            } else if (token.is(Kind.BAR, "|")
                    && tokens.is(position + 1, Kind.OPEN)
                    && Calls.isDerivativeOfName(node)) {
                position++;
                node = Calls.of("eval", List.of(node, group()), since(start));
            } else if (token.is(Kind.BAR, Token.REPLACE)
                    && Vocabulary.isCall(tokens.get(position + 1).text())) {
                // y[x] /. DSolve[...]
                position++;
                node = factor();
            } else if (token.is(Kind.BAR, Token.REPLACE) && tokens.is(position + 2, Kind.COLON)) {
                position += 3;
                node = Calls.of("eval", List.of(node, factor()), since(start));
            } else if (token.is(Kind.BANG)) {
                if (tokens.is(++position, Kind.BANG)) {
                    throw token.to(tokens.get(position))
                            .unsupported("A double factorial is not read: write it with factorials and a power of 2.");
                }
                String name = token.text().equals(Token.DOUBLE_BANG) ? AnswerCalls.PREFIX + "factorial2" : "factorial";
                node = new Node.Call(name, List.of(node), since(start));
            } else {
                height = Math.max(height, beside);
                return node;
            }
        }
    }

    private Node primes(Node operand, int start) {
        String variable = tokens.get(position).text();
        int order = 0;
        for (; tokens.get(position).is(Kind.PRIME, variable); position++) {
            order++;
        }
        Limits.checkOrder(order, since(start));
        if (operand instanceof Node.Numeral) {
            throw since(start).invalid("A number cannot take a prime; put the whole expression in brackets.");
        }
        return new Node.Derivative(operand, order, variable, since(start));
    }

    private boolean takesArguments(Node node) {
        Node inner = Calls.differentiated(node);
        if (!(inner instanceof Node.Name name)) {
            return false;
        }
        if (tokens.is(position - 1, Kind.CLOSE)) {
            return node instanceof Node.Derivative && applications.isArgument(position);
        }
        boolean call = applications.isCall(name.text(), position);
        Token open = tokens.get(position);
        if (!call
                && open.opensArguments()
                && open.isTight()
                && (applications.isFunction(name.text()) || name.isName("f") || name.isName("F"))) {
            notes.add(node.to(tokens.get(tokens.partner(position))).excerpt(text) + " is read as a product.");
        }
        return call;
    }

    private Node primary() {
        int start = position;
        Token token = tokens.get(position);
        if (token.is(Kind.OPEN)) {
            return group();
        }
        if (token.is(Kind.BAR, "|")) {
            position++;
            inBars = true;
            Node inside = sum();
            inBars = false;
            if (!accept(Kind.BAR)) {
                throw token.invalid("This bar is never closed.");
            }
            return new Node.Call("abs", List.of(inside), since(start));
        }
        if (!token.startsOperand()) {
            throw unexpected();
        }
        position++;
        return switch (token.kind()) {
            case NUMBER -> numeral(token);
            case DERIVATION, EULER -> new Node.Derivation(token.text(), token.is(Kind.EULER), since(start));
            case DERIVE -> new Node.Derivative(group(), Integer.parseInt(token.text()), "", since(start));
            default -> word(token, start);
        };
    }

    private Node numeral(Token number) {
        String digits = number.text();
        if (!digits.contains(".") && (digits.contains("e-") || digits.contains("e+"))) {
            notes.add(number.excerpt(text) + " is read as one number, with a power of ten.");
        }
        return new Node.Numeral(Numerals.of(number), new Span(number.start(), number.end()));
    }

    private Node word(Token word, int start) {
        String name = word.text();
        if (word.base().equals("log") && !word.subscript().isEmpty()) {
            Token base = word.as(Kind.NUMBER, word.subscript());
            Node below = base.isSmallInteger()
                    ? numeral(base)
                    : new Node.Name(base.text().equals("e") ? "%e" : base.text(), since(start));
            return new Node.Call("log", List.of(bareArgument(), below), since(start));
        }
        if (Vocabulary.ELEMENTARY.contains(name) && !tokens.get(position).opensArguments()) {
            return bareCall(name, start);
        }
        if (Vocabulary.TIDYING.contains(name) && tokens.get(position).is(Kind.TIMES, "@")) {
            position++;
            return factor();
        }
        if (name.equalsIgnoreCase("gamma") && applications.isGamma(name, position)) {
            notes.add(name + "(...) is read as the gamma function.");
            return new Node.Call("GAMMA", arguments(), since(start));
        }
        if (name.equals("S") && at(Kind.DOT) && tokens.get(position + 1).isWord("Half")) {
            position += 2;
            return new Node.Numeral(Rational.of(1, 2), since(start));
        }
        boolean index = tokens.get(position).is(Kind.OPEN, "[") && tokens.holdsOne(position, Kind.NUMBER);
        if (index
                && tokens.get(position + 1).isSmallInteger()
                && !applications.isFunction(name)
                && !Vocabulary.isCall(name)) {
            name += "_" + tokens.get(position + 1).text();
            position += 3;
        }
        return new Node.Name(name, since(start));
    }

    /** sin x, sin^2 x, sin^{-1} x and \sqrt{x}. */
    private Node bareCall(String name, int start) {
        if (!accept(Kind.POWER)) {
            Node argument = name.equals("sqrt") && !at(Kind.OPEN) ? rootArgument() : bareArgument();
            return new Node.Call(name, List.of(argument), since(start));
        }
        boolean negative = accept(Kind.MINUS);
        Node size = at(Kind.OPEN) ? group() : rootArgument();
        Node exponent = negative ? new Node.Negation(size, size.span()) : size;
        List<Node> argument = List.of(bareArgument());
        boolean inverse = exponent instanceof Node.Negation negation
                && negation.operand().smallInteger().equals(Optional.of(1));
        if (inverse && FunctionNames.plain("arc" + name).isPresent()) {
            notes.add(name + "^-1 is read as the inverse function, arc" + name + ".");
            return new Node.Call("arc" + name, argument, since(start));
        }
        return new Node.Power(new Node.Call(name, argument, since(start)), exponent, since(start));
    }

    /** One number or name, without its powers. */
    private Node rootArgument() {
        Limits.checkNesting(depth++, tokens.get(position));
        Node argument = primary();
        depth--;
        return argument;
    }

    private Node bareArgument() {
        Limits.checkNesting(depth++, tokens.get(position));
        Node argument = at(Kind.OPEN) ? group() : factor();
        depth--;
        return argument;
    }

    private Node group() {
        int start = position;
        List<Node> items = arguments();
        return items.size() == 1 ? items.get(0) : new Node.Items(items, since(start));
    }

    private List<Node> arguments() {
        if (!accept(Kind.OPEN)) {
            throw unexpected();
        }
        List<Node> items = new ArrayList<>();
        while (!accept(Kind.CLOSE)) {
            position +=
                    tokens.get(position).isWord("if") || tokens.get(position).isWord("for") ? 1 : 0;
            items.add(relation());
            if (!accept(Kind.COMMA) && !at(Kind.CLOSE)) {
                throw unexpected();
            }
        }
        return items;
    }
}
