package org.hypersolve.formula.print;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.family.Applied;
import org.hypersolve.formula.family.Families;
import org.hypersolve.formula.print.Printed.Term;
import org.hypersolve.operator.FormalSolutions;

/** Writes the formulas of one problem, in its variable, and with one name throughout for each root. */
public final class Printer {
    private final String variable;
    private final Symbols symbols;

    /** An answer is printed in every syntax, and more than once in each. */
    private final IdentityHashMap<Expr, LaidOut> layouts = new IdentityHashMap<>();

    private record LaidOut(
            Printed node,
            List<Applied> functions,
            Set<String> introduced,
            Map<Printed.Symbol, Printed> relations,
            Map<Syntax, String> written) {}

    /** A root that formulas mention by name, with the polynomial of which it is any root. */
    public static final class Root {
        private final Printed.Symbol symbol;
        private final Printed polynomial;

        private Root(Printed.Symbol symbol, Printed polynomial) {
            this.symbol = symbol;
            this.polynomial = polynomial;
        }

        public String name() {
            return symbol.name();
        }

        public String polynomial(Syntax syntax) {
            return write(polynomial, syntax);
        }
    }

    /** A coefficient times something that the caller has spelt, such as y'' or a(n+1); an empty spelling is 1. */
    public record Multiple(Expr coefficient, String text) {}

    /** @param otherNames the problem's other symbols, which new names must avoid */
    public Printer(String variable, Collection<String> otherNames) {
        List<String> taken = new ArrayList<>(otherNames);
        taken.add(variable);
        this.variable = variable;
        this.symbols = new Symbols(taken);
    }

    /** A symbol of the user's, spelt so that the system takes it for a plain symbol. */
    public static String name(String name, Syntax syntax) {
        return SafeNames.spell(name, syntax);
    }

    /** The formula alone; see {@link #roots} for the names that it may introduce. */
    public String print(Expr formula, Syntax syntax) {
        // SymPy takes the variable itself as the variable of integration, which keeps its symbols to the user's.
        if (syntax == Syntax.SYMPY && Trees.contains(formula, part -> part instanceof Expr.Integral)) {
            return write(layout(Layout.Style.ONE_VARIABLE, syntax).of(formula), syntax);
        }
        LaidOut laidOut = laidOut(formula);
        return laidOut.written.computeIfAbsent(syntax, key -> {
            boolean shared =
                    syntax == Syntax.TEXT || !(hasStandIn(laidOut, syntax) || hasStandIn(laidOut, Syntax.TEXT));
            return write(
                    shared ? laidOut.node : layout(Layout.Style.FORMULA, syntax).of(formula), syntax);
        });
    }

    private static boolean hasStandIn(LaidOut laidOut, Syntax syntax) {
        for (Applied function : laidOut.functions) {
            if (Conventions.standIn(function, syntax).isPresent()) {
                return true;
            }
        }
        return false;
    }

    public String print(Scalar value, Syntax syntax) {
        return write(layout(Layout.Style.FORMULA, syntax).of(value), syntax);
    }

    /** The formula together with the definitions of its roots, ready to paste. */
    public String printWithRoots(Expr formula, Syntax syntax) {
        String text = print(formula, syntax);
        List<Root> roots = roots(List.of(formula));
        for (int i = roots.size() - 1; i >= 0; i--) {
            text = Spellings.where(
                    text, name(roots.get(i).name(), syntax), roots.get(i).polynomial(syntax), syntax);
        }
        return text;
    }

    /** The roots that the formulas name, each after those that its polynomial mentions. */
    public List<Root> roots(List<Expr> formulas) {
        Map<Printed.Symbol, Printed> relations = new LinkedHashMap<>();
        formulas.forEach(formula -> relations.putAll(laidOut(formula).relations));
        List<Root> roots = new ArrayList<>();
        relations.forEach((symbol, polynomial) -> roots.add(new Root(symbol, polynomial)));
        return roots;
    }

    /** The variable and every other symbol that the formulas use, for a system in which they must be declared. */
    public List<String> symbols(List<Expr> formulas, Syntax syntax) {
        Set<String> names = new LinkedHashSet<>(List.of(variable));
        for (Expr formula : formulas) {
            names.addAll(Transcendentals.parametersIn(formula));
            names.addAll(laidOut(formula).introduced);
        }
        return names.stream().map(name -> name(name, syntax)).toList();
    }

    /** The statements that a system must run before it reads the formulas. */
    public List<String> setup(List<Expr> formulas, Syntax syntax) {
        return about(formulas, functions -> Conventions.setup(functions, syntax));
    }

    /** Plain sentences on the functions in the formulas that a system lacks. */
    public List<String> notes(List<Expr> formulas, Syntax syntax) {
        return about(formulas, functions -> Conventions.notes(functions, syntax));
    }

    private List<String> about(List<Expr> formulas, Function<List<Applied>, List<String>> about) {
        Set<String> lines = new LinkedHashSet<>();
        formulas.forEach(formula -> lines.addAll(about.apply(laidOut(formula).functions)));
        return List.copyOf(lines);
    }

    /** A sum in the order given, such as one side of an equation, as text or TeX. */
    public String combination(List<Multiple> multiples, Syntax syntax) {
        List<Term> terms = new ArrayList<>();
        for (Multiple multiple : multiples) {
            Printed coefficient = layout(Layout.Style.EQUATION, syntax).of(multiple.coefficient());
            if (multiple.text().isEmpty()) {
                terms.addAll(Terms.of(coefficient));
            } else {
                terms.add(Term.of(coefficient).times(Term.of(new Printed.Unknown(multiple.text()))));
            }
        }
        terms.removeIf(term -> term.coefficient().isZero());
        return write(Terms.sum(terms), syntax);
    }

    /** A truncated series solution, as text or TeX. */
    public String print(FormalSolutions.Series series, Syntax syntax) {
        return write(new SeriesLayout(layout(Layout.Style.FORMULA, syntax), series).node(), syntax);
    }

    /** Starts a display of formulas in which long parts are named. */
    public Display display() {
        return new Display(this, symbols);
    }

    /** Plain text for a group of formulas, in which each long radical that they repeat has a name. */
    public RepeatedRoots withNamedRoots(List<Expr> formulas) {
        return new RepeatedRoots(this, symbols, formulas);
    }

    /** Those in constants such as Ai'(1) too. */
    private static List<Applied> functionsIn(Expr formula) {
        List<Applied> functions = new ArrayList<>(Families.in(formula));
        Trees.scalars(formula).stream()
                .filter(scalar -> !(scalar instanceof Rational))
                .flatMap(scalar -> Parametric.namesIn(scalar).stream())
                .distinct()
                .flatMap(name -> Transcendentals.definition(name).stream())
                .forEach(definition -> functions.addAll(functionsIn(definition)));
        return functions;
    }

    private LaidOut laidOut(Expr formula) {
        return layouts.computeIfAbsent(formula, key -> {
            Layout layout = layout(Layout.Style.FORMULA, Syntax.TEXT);
            return new LaidOut(
                    layout.of(formula), functionsIn(formula), layout.introduced(), layout.relations(), new TreeMap<>());
        });
    }

    private Layout layout(Layout.Style style, Syntax syntax) {
        return new Layout(variable, symbols, style, syntax, part -> Optional.empty());
    }

    Layout layout(Syntax syntax, Function<Expr, Optional<Printed>> abbreviation) {
        return new Layout(variable, symbols, Layout.Style.FORMULA, syntax, abbreviation);
    }

    static String write(Printed node, Syntax syntax) {
        return syntax == Syntax.LATEX ? TexWriter.DISPLAY.write(node) : new LinearWriter(syntax).write(node);
    }
}
