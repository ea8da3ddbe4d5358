package org.hypersolve.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hypersolve.algebra.Polynomial;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.RationalFunction;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.notation.SequenceNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.tree.Conditions;
import org.hypersolve.input.tree.Node;
import org.hypersolve.input.tree.Script;
import org.hypersolve.input.value.Arithmetic;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Linear;
import org.hypersolve.operator.Operator;

/** Reads a script as a recurrence with its initial terms, and shifts it so that its lowest term is a(n). */
final class RecurrenceReader implements Evaluator.Unknown {
    private final SequenceNames names;
    private final Source source;
    private final Evaluator indices;
    private int lowest = Integer.MAX_VALUE;

    private RecurrenceReader(SequenceNames names, Source source) {
        this.names = names;
        this.source = source;
        this.indices = source.evaluator(names.index(), NONE);
    }

    static Problem.Recurrence read(Script script, SequenceNames names, Source source) {
        return new RecurrenceReader(names, source).read(script);
    }

    @Override
    public String name() {
        return names.sequence();
    }

    @Override
    public Operator at(Node occurrence) {
        int place = shift(occurrence) - lowest;
        Limits.checkOrder(place, occurrence);
        List<RationalFunction> coefficients = new ArrayList<>(Collections.nCopies(place, RationalFunction.ZERO));
        coefficients.add(RationalFunction.ONE);
        return new Operator(coefficients);
    }

    private int shift(Node term) {
        if (term.children().size() != 1 || term.children().get(0).mentions(name())) {
            throw names.notAShift(term);
        }
        RationalFunction shift = indices.value(term.children().get(0)).free().subtract(RationalFunction.X);
        if (!shift.isConstant() || !(shift.numerator().coefficient(0) instanceof Rational k) || !k.isInteger()) {
            throw names.notAShift(term);
        }
        return bounded(k, term);
    }

    private static int bounded(Rational index, Node where) {
        Limits.check(index.abs().doubleValue(), Limits.TERMS, "The index", where);
        return index.intValueExact();
    }

    private Problem.Recurrence read(Script script) {
        Node equation = script.equation();
        equation.visit(node -> {
            if (node instanceof Node.Call call && call.name().equals(name())) {
                lowest = Math.min(lowest, shift(call));
            } else if (node instanceof Node.Derivative || node instanceof Node.Derivation) {
                throw node.unsupported("A recurrence with derivatives is out of scope.");
            }
        });
        equation.terms().forEach(this::checkNoOtherSequence);
        Evaluator evaluator = source.evaluator(names.index(), this);
        Linear form = Arithmetic.checked(evaluator.equation(equation), equation);
        List<RationalFunction> parts = new ArrayList<>(form.operator().coefficients());
        int offset = lowest;
        for (; !parts.isEmpty() && parts.get(0).isZero(); offset++) {
            parts.remove(0);
        }
        if (parts.size() < 2) {
            throw equation.invalid("A recurrence needs " + name() + " at two or more different indices.");
        }
        parts.add(form.free().negate());
        Polynomial denominator = RationalFunction.commonDenominator(parts).primitive();
        List<Polynomial> coefficients = new ArrayList<>();
        for (RationalFunction part : parts) {
            coefficients.add(part.numeratorOver(denominator).translate(Rational.of(-offset)));
        }
        Polynomial rightSide = coefficients.remove(coefficients.size() - 1);
        SortedMap<Integer, Scalar> terms = initialTerms(script, evaluator);
        Names all = source.names(name(), names.index(), List.of(names.index()));
        return new Problem.Recurrence(List.copyOf(coefficients), rightSide, terms, all, source.allNotes());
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

    private SortedMap<Integer, Scalar> initialTerms(Script script, Evaluator evaluator) {
        SortedMap<Integer, Scalar> terms = new TreeMap<>();
        for (Conditions.Condition condition : Conditions.of(script, name(), names.index())) {
            Node point = condition.point();
            if (condition.order() > 0 || !(evaluator.constant(point) instanceof Rational index) || !index.isInteger()) {
                throw point.invalid("An initial term needs an integer index, as in " + name() + "(0) = 1.");
            }
            Scalar value = evaluator.constant(condition.value());
            Scalar earlier = terms.put(bounded(index, point), value);
            if (earlier != null && !earlier.equals(value)) {
                throw condition.value().invalid(name() + "(" + index + ") is given two different values.");
            }
        }
        return terms;
    }
}
