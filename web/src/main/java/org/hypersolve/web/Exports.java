package org.hypersolve.web;

import java.util.Optional;
import java.util.function.Function;
import org.hypersolve.Hypersolve;
import org.hypersolve.Options;
import org.hypersolve.Result;
import org.hypersolve.report.Reports;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The entry point for TeaVM. Each function answers in JSON. */
public final class Exports {
    private static final String NOTHING_SOLVED = "{\"message\":\"Solve an equation first.\"}";

    /** If another problem came between, {@link #spell} needs a second solve, which must not keep a reader waiting. */
    private static final int QUICK_MILLIS = 300;

    private static Optional<Result> latest = Optional.empty();

    private Exports() {}

    /** A JavaScript function that receives the name of each long phase. */
    @JSFunctor
    public interface Progress extends JSObject {
        void report(String phase);
    }

    /** @param brief whether the spellings of a quick answer may be left to {@link #spell} */
    @JSExport
    public static String solve(String text, JSObject settings, Progress progress, boolean brief) {
        latest = Optional.empty();
        return withOptions(settings, options -> {
            Result result = Hypersolve.solve(
                    text, ScriptOptions.isAbsent(progress) ? options : options.withProgress(progress::report));
            latest = Optional.of(result);
            return brief && result.millis() < QUICK_MILLIS ? Reports.briefJson(result) : Reports.json(result);
        });
    }

    /** The whole result of the latest {@link #solve}. */
    @JSExport
    public static String spell() {
        return latest.map(Reports::json).orElse(NOTHING_SOLVED);
    }

    @JSExport
    public static String preview(String text, JSObject settings) {
        return withOptions(settings, options -> Reports.preview(text, options));
    }

    @JSExport
    public static String check(String text, String answer, JSObject settings) {
        return withOptions(settings, options -> Reports.json(Hypersolve.check(text, answer, options)));
    }

    /** Acts on the latest {@link #solve}. */
    @JSExport
    public static String plot(double from, double to, int samples, boolean classical) {
        return latest.map(result -> Reports.plot(result, from, to, samples, classical))
                .orElse(NOTHING_SOLVED);
    }

    /** Acts on the latest {@link #solve}. */
    @JSExport
    public static String series(String point, int terms) {
        return latest.map(result -> Reports.series(result, point, terms)).orElse(NOTHING_SOLVED);
    }

    /** Acts on the latest {@link #solve}. */
    @JSExport
    public static String monodromy(int from, int to, int digits) {
        return latest.map(result -> Reports.monodromy(result, from, to, digits)).orElse(NOTHING_SOLVED);
    }

    /** Options come from share links too, so a value out of range is the user's error. */
    private static String withOptions(JSObject settings, Function<Options, String> call) {
        Options options;
        try {
            options = ScriptOptions.read(settings);
        } catch (IllegalArgumentException e) {
            return invalid(String.valueOf(e.getMessage()));
        }
        return call.apply(options);
    }

    @JSBody(params = "message", script = "return JSON.stringify({status: 'invalid', millis: 0, message: message});")
    private static native String invalid(String message);
}
