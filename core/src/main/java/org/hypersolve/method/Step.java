package org.hypersolve.method;

import java.util.List;
import org.hypersolve.formula.Expr;

/** One titled section of a derivation. */
public record Step(String title, List<Block> blocks) {
    public static Step of(String title, Block... blocks) {
        return new Step(title, List.of(blocks));
    }

    public static Block prose(String template, Expr... arguments) {
        return new Prose(Text.of(template, arguments));
    }

    /** A displayed formula; the template is TeX without dollar signs. */
    public static Block math(String template, Expr... arguments) {
        return new Display(Text.of(template, arguments));
    }

    public sealed interface Block {}

    public record Prose(Text text) implements Block {}

    public record Display(Text tex) implements Block {}

    public record Table(List<Text> head, List<List<Text>> rows) implements Block {}
}
