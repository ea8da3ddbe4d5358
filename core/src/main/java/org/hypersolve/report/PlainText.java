package org.hypersolve.report;

import java.util.List;

/** Turns the TeX in the solver's own templates into text for a terminal. */
final class PlainText {
    private static final List<String> TRANSPARENT = List.of(
            "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "displaystyle", "!", "mathbb", "mathcal");
    private static final List<String> WRAPPERS = List.of("text", "mathrm", "mathit", "operatorname");

    private final String tex;
    private int at;

    private PlainText(String tex) {
        this.tex = tex;
    }

    static String of(String tex) {
        return new PlainText(tex.replace("{}_2F_1", "2F1")
                        .replace("{}_1F_1", "1F1")
                        .replace("{}_0F_1", "0F1")
                        .replace("{}_2F_0", "2F0"))
                .group();
    }

    /** Reads to the end of the enclosing braces. */
    private String group() {
        StringBuilder out = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != '}') {
            out.append(item());
        }
        at++;
        return out.toString();
    }

    private String item() {
        if (at >= tex.length()) {
            return "";
        }
        char c = tex.charAt(at++);
        return switch (c) {
            case '$', '&' -> "";
            case '~' -> " ";
            case '{' -> group();
            case '^', '_' -> c + operand();
            case '%' -> c + item();
            case '\\' -> command();
            default -> String.valueOf(c);
        };
    }

    private String operand() {
        String text = item();
        return text.chars().allMatch(Character::isLetterOrDigit) || text.equals("%x") ? text : "(" + text + ")";
    }

    private String command() {
        int start = at;
        while (at < tex.length() && Character.isLetter(tex.charAt(at))) {
            at++;
        }
        at = Math.min(Math.max(at, start + 1), tex.length());
        String name = tex.substring(start, at);
        if (TRANSPARENT.contains(name) || WRAPPERS.contains(name)) {
            return "";
        }
        return switch (name) {
            case "frac", "tfrac", "dfrac" -> operand() + "/" + operand();
            case "sqrt" -> "sqrt(" + item() + ")";
            case "begin", "end" -> item().isEmpty() ? name : "";
            case ",", ";", " ", "quad", "qquad" -> " ";
            case "\\" -> "; ";
            case "cdot", "times" -> "*";
            case "le", "leq" -> "<=";
            case "ge", "geq" -> ">=";
            case "ne", "neq" -> "!=";
            case "to", "mapsto", "longmapsto" -> "->";
            case "pm" -> "+/-";
            case "dots", "ldots", "cdots" -> "...";
            case "infty" -> "infinity";
            case "partial" -> "D";
            case "int" -> "Integral ";
            default -> name;
        };
    }
}
