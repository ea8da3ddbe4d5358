package org.hypersolve.input.token;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.formula.Family;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.family.FunctionName;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.token.Token.Kind;

/**
 * Finds the special functions, by matching the text against each spelling that their families print. It rewrites one as
 * a call of the family's name, with the parameters and then the argument.
 */
public final class SpecialCalls {
    /** The start of such a call's name. */
    public static final String PREFIX = "%%";

    private static final Set<String> LISTED = Vocabulary.set("hyper hypergeom hypergeometric HypergeometricPFQ");

    private final String text;
    private final Tokens tokens;
    private final Predicate<String> mayBeFunction;
    private final Set<String> notes;
    private final Map<String, List<Template>> templates = new TreeMap<>();
    private final int depth;

    private record Template(Family family, Application shape, boolean bold) {}

    private SpecialCalls(String text, Tokens tokens, Predicate<String> mayBeFunction, Set<String> notes, int depth) {
        this.text = text;
        this.tokens = tokens;
        this.mayBeFunction = mayBeFunction;
        this.notes = notes;
        this.depth = depth;
    }

    /** The test is asked of each word before a bracket, with its subscript if that is one token. */
    public static Tokens rewrite(String text, Tokens tokens, Predicate<String> mayBeFunction, Set<String> notes) {
        return tokens.rewrite(new SpecialCalls(text, tokens, mayBeFunction, notes, 0)::call);
    }

    /** With each HeunC in round brackets taken as Maple's. */
    public static Tokens withMaplesHeun(Tokens tokens) {
        return tokens.rewrite((i, out) -> {
            if (!tokens.get(i).isWord("HeunC") || !tokens.get(i + 1).is(Kind.OPEN, "(")) {
                return i;
            }
            out.add(tokens.get(i).as(Kind.WORD, Synonyms.MAPLE_HEUN_C));
            return i + 1;
        });
    }

    /** In an equation, a short name such as J_0 or Ci may as well be an unknown or a product. */
    public static boolean isUnmistakable(String word) {
        return word.equals("Ai")
                || word.equals("Si")
                || (word.length() > 4
                        && Characters.skipLetters(word, 0) > 2
                        && !Vocabulary.SYMBOLS.contains(word)
                        && !Vocabulary.isCall(word));
    }

    private int call(int i, List<Token> out) {
        if (tokens.is(i, Kind.NUMBER) || tokens.is(i, Kind.UNDERSCORE)) {
            return counted(i, out);
        }
        Token word = tokens.get(i);
        if (!word.is(Kind.WORD) || FunctionNames.plain(word.text()).isPresent()) {
            return i;
        }
        List<List<Token>> script = tokens.is(i + 1, Kind.UNDERSCORE) ? Application.script(tokens, i + 2) : List.of();
        String name = word.text()
                + (script.size() == 1 && script.get(0).size() == 1
                        ? "_" + script.get(0).get(0).text()
                        : "");
        Optional<Application> found = mayBeFunction.test(name) ? Application.at(tokens, i) : Optional.empty();
        if (found.isEmpty()) {
            return i;
        }
        Application typed = found.get();

        boolean done = LISTED.contains(word.text()) && typed.lower().isEmpty()
                ? listed(typed, out)
                : named(typed, typed, out) || named(withOrderZero(typed), typed, out) || synonym(typed, out);
        return done ? typed.end() : i;
    }

    private boolean synonym(Application typed, List<Token> out) {
        Limits.checkNesting(depth + 1, typed.head());
        Optional<Tokens> meaning = Synonyms.expand(typed)
                .map(row -> row.rewrite(new SpecialCalls(text, row, mayBeFunction, notes, depth + 1)::call));
        meaning.ifPresent(row -> out.addAll(row.slice(0, row.size())));
        Limits.check(out.size(), Limits.TOKENS, "With all functions written out, the count of symbols", typed.head());
        return meaning.isPresent();
    }

    /** 2F1(a, b; c; z), with or without its numbers as indices. */
    private int counted(int i, List<Token> out) {
        boolean indices = tokens.is(i, Kind.UNDERSCORE);
        int letter = indices ? tokens.skip(i + 1) : i + 1;
        if (!tokens.get(letter).text().startsWith("F") || !tokens.get(letter).isTight() || letter > i + 4) {
            return i;
        }
        Optional<Application> found = Application.at(tokens, letter)
                .filter(typed -> tokens.hasOuter(tokens.partner(typed.end() - 1) + 1, typed.end() - 1, Kind.STOP)
                        || typed.arguments().size() > 1);
        Token upper = tokens.get(tokens.is(letter - 1, Kind.CLOSE) ? letter - 2 : letter - 1);
        if (found.isEmpty() || !upper.isSmallInteger()) {
            return i;
        }
        Application typed = found.get();
        String lower = typed.head().text().substring(1)
                + typed.lower().stream().map(row -> row.get(0).text()).collect(Collectors.joining());
        int count = typed.arguments().size() - 1 - Integer.parseInt(upper.text());
        if (count < 0 || !lower.equals(String.valueOf(count))) {
            throw tokens.get(i)
                    .to(tokens.get(typed.end() - 1))
                    .invalid("The number of parameters does not fit this hypergeometric function.");
        }
        emit(Integer.parseInt(upper.text()) + "F" + count, typed.arguments(), tokens.get(i), typed, out);
        return typed.end();
    }

    /** hyper([a, b], [c], z) */
    private boolean listed(Application typed, List<Token> out) {
        int count = typed.arguments().size();
        int open = tokens.partner(typed.end() - 1);
        // Mathematica's empty list has gone with the braces that only group.
        boolean noUpper = tokens.is(open + 1, Kind.COMMA);
        int commas = (int) Stream.iterate(open + 1, k -> k < typed.end() - 1, tokens::skip)
                .filter(k -> tokens.is(k, Kind.COMMA) || tokens.is(k, Kind.STOP))
                .count();
        if (commas != 2 || count == 0 || tokens.is(typed.end() - 2, Kind.COMMA)) {
            return false;
        }
        List<List<Token>> upper = noUpper ? List.of() : list(typed.arguments().get(0));
        List<List<Token>> lower =
                count < (noUpper ? 2 : 3) ? List.of() : list(typed.arguments().get(count - 2));
        List<List<Token>> all = Stream.of(upper, lower, typed.arguments().subList(count - 1, count))
                .flatMap(List::stream)
                .toList();
        emit(upper.size() + "F" + lower.size(), all, typed.head(), typed, out);
        return true;
    }

    private static List<List<Token>> list(List<Token> row) {
        Tokens list = new Tokens(row);
        return list.is(0, Kind.OPEN) && list.skip(0) == list.size() ? list.items(0) : List.of(row);
    }

    /** Legendre's and Laguerre's functions are written without their second parameter where it is 0. */
    private static Application withOrderZero(Application typed) {
        String name = typed.head().text().toLowerCase(Locale.ROOT);
        List<Token> zero = List.of(typed.head().as(Kind.NUMBER, "0"));
        List<List<Token>> arguments = new ArrayList<>(typed.arguments());
        boolean indexed = typed.upper().isEmpty()
                && Vocabulary.set("P Q L").contains(typed.head().text());
        if (arguments.size() == 2 && (name.startsWith("legendre") || name.startsWith("laguerre"))) {
            arguments.add(1, zero);
        }
        return new Application(
                typed.head(),
                typed.primes(),
                typed.lower(),
                indexed ? List.of(zero) : typed.upper(),
                typed.open(),
                arguments,
                typed.end());
    }

    /** Where spellings coincide, the font and the kind of bracket decide, and then the order of the families. */
    private boolean named(Application shape, Application typed, List<Token> out) {
        boolean bold =
                typed.head().start() > 2 && text.startsWith("bf{", typed.head().start() - 3);
        List<Template> fitting = templates.computeIfAbsent(shape.head().text(), SpecialCalls::templates).stream()
                .filter(template -> template.bold() == bold || !template.bold())
                .filter(template -> shape.match(template.shape())
                        .filter(slots -> slots.keySet().containsAll(slots(template.family())))
                        .isPresent())
                .sorted(Comparator.comparing((Template template) -> template.bold() != bold)
                        .thenComparing(template -> !template.shape()
                                .open()
                                .text()
                                .equals(typed.open().text())))
                .toList();
        if (fitting.isEmpty()) {
            return false;
        }
        Family family = fitting.get(0).family();
        Map<String, List<Token>> slots = shape.match(fitting.get(0).shape()).orElseThrow();
        String plain = family.spelling().template(Syntax.TEXT).orElseThrow();
        if (typed.head().text().length() == 1) {
            notes.add(typed.head().text() + " is read as the function " + plain.substring(0, plain.indexOf('(')) + ".");
        }
        if (typed.head().isWord("HeunC") && typed.open().text().equals("(")) {
            notes.add("HeunC is read in Mathematica's convention, not in Maple's.");
        }
        emit(
                family.name(),
                slots(family).stream()
                        .map(slot -> Objects.requireNonNull(slots.get(slot)))
                        .toList(),
                typed.head(),
                typed,
                out);
        return true;
    }

    private static List<String> slots(Family family) {
        return IntStream.rangeClosed(1, family.arity() + 1)
                .mapToObj(k -> Application.SLOT + (k > family.arity() ? "z" : k))
                .toList();
    }

    private static List<Template> templates(String head) {
        List<Template> found = new ArrayList<>();
        for (Family family : Families.all()) {
            FunctionName spelling = family.spelling();
            for (Syntax syntax : Syntax.values()) {
                spelling.template(syntax)
                        .filter(template -> template.contains(head))
                        .ifPresent(template -> Application.ofTemplate(template)
                                .ifPresent(shape ->
                                        found.add(new Template(family, shape, template.contains("\\mathbf")))));
            }
        }
        return found;
    }

    private void emit(String family, List<List<Token>> arguments, Token first, Application typed, List<Token> out) {
        Limits.checkNesting(depth + 1, first);
        Limits.checkParameters(arguments.size(), first);
        Token close = tokens.get(typed.end() - 1);
        out.addAll(List.of(first.as(Kind.WORD, PREFIX + family), first.then(Kind.OPEN, "(")));
        for (List<Token> argument : arguments) {
            Tokens row = new Tokens(argument);
            Tokens inner = row.rewrite(new SpecialCalls(text, row, mayBeFunction, notes, depth + 1)::call);
            out.addAll(inner.slice(0, inner.size()));
            out.add(close.then(Kind.COMMA, ","));
        }
        out.set(out.size() - 1, close.then(Kind.CLOSE, ")"));
    }
}
