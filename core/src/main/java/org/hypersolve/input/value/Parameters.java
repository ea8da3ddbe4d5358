package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hypersolve.algebra.Parametric;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** The parameters that a problem turns out to have, and the values that the user gave to some. */
public final class Parameters {
    private final Map<String, Scalar> values;
    private final Set<String> met = new TreeSet<>();

    /** The values are by canonical name. */
    public Parameters(Map<String, Scalar> values) {
        this.values = new TreeMap<>(values);
    }

    public Scalar value(Node.Name name) {
        if (Vocabulary.INFINITY.contains(name.text())) {
            throw name.unsupported("Infinity is out of scope, as a point and as a value.");
        }
        if (Vocabulary.DIFF.contains(name.text()) || Vocabulary.isWrapper(name.text())) {
            throw name.invalid(name.text() + " needs its arguments in brackets.");
        }
        met.add(name.text());
        Scalar value = values.getOrDefault(name.text(), Scalar.parameter(name.text()));
        if (!(value instanceof Rational)) {
            met.addAll(Parametric.namesIn(value));
        }
        Limits.checkParameters(met.size(), name);
        return value;
    }

    /** In alphabetical order, with those that were given values. */
    public List<String> names() {
        return new ArrayList<>(met);
    }

    /** Refuses a value that would turn the function or the variable into a constant. */
    public void checkFreeOf(String name, Located where) {
        if (met.contains(name)) {
            throw where.invalid("The value of a parameter cannot depend on " + name + ".");
        }
    }

    /** Says which values were of no use, and which parameters look like something else. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (String name : values.keySet()) {
            if (!met.contains(name)) {
                notes.add("The value of " + name + " is ignored: it is not a parameter here.");
            }
        }
        for (String name : met) {
            String constant = switch (name) {
                case "i", "I" -> "the imaginary unit";
                case "e" -> "Euler's number";
                case "pi", "Pi" -> "the number";
                default -> "";
            };
            if (!constant.isEmpty() && !values.containsKey(name)) {
                notes.add(name + " is read as a symbolic parameter; nothing special to " + constant + " is used.");
            }
        }
        return notes;
    }
}
