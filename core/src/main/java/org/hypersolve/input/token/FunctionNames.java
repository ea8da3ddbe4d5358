package org.hypersolve.input.token;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The spellings of the functions that are read, in every notation, by one plain name each. */
public final class FunctionNames {
    private static final Map<String, String> PLAIN = plainNames();

    private FunctionNames() {}

    /** The plain name, such as asin for ArcSin and arcsin. */
    public static Optional<String> plain(String word) {
        return Optional.ofNullable(PLAIN.get(word));
    }

    /** The usual name for a TeX command such as \tg or \sh. As a plain word, each may be a product. */
    static Optional<String> ofRussian(String command) {
        int index = Vocabulary.list("tg ctg arctg arcctg sh ch th cth lg").indexOf(command);
        return index < 0
                ? Optional.empty()
                : Optional.of(Vocabulary.list("tan cot arctan arccot sinh cosh tanh coth log10")
                        .get(index));
    }

    private static Map<String, String> plainNames() {
        Map<String, String> names = new TreeMap<>();
        for (String name : Vocabulary.list("sin cos tan cot sec csc sinh cosh tanh coth sech csch")) {
            String capital = Vocabulary.capitalised(name);
            spell(names, name + " " + capital);
            spell(names, "a" + name + " arc" + name + " Arc" + capital + (name.endsWith("h") ? " ar" + name : ""));
        }
        for (String spellings : List.of(
                "exp Exp",
                "log ln Log Ln",
                "log10 lg Log10",
                "log2 Log2",
                "sqrt Sqrt",
                "cbrt CubeRoot",
                "root surd Surd",
                "tan tg",
                "cot ctg cotan",
                "csc cosec",
                "csch cosech",
                "atan arctg",
                "abs Abs",
                "max Max",
                "min Min",
                "Ramp ramp",
                "UnitBox HeavisidePi rect",
                "SingularityFunction",
                "sign sgn Sign signum",
                "erf Erf",
                "erfi Erfi",
                "erfc Erfc",
                "Ei ExpIntegralEi expintegral_ei",
                "sinc Sinc",
                "factorial Factorial",
                "GAMMA",
                "binomial Binomial binom nchoosek",
                "Heaviside heaviside UnitStep HeavisideTheta unit_step hstep",
                "DiracDelta Dirac dirac dirac_delta")) {
            spell(names, spellings);
        }
        return names;
    }

    private static void spell(Map<String, String> names, String spellings) {
        List<String> words = Vocabulary.list(spellings);
        words.forEach(word -> names.put(word, words.get(0)));
    }
}
