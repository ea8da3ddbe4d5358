package org.hypersolve.input.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hypersolve.algebra.Extension;
import org.hypersolve.algebra.Rational;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Transcendentals;
import org.hypersolve.input.token.FunctionNames;
import org.hypersolve.input.token.Limits;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.token.Vocabulary;
import org.hypersolve.input.tree.Node;

/** What the names of a problem stand for: parameters, the values that the user gave to some, and the constants i, e and π. */
public final class Parameters {
    private static final Set<String> PI = Vocabulary.set("pi Pi PI");

    private final Map<String, Scalar> values;
    /** Whether the user wants a name to be its constant, or a parameter. */
    private final Map<String, Boolean> chosen;

    private final Set<String> met = new TreeSet<>();
    private final Set<String> constants = new TreeSet<>();
    private boolean stiffness;

    /** The values and the choices are by canonical name. */
    public Parameters(Map<String, Scalar> values, Map<String, Boolean> chosen) {
        this.values = new TreeMap<>(values);
        this.chosen = new TreeMap<>(chosen);
    }

    /** With the same values and choices, and no name met yet. */
    Parameters copy() {
        return new Parameters(values, chosen);
    }

    /** Whether the name may stand for i, e or π. */
    public static boolean isAmbiguous(String name) {
        return PI.contains(name) || isLetter(name, "i") || isLetter(name, "e");
    }

    private static boolean isLetter(String name, String letter) {
        return name.equalsIgnoreCase(letter);
    }

    /** Takes I for the moment of inertia in a beam's stiffness E·I. */
    public void readStiffness() {
        stiffness = true;
    }

    /** Whether the name is Euler's number under an exponent that is not an integer. */
    boolean takesAsEuler(String name) {
        boolean euler = name.equals("%e")
                || (isLetter(name, "e") && !values.containsKey(name) && chosen.getOrDefault(name, true));
        if (euler && isAmbiguous(name)) {
            constants.add(name);
        }
        return euler;
    }

    /** Whether the name is no parameter where it stands alone. */
    public boolean isConstant(String name) {
        boolean usual = PI.contains(name) || name.equals("i") || (name.equals("I") && !stiffness);
        return name.startsWith("%")
                || (isAmbiguous(name) && !values.containsKey(name) && chosen.getOrDefault(name, usual));
    }

    Scalar value(Node.Name name) {
        String text = name.text();
        if (Vocabulary.INFINITY.contains(text)) {
            throw name.unsupported("Infinity can only be the point of a condition, as in y(inf) = 0.");
        }
        if (Vocabulary.MARKS.contains(text)) {
            throw name.invalid("This can only follow the value of an unknown at a point, as in y(2) = ?.");
        }
        if (Vocabulary.DIFF.contains(text)
                || Vocabulary.isWrapper(text)
                || (!text.equals("Ei") && FunctionNames.plain(text).isPresent())) {
            throw name.invalid(text + " needs its arguments in brackets.");
        }
        if (isConstant(text)) {
            constants.add(text);
            return PI.contains(text)
                    ? Transcendentals.PI
                    : text.endsWith("e") || text.equals("E")
                            ? Transcendentals.call(Expr.Fn.EXP, Rational.ONE)
                            : Extension.I.generator();
        }
        met.add(text);
        Scalar value = values.getOrDefault(text, Scalar.parameter(text));
        if (!(value instanceof Rational)) {
            met.addAll(Transcendentals.parametersIn(value));
        }
        Limits.checkParameters(met.size(), name);
        return value;
    }

    public Map<String, Scalar> values() {
        return Collections.unmodifiableMap(values);
    }

    /** In alphabetical order, with those that were given values. */
    public List<String> names() {
        return new ArrayList<>(met);
    }

    /** The names that occur and have two readings, each with whether it was ever taken as the constant. */
    public SortedMap<String, Boolean> readings() {
        SortedMap<String, Boolean> readings = new TreeMap<>();
        met.forEach(name -> readings.put(name, false));
        constants.forEach(name -> readings.put(name, true));
        readings.keySet().removeIf(name -> !isAmbiguous(name) || values.containsKey(name));
        return readings;
    }

    /** Refuses a value that would turn a function or the variable into a constant. */
    public void checkFreeOf(String name, Located where) {
        if (met.contains(name)) {
            throw where.invalid("The value of a parameter cannot depend on " + name + ".");
        }
    }

    /** Says which values were of no use, and how the names with two readings were read. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (String name : values.keySet()) {
            if (!met.contains(name)) {
                notes.add("The value of " + name + " is ignored: it is not a parameter here.");
            }
        }
        readings().forEach((name, constant) -> {
            String meaning = isLetter(name, "i")
                    ? "the imaginary unit"
                    : isLetter(name, "e") ? "Euler's number" : "the number pi";
            if (!constant) {
                notes.add(name + " is read as a parameter"
                        + (stiffness && name.equals("I") ? " of the stiffness E I" : "") + ", not as " + meaning + ".");
            } else if (met.contains(name)) {
                notes.add(name + " is read as " + meaning
                        + " under an exponent that is not an integer, and elsewhere as a parameter.");
            } else if (!PI.contains(name)) {
                notes.add(name + " is read as " + meaning + ", not as a parameter.");
            }
        });
        return notes;
    }
}
