package org.hypersolve.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hypersolve.input.notation.Words;
import org.hypersolve.input.token.Located;
import org.hypersolve.input.value.Evaluator;
import org.hypersolve.input.value.Parameters;

/** The text that is being read, with what the reading gathers: parameters and notes. */
record Source(String text, Words words, Parameters parameters, Set<String> notes) {
    private static final int MOST_NOTES = 12;

    Evaluator evaluator(String variable, Evaluator.Unknown unknown) {
        return new Evaluator(text, variable, unknown, parameters, notes);
    }

    /** Call last: the parameters are those met so far. */
    Names names(String function, String variable, List<String> symbols) {
        parameters.checkFreeOf(function, whole());
        parameters.checkFreeOf(variable, whole());
        return new Names(function, variable, List.copyOf(parameters.names()), List.copyOf(symbols));
    }

    Located whole() {
        return new Located.Span(0, text.length());
    }

    List<String> allNotes() {
        List<String> all = new ArrayList<>(words.notes(parameters.names()));
        all.addAll(parameters.notes());
        all.addAll(notes);
        return List.copyOf(all.subList(0, Math.min(all.size(), MOST_NOTES)));
    }
}
