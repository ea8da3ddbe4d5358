package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Condition;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.Trees;
import org.hypersolve.formula.calculus.Composition;
import org.hypersolve.formula.family.GivenFunction;
import org.hypersolve.input.notation.SequenceNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.value.Arithmetic;
import org.hypersolve.input.value.Coefficient;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Linear;

/** Reads a script as a recurrence with its initial terms, and shifts it so that its lowest term is a(n). */
final class RecurrenceReader implements Evaluator.Unknowns {
    private static final String SYSTEM = "This is a second recurrence, and a system of them is out of scope.";

    private final SequenceNames names;
    private final Source source;
    private final Evaluator indices;
    private int lowest = Integer.MAX_VALUE;

    private RecurrenceReader(SequenceNames names, Source source) {
        this.names = names;
        this.source = source;
        this.indices = new Evaluator(source.scope(), names.index(), NONE);
    }

    static Problem.Recurrence read(Script script, SequenceNames names, Source source) {
        return new RecurrenceReader(names, source).read(script);
    }

    private String name() {
        return names.sequence();
    }

    @Override
    public List<String> names() {
        return List.of(name());
    }

    @Override
    public Linear.Slot at(Node occurrence, int unknown) {
        int place = shift(occurrence) - lowest;
        Limits.checkOrder(place, occurrence);
        return new Linear.Slot(unknown, place);
    }

    private int shift(Node term) {
        if (term.children().size() != 1 || term.children().get(0).mentions(name())) {
            throw names.notAShift(term);
        }
        Coefficient shift =
                indices.value(term.children().get(0)).free().add(Coefficient.of(RationalFunction.X.negate()));
        if (!(shift.constant().orElse(Rational.HALF) instanceof Rational k) || !k.isInteger()) {
            throw names.notAShift(term);
        }
        return bounded(k, term);
    }

    private static int bounded(Rational index, Located where) {
        Limits.check(index.abs().doubleValue(), Limits.TERMS, "The index", where);
        return index.intValueExact();
    }

    private Problem.Recurrence read(Script script) {
        Node equation = withoutRatio(script.equations().get(0));
        if (script.equations().size() > 1) {
            throw script.equations().get(1).unsupported(SYSTEM);
        }
        for (Node clause : script.conditions()) {
            if (clause instanceof Node.Relation
                    && clause.children().get(0) instanceof Node.Call call
                    && call.mentions(names.index())) {
                throw clause.unsupported(SYSTEM);
            }
        }
        equation.visit(node -> {
            if (node instanceof Node.Call call && call.name().equals(name())) {
                lowest = Math.min(lowest, shift(call));
            } else if (node instanceof Node.Derivative || node instanceof Node.Derivation) {
                throw node.unsupported("A recurrence with derivatives is out of scope.");
            }
        });
        equation.terms().forEach(this::checkNoOtherSequence);
        Linear form =
                Arithmetic.checked(new Evaluator(source.scope(), names.index(), this).equation(equation), equation);
        if (!form.terms().values().stream().allMatch(Coefficient::isRational)) {
            throw equation.unsupported("The coefficients of a recurrence must be rational in " + names.index()
                    + "; only its right-hand side may be any function.");
        }
        List<RationalFunction> parts = new ArrayList<>();
        form.coefficients(0).forEach(coefficient -> parts.add(coefficient.rational()));
        int offset = lowest;
        for (; !parts.isEmpty() && parts.get(0).isZero(); offset++) {
            parts.remove(0);
        }
        if (parts.size() < 2) {
            throw equation.invalid("A recurrence needs " + name() + " at two or more different indices.");
        }
        Coefficient side = form.free().negate();
        if (Trees.contains(side.formula(), GivenFunction::is)) {
            throw equation.unsupported(
                    "The right-hand side of a recurrence cannot hold a function that is not defined.");
        }
        parts.add(side.rational());
        Polynomial denominator = RationalFunction.commonDenominator(parts).primitive();
        List<Polynomial> coefficients = new ArrayList<>();
        for (RationalFunction part : parts) {
            coefficients.add(part.numeratorOver(denominator).translate(Rational.of(-offset)));
        }
        Polynomial rightSide = coefficients.remove(coefficients.size() - 1);
        Expr forcing = Composition.of(
                new Coefficient(RationalFunction.ZERO, side.others())
                        .scale(RationalFunction.of(denominator))
                        .formula(),
                Exprs.of(Polynomial.withRoot(Rational.of(offset))));
        SortedMap<Integer, Scalar> terms = initialTerms(script);
        Names all = source.names(names(), names.index(), List.of(names.index()));
        return new Problem.Recurrence(
                List.copyOf(coefficients),
                rightSide,
                forcing,
                terms,
                all,
                source.allNotes(),
                Wording.of(List.of(equation), names(), names.index(), source.scope()));
    }

    /** a(n + 1)/a(n) = r gives the ratio of two terms, and is a(n + 1) = r·a(n). */
    private Node withoutRatio(Node equation) {
        List<Node> sides = equation.children();
        if (equation instanceof Node.Relation
                && sides.size() == 2
                && !sides.get(1).mentions(name())
                && sides.get(0) instanceof Node.Product ratio
                && ratio.links().equals(List.of(Node.Link.TIMES, Node.Link.OVER))
                && ratio.children().stream().allMatch(term -> term.mentions(name()))) {
            Node right = new Node.Product(
                    List.of(sides.get(1), ratio.children().get(1)),
                    List.of(Node.Link.TIMES, Node.Link.TIMES),
                    equation.span());
            return new Node.Relation(List.of(ratio.children().get(0), right), equation.span());
        }
        return equation;
    }

    /** Before a(n), b(n − 1) is a product; as a term of its own, it is likelier to be another sequence. */
    private void checkNoOtherSequence(Node term) {
        List<Node> factors = term.children();
        for (int i = 1; term instanceof Node.Product product && i < factors.size(); i++) {
            boolean call = product.links().get(i) == Node.Link.TIGHT
                    && factors.get(i - 1) instanceof Node.Name head
                    && !head.isName(names.index())
                    && factors.get(i) instanceof Node.Sum
                    && factors.get(i).mentions(names.index());
            if (call && !term.mentions(name())) {
                throw term.unsupported(
                        "This looks like a second sequence, and a system is out of scope. If it is a product, write it with a star.");
            } else if (call) {
                source.notes()
                        .add(((Node.Name) factors.get(i - 1)).text()
                                + " is read as a parameter, not as another sequence.");
            }
        }
    }

    private SortedMap<Integer, Scalar> initialTerms(Script script) {
        SortedMap<Integer, Scalar> terms = new TreeMap<>();
        ConditionReader reader = new ConditionReader(script, names(), List.of(0), names.index(), source.scope());
        Located place = script.conditions().isEmpty()
                ? source.whole()
                : script.conditions()
                        .get(0)
                        .to(script.conditions().get(script.conditions().size() - 1));
        if (!reader.questions().isEmpty()) {
            throw place.unsupported(
                    "A single term of a sequence cannot be asked for. Leave the question out to get the n-th term.");
        }
        for (Condition condition : reader.conditions()) {
            InitialValue term = InitialValue.of(condition)
                    .filter(value -> value.derivative() == 0 && value.point().isInteger())
                    .orElseThrow(() -> place.invalid(
                            "An initial term needs an integer index and one value, as in " + name() + "(0) = 1."));
            Scalar earlier = terms.put(bounded((Rational) term.point(), place), term.value());
            if (earlier != null && !earlier.equals(term.value())) {
                throw place.invalid(name() + "(" + term.point() + ") is given two different values.");
            }
        }
        return terms;
    }
}
