package org.hypersolve.input.token;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.limit.Deadline;
import org.hypersolve.input.token.Token.Gap;
import org.hypersolve.input.token.Token.Kind;

/** Rewrites TeX's fractions, accents and fonts in plain notation, and drops braces that only served the layout. */
public final class Typesetting {
    private final Tokens tokens;
    private int position;
    /** How many characters of the current token were taken as arguments, as in \frac12. */
    private int taken;

    private int depth;

    private Typesetting(Tokens tokens) {
        this.tokens = tokens;
    }

    public static Tokens flatten(Tokens tokens) {
        boolean typeset = tokens.any(i -> tokens.is(i, Kind.COMMAND)
                || tokens.get(i).is(Kind.OPEN, "{")
                || (tokens.is(i, Kind.POWER) && tokens.is(i + 1, Kind.PRIME)));
        return typeset ? new Tokens(new Typesetting(tokens).row(tokens.size())) : tokens;
    }

    private List<Token> row(int end) {
        List<Token> out = new ArrayList<>();
        while (position < end) {
            Tokens.checkDeadline(position);
            if (tokens.get(position).is(Kind.COMMAND, "over")) {
                Token over = next();
                enter(over);
                List<Token> fraction = fraction(over, out, row(end));
                depth--;
                return fraction;
            }
            item(out);
        }
        return out;
    }

    private void enter(Token token) {
        Limits.checkNesting(++depth, token);
    }

    private Token next() {
        Token token = tokens.get(position++);
        Token rest = taken == 0 ? token : token.part(taken, token.text().length());
        taken = 0;
        return rest.is(Kind.WORD) && Characters.isDigit(rest.text().charAt(0)) ? number(rest) : rest;
    }

    /** The digits with which the rest of a word starts. */
    private Token number(Token rest) {
        int digits = Characters.skipDigits(rest.text(), 0);
        if (digits < rest.text().length()) {
            taken = tokens.get(--position).text().length() - rest.text().length() + digits;
        }
        Token number = rest.part(0, digits);
        return number.as(Kind.NUMBER, number.text());
    }

    private void item(List<Token> out) {
        int start = position;
        Token token = next();
        Token previous = out.isEmpty() ? tokens.get(-1) : out.get(out.size() - 1);
        List<Token> item = List.of(token);
        if (token.isWord("sqrt") && !token.isLiteral() && tokens.get(position).is(Kind.OPEN, "[")) {
            enter(token);
            List<Token> index = inside(position);
            item = call(token.as(Kind.WORD, "root"), argument(token), index);
            depth--;
        } else if (token.is(Kind.COMMAND)) {
            enter(token);
            item = command(token);
            depth--;
        } else if (token.is(Kind.OPEN)) {
            Token close = tokens.get(tokens.partner(start));
            List<Token> inside = inside(start);
            boolean redundant = token.text().equals("{") && isRedundant(inside, previous, tokens.get(position));
            item = redundant ? inside : bracketed(token, inside, close);
        }
        if (item.isEmpty()) {
            // An equation editor leaves empty scripts, as in a^{}.
            if (previous.is(Kind.POWER) || previous.is(Kind.UNDERSCORE)) {
                out.remove(out.size() - 1);
            }
            return;
        }
        if (item.get(0).is(Kind.PRIME) && previous.is(Kind.POWER)) {
            out.remove(out.size() - 1);
        }
        out.add(item.get(0).after(token.gap()));
        out.addAll(item.subList(1, item.size()));
    }

    private List<Token> inside(int open) {
        enter(tokens.get(open));
        position = open + 1;
        List<Token> inside = row(tokens.partner(open));
        position++;
        depth--;
        return inside;
    }

    private static boolean isRedundant(List<Token> inside, Token previous, Token next) {
        if (inside.isEmpty() || inside.get(0).is(Kind.PRIME)) {
            return !previous.is(Kind.EQUALS) || !inside.isEmpty() || next.is(Kind.UNDERSCORE);
        }
        if (previous.is(Kind.POWER) || previous.is(Kind.UNDERSCORE) || previous.is(Kind.OVER)) {
            return false;
        }
        Token first = inside.get(0);
        if (first.isWord("d") && inside.size() > 2 && inside.get(1).is(Kind.POWER)) {
            // {\rm d^2}y
            return !next.is(Kind.POWER) && isOneGroup(inside.subList(2, inside.size()));
        }
        return inside.size() == 1 ? !first.is(Kind.NUMBER) : first.is(Kind.OPEN) && isOneGroup(inside);
    }

    private static boolean isOneGroup(List<Token> row) {
        return new Tokens(row).skip(0) == row.size();
    }

    private List<Token> command(Token command) {
        String name = command.text();
        switch (name) {
            case "frac" -> {
                return fraction(command, argument(command), argument(command));
            }
            case "font" -> {
                return argument(command);
            }
            case "binom", "dbinom", "tbinom" -> {
                return call(command.as(Kind.WORD, "binomial"), argument(command), argument(command));
            }
            case "dv" -> {
                return leibniz(command);
            }
            case "over" -> throw command.invalid("This fraction has no numerator.");
            default -> {
                return accented(command);
            }
        }
    }

    private List<Token> call(Token function, List<Token> first, List<Token> second) {
        List<Token> out = new ArrayList<>(List.of(function, function.then(Kind.OPEN, "(")));
        out.addAll(first);
        out.add(function.then(Kind.COMMA, ","));
        out.addAll(second);
        out.add(tokens.get(position - 1).then(Kind.CLOSE, ")"));
        return out;
    }

    private List<Token> accented(Token accent) {
        List<Token> operand = argument(accent);
        List<Token> out = new ArrayList<>(operand.size() == 1 ? operand : braced(accent, operand));
        Token last = out.get(out.size() - 1);
        if (accent.text().endsWith("dot")) {
            for (int dots = accent.text().length() - "ot".length(); dots > 0; dots--) {
                out.add(last.then(Kind.PRIME, Token.NEWTON));
            }
        } else {
            out.add(last.then(Kind.UNDERSCORE, "_"));
            out.add(last.then(Kind.WORD, accent.text()));
        }
        return out;
    }

    /** \dv[2]{y}{x} and \dv{x}. */
    private List<Token> leibniz(Token command) {
        List<Token> power = new ArrayList<>();
        if (tokens.get(position).is(Kind.OPEN, "[")) {
            power.add(command.then(Kind.POWER, "^"));
            power.addAll(inside(position));
        }
        List<Token> first = argument(command);
        boolean applied = tokens.get(position).is(Kind.OPEN, "{");
        List<Token> above = new ArrayList<>(List.of(command.then(Kind.WORD, "d")));
        List<Token> below = new ArrayList<>(above);
        above.addAll(power);
        above.addAll(applied ? first : List.of());
        below.addAll(applied ? argument(command) : first);
        below.addAll(power);
        return fraction(command, above, below);
    }

    private List<Token> argument(Token command) {
        Token token = tokens.get(position);
        if (token.is(Kind.OPEN, "{")) {
            List<Token> inside = inside(position);
            boolean doubled = !inside.isEmpty() && inside.get(0).is(Kind.OPEN, "{") && isOneGroup(inside);
            return doubled ? inside.subList(1, inside.size() - 1) : inside;
        }
        if (!token.startsOperand()) {
            throw command.invalid("This command lacks an argument.");
        }
        boolean literal = token.is(Kind.NUMBER) || (token.is(Kind.WORD) && token.isLiteral());
        if (literal && taken + 1 < token.text().length()) {
            Token character = token.part(taken, ++taken);
            boolean digit = Characters.isDigit(character.text().charAt(0));
            if (!digit && token.is(Kind.NUMBER)) {
                throw token.invalid("Put this argument in braces.");
            }
            return List.of(character.as(digit ? Kind.NUMBER : Kind.WORD, character.text()));
        }
        List<Token> item = new ArrayList<>();
        item(item);
        return item;
    }

    private List<Token> fraction(Token command, List<Token> numerator, List<Token> denominator) {
        if (numerator.isEmpty() || denominator.isEmpty()) {
            throw command.invalid("This fraction lacks its numerator or its denominator.");
        }
        List<Token> out = new ArrayList<>(braced(command, numerator));
        out.add(command.then(Kind.OVER, "/"));
        out.addAll(braced(command, denominator));
        return braced(command, out);
    }

    private List<Token> braced(Token command, List<Token> inside) {
        return bracketed(
                command.then(Kind.OPEN, "{"), inside, tokens.get(position - 1).then(Kind.CLOSE, "}"));
    }

    private static List<Token> bracketed(Token open, List<Token> inside, Token close) {
        Deadline.checkIfCostly(inside.size());
        List<Token> out = new ArrayList<>(inside.size() + 2);
        out.add(open);
        out.addAll(inside);
        out.add(close.after(Gap.NONE));
        return out;
    }
}
