package org.hypersolve.input.token;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Rewrites spellings of special functions that no family prints, such as KummerM and Hankel's, by those that one does. */
final class Synonyms {
    /** A name for Maple's HeunC, which has as many parameters as ours. */
    static final String MAPLE_HEUN_C = "MapleHeunC";

    private static final String KUMMER = "hypergeom([#a], [#b], #z)";
    private static final String GAUSS = "hypergeom([#a, #b], [#c], #z)";

    /** The expansion of each spelling. */
    private static final Map<String, String> MEANINGS = meanings();

    private Synonyms() {}

    private static Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        Vocabulary.list("M KummerM kummer_m hypergeometric_M hyp1f1")
                .forEach(name -> meanings.put(name + "(#a, #b, #z)", KUMMER));
        Vocabulary.list("F hyp2f1").forEach(name -> meanings.put(name + "(#a, #b, #c, #z)", GAUSS));
        for (String kind : Vocabulary.list("1 2")) {
            String hankel = "BesselJ(#a, #z) " + (kind.equals("1") ? "+" : "-") + " %i BesselY(#a, #z)";
            Stream.of(
                            "H_{#a}^{(" + kind + ")}(#z)",
                            "HankelH" + kind + "(#a, #z)",
                            "hankel" + kind + "(#a, #z)",
                            "hankel_" + kind + "(#a, #z)")
                    .forEach(spelling -> meanings.put(spelling, hankel));
        }
        meanings.put("N_{#a}(#z)", "BesselY(#a, #z)");
        meanings.put("n_{#a}(#z)", "SphericalBesselY(#a, #z)");
        meanings.put("He_{#a}(#z)", "2^(-#a/2) HermiteH(#a, #z/sqrt(2))");
        meanings.put("airy(0, #z)", "AiryAi(#z)");
        meanings.put("airy(2, #z)", "AiryBi(#z)");
        meanings.put("kummerU(#a, #b, #z)", "KummerU(#a, #b, #z)");
        meanings.put("laguerre(#a, #z)", "LaguerreL(#a, #z)");
        meanings.put("MathieuSPrime(#a, #b, 0)", "1");
        meanings.put("ellK(#z)", "EllipticK[#z^2]");
        meanings.put("ellE(#z)", "EllipticE[#z^2]");
        meanings.put(
                MAPLE_HEUN_C + "(#a, #b, #c, #d, #h, #z)",
                "HeunC[((#b + 1)*(#a - #c - 1) + 1)/2 - #h, #d + #a*(#b + #c + 2)/2, #b + 1, #c + 1, #a, #z]");
        meanings.put("HeunB(#a, #b, #c, #d, #z)", "HeunB[(#d + (#a + 1)*#b)/2, #c - #a - 2, #a + 1, -#b, -2, #z]");
        meanings.put("HeunT(#a, #b, #c, #z)", "HeunT[-#a, #b - 3, -#c, 0, -3, #z]");
        Vocabulary.list("M W")
                .forEach(
                        kind -> meanings.put("whittaker" + kind + "(#a, #b, #z)", "Whittaker" + kind + "(#a, #b, #z)"));
        return meanings;
    }

    /** The meaning in braces, at the place of the name; empty if this is no such spelling. */
    static Optional<Tokens> expand(Application typed) {
        for (Map.Entry<String, String> meaning : MEANINGS.entrySet()) {
            Optional<Map<String, List<Token>>> slots =
                    meaning.getKey().startsWith(typed.head().text())
                            ? Application.ofTemplate(meaning.getKey()).flatMap(typed::match)
                            : Optional.empty();
            if (slots.isPresent()) {
                return Optional.of(filled(Application.tokens(meaning.getValue()), slots.get(), typed.head()));
            }
        }
        return Optional.empty();
    }

    private static Tokens filled(Tokens meaning, Map<String, List<Token>> slots, Token place) {
        Token open = place.as(Token.Kind.OPEN, "{");
        Token close = place.then(Token.Kind.CLOSE, "}");
        List<Token> out = new ArrayList<>(List.of(open));
        for (Token token : meaning.slice(0, meaning.size())) {
            List<Token> row = slots.get(token.text());
            if (row == null) {
                out.add(place.as(token.kind(), token.text()).after(token.gap()));
            } else {
                out.add(open.after(Token.Gap.SPACE));
                out.addAll(row);
                out.add(close);
            }
        }
        out.add(close);
        Limits.check(out.size(), Limits.TOKENS, "With this function written out, the count of symbols", place);
        return new Tokens(out);
    }
}
