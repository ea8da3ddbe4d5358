package org.hypersolve.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hypersolve.Reading;
import org.hypersolve.Solved;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.Names;
import org.hypersolve.input.Problem;
import org.hypersolve.method.Text;

/** Writes the mathematics of one problem in the user's own names. */
final class Notation {
    /** The letters that a derivation brings in, each with those that stand in for it if the problem has it already. */
    private static final Map<Character, List<String>> LETTERS = Map.of(
            'u',
            List.of("u", "v", "z", "chi"),
            'g',
            List.of("g", "h", "p"),
            'm',
            List.of("mu", "rho", "kappa"),
            'A',
            List.of("A", "P", "K"),
            'B',
            List.of("B", "Q", "N"),
            'F',
            List.of("F", "G", "R"));

    private final Names names;
    private final List<String> unknowns;
    private final Printer printer;
    private final List<Syntax> syntaxes;

    /** A formula of the answer with the subscript that the function carries for it; none for the particular solution. */
    record Labelled(String subscript, Expr formula) {}

    Notation(Names names) {
        this(names, List.of(names.function()));
    }

    private Notation(Names names, List<String> unknowns) {
        this(names, unknowns, ResultJson.SYNTAXES);
    }

    private Notation(Names names, List<String> unknowns, List<Syntax> syntaxes) {
        this.syntaxes = syntaxes;
        this.names = names;
        this.unknowns = unknowns;
        this.printer = new Printer(
                names.variable(),
                Stream.concat(names.parameters().stream(), unknowns.stream()).toList());
    }

    Notation limitedTo(List<Syntax> wanted) {
        return new Notation(names, unknowns, wanted);
    }

    /** Those in which the JSON spells each formula. */
    List<Syntax> syntaxes() {
        return syntaxes;
    }

    /** In the names of the differential equation, which for a sequence are not those that were typed. */
    static Notation of(Reading reading) {
        if (reading.problem() instanceof Problem.Differential general) {
            return new Notation(general.names(), general.unknowns());
        }
        return new Notation(reading.equation()
                .map(Problem.Equation::names)
                .orElse(reading.problem().names()));
    }

    /** The basis, the solution for the right-hand side, and what meets the conditions. */
    static List<Labelled> formulas(Solved solved) {
        List<Labelled> all = new ArrayList<>(numbered(solved.solutions()));
        solved.inhomogeneous().ifPresent(formula -> all.add(new Labelled("p", formula)));
        solved.particular().ifPresent(formula -> all.add(new Labelled("", formula)));
        GeneralFormula.ofFamily(solved, of(solved.reading())).ifPresent(formula -> all.add(new Labelled("", formula)));
        return all;
    }

    static List<Labelled> numbered(List<Expr> solutions) {
        return IntStream.range(0, solutions.size())
                .mapToObj(i -> new Labelled(String.valueOf(i + 1), solutions.get(i)))
                .toList();
    }

    List<String> unknowns() {
        return unknowns;
    }

    Printer printer() {
        return printer;
    }

    String variable(Syntax syntax) {
        return Printer.name(names.variable(), syntax);
    }

    String function(Syntax syntax) {
        return Printer.name(names.function(), syntax);
    }

    /** The function's name with a subscript, as a name that can be assigned to. */
    String label(String subscript, Syntax syntax) {
        return label(0, subscript, syntax);
    }

    /** The same for any unknown of a system. */
    String label(int unknown, String subscript, Syntax syntax) {
        if (syntax == Syntax.LATEX) {
            String function = Printer.name(unknowns.get(unknown), syntax);
            String index = subscript.length() > 1 ? "{" + subscript + "}" : subscript;
            return subscript.isEmpty()
                    ? function
                    : (function.contains("_") ? "{" + function + "}" : function) + "_" + index;
        }
        boolean numbered = unknowns.size() > 1
                && unknowns.stream().anyMatch(other -> Character.isDigit(other.charAt(other.length() - 1)));
        boolean apart =
                (!subscript.isEmpty() && Character.isLetter(subscript.charAt(0))) || (numbered && !subscript.isEmpty());
        String name = unknowns.get(unknown) + (apart ? "_" : "") + subscript;
        while (names.parameters().contains(name) || names.variable().equals(name)) {
            name += "0";
        }
        String spelt = Printer.name(name, syntax);
        return syntax == Syntax.SYMPY && !spelt.equals(name) ? name + "_" : spelt;
    }

    /** Fills in a template, giving TeX, or plain text for any other syntax. */
    String fill(Text text, Syntax wanted) {
        Syntax syntax = wanted == Syntax.LATEX ? wanted : Syntax.TEXT;
        Iterator<Expr> arguments = text.arguments().iterator();
        Function<Character, String> values = key -> switch (key) {
            case 's' -> printer.print(arguments.next(), syntax);
            case 'S' -> new Printer(newVariable(), takenNames()).print(arguments.next(), syntax);
            case 't' -> Printer.name(newVariable(), syntax);
            case 'x' -> variable(syntax);
            case 'y' -> function(syntax);
            default -> LETTERS.containsKey(key) ? Printer.name(letter(key), syntax) : "%" + key;
        };
        return syntax == Syntax.LATEX ? tex(text.template(), values) : PlainText.of(text.template(), values);
    }

    private String letter(char key) {
        return LETTERS.getOrDefault(key, List.of()).stream()
                .filter(letter -> takenNames().stream()
                        .noneMatch(name -> name.startsWith(letter)
                                && (name.equals(letter) || !Character.isLetter(name.charAt(letter.length())))))
                .findFirst()
                .orElseGet(() -> unused(String.valueOf(key)));
    }

    /** The name for the variable of a substitution. */
    private String newVariable() {
        return unused(takenNames().contains("t") ? "xi" : "t");
    }

    /** The name, lengthened until the problem does not have it. */
    String unused(String wanted) {
        String name = wanted;
        while (takenNames().contains(name)) {
            name += "1";
        }
        return name;
    }

    private List<String> takenNames() {
        return Stream.of(names.parameters(), unknowns, List.of(names.variable()))
                .flatMap(List::stream)
                .toList();
    }

    private static String tex(String template, Function<Character, String> values) {
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (int at = template.indexOf('%'); at >= 0 && at + 1 < template.length(); at = template.indexOf('%', start)) {
            String value = values.apply(template.charAt(at + 1));
            // Braces keep the value apart from a command before it, and its own indices from those after it.
            boolean touches = (at > 0 && Character.isLetter(template.charAt(at - 1)))
                    || (at + 2 < template.length() && value.length() > 1 && continues(template.charAt(at + 2)));
            out.append(template, start, at).append(touches ? "{" + value + "}" : value);
            start = at + 2;
        }
        return out.append(template.substring(start)).toString();
    }

    private static boolean continues(char next) {
        return Character.isLetter(next) || next == '_' || next == '^' || next == '%';
    }
}
