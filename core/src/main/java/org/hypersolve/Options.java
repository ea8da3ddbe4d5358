package org.hypersolve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hypersolve.method.Search;

/** How to read and solve a problem. Start from {@link #defaults()}; each {@code with} method returns a copy. */
public final class Options {
    /** The highest algebraic degree of a pullback that can be asked for. */
    public static final int MAX_ALGEBRAIC_DEGREE = 8;

    private static final Options DEFAULTS = new Options(10_000, Search.DEFAULT, Optional.empty(), Map.of(), false);

    private final long timeoutMillis;
    private final Search search;
    private final Optional<String> variable;
    private final Map<String, String> values;
    private final boolean exponential;

    private Options(
            long timeoutMillis,
            Search search,
            Optional<String> variable,
            Map<String, String> values,
            boolean exponential) {
        this.timeoutMillis = timeoutMillis;
        this.search = search;
        this.variable = variable;
        this.values = values;
        this.exponential = exponential;
    }

    /** Ten seconds; algebraic pullbacks of degree 2, then 3 and 4 while time remains. */
    public static Options defaults() {
        return DEFAULTS;
    }

    public Options withTimeoutMillis(long millis) {
        if (millis <= 0) {
            throw new IllegalArgumentException("The time limit must be positive.");
        }
        return new Options(millis, search, variable, values, exponential);
    }

    /** Searches pullbacks of exactly the algebraic degrees from 1 to this bound. */
    public Options withMaxAlgebraicDegree(int degree) {
        if (degree < 1 || degree > MAX_ALGEBRAIC_DEGREE) {
            throw new IllegalArgumentException("The algebraic degree must be from 1 to " + MAX_ALGEBRAIC_DEGREE + ".");
        }
        return withSearch(search.withMaxAlgebraicDegree(degree));
    }

    /** Receives a short sentence whenever a long phase begins. */
    public Options withProgress(Consumer<String> progress) {
        return withSearch(search.withProgress(progress));
    }

    /** Names the independent variable, where the text leaves it open. */
    public Options withVariable(String name) {
        return new Options(timeoutMillis, search, Optional.of(name), values, exponential);
    }

    /** Gives a parameter a value, such as "3/2". */
    public Options withValue(String parameter, String value) {
        Map<String, String> extended = new LinkedHashMap<>(values);
        extended.put(parameter, value);
        return new Options(timeoutMillis, search, variable, Collections.unmodifiableMap(extended), exponential);
    }

    /** Takes the exponential generating function of a sequence, rather than the ordinary one. */
    public Options withExponential(boolean enabled) {
        return new Options(timeoutMillis, search, variable, values, enabled);
    }

    public long timeoutMillis() {
        return timeoutMillis;
    }

    public Optional<String> variable() {
        return variable;
    }

    public Map<String, String> values() {
        return values;
    }

    public boolean exponential() {
        return exponential;
    }

    Options withSearch(Search changed) {
        return new Options(timeoutMillis, changed, variable, values, exponential);
    }

    Search search() {
        return search;
    }
}
