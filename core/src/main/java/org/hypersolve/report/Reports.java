package org.hypersolve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hypersolve.Hypersolve;
import org.hypersolve.Monodromy;
import org.hypersolve.Options;
import org.hypersolve.Reading;
import org.hypersolve.Result;
import org.hypersolve.Review;
import org.hypersolve.Solved;
import org.hypersolve.Status;
import org.hypersolve.Unsolved;
import org.hypersolve.algebra.limit.TooLargeException;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.input.InputException;
import org.hypersolve.input.Parser;
import org.hypersolve.method.Step;
import org.hypersolve.stage.monodromy.ProvedMatrix;

/** Results as text and as JSON. The fields are described in docs/json.md. Each report bounds its own time. */
public final class Reports {
    private Reports() {}

    /** Everything about a result, as one line of JSON. */
    public static String json(Result result) {
        return json(result, ResultJson.SYNTAXES);
    }

    /** The same with each formula only as its {@code display}, and with {@code copy} empty. That saves a third of a quick call. */
    public static String briefJson(Result result) {
        return json(result, List.of());
    }

    private static String json(Result result, List<Syntax> syntaxes) {
        return guarded(
                () -> ResultJson.of(result, syntaxes),
                () -> Json.object().put("status", Status.UNSUPPORTED.label()).put("millis", result.millis()));
    }

    /** The answer, or the reason why there is none, as lines that can be pasted into the system of that syntax. */
    public static String text(Result result, Syntax syntax) {
        return AnswerText.of(result, syntax);
    }

    /** The review of a proposed answer, as one line of JSON. */
    public static String json(Review review) {
        return guarded(
                () -> new ReviewReport(review).json(),
                () -> Json.object().put("status", Status.UNSUPPORTED.label()).put("millis", review.millis()));
    }

    /** The same as lines of plain text, of which the first is the grade. */
    public static String text(Review review) {
        return new ReviewReport(review).text();
    }

    /** Each solution of the basis as one expression. An algebraic function of degree 3 or more is left as a symbol. */
    public static List<String> solutions(Solved result, Syntax syntax) {
        Printer printer = Notation.of(result.reading()).printer();
        return result.solutions().stream()
                .map(solution -> printer.print(solution, syntax))
                .toList();
    }

    /** The formula for the terms of a sequence, as one expression in its index. */
    public static Optional<String> term(Solved result, Syntax syntax) {
        return result.term().flatMap(term -> new SequenceReport(result, Notation.of(result.reading())).term(syntax));
    }

    /** The derivation, in LaTeX or as plain text, which other syntaxes get as comments; empty if there is no answer. */
    public static String steps(Result result, Syntax syntax) {
        List<Step> steps = new ArrayList<>(result instanceof Solved solved ? solved.steps() : List.of());
        List<String> titles = steps.stream().map(Step::title).toList();
        NamedReport.of(result).stream()
                .flatMap(report -> report.basis().steps().stream())
                .filter(step -> !titles.contains(step.title()))
                .forEach(steps::add);
        if (steps.isEmpty()) {
            return "";
        }
        PasteScript script = new PasteScript(Notation.of(reading(result).orElseThrow()), syntax);
        steps.forEach(script::step);
        return script.toString();
    }

    /** How the text would be understood, or where it is at fault, as JSON and without solving. */
    public static String preview(String text, Options options) {
        return guarded(() -> reading(text, options), () -> Json.object().put("status", Status.UNSUPPORTED.label()));
    }

    private static Json reading(String text, Options options) {
        Json.Fields fields = Json.object();
        try {
            Budget.ordinary()
                    .attempt(() -> new ProblemReport(Parser.parse(text, options.choices())).json())
                    .ifPresentOrElse(
                            problem -> fields.put("status", "ok").put("problem", problem),
                            () -> fields.put("status", Status.UNSUPPORTED.label())
                                    .put("message", "The input is too large to preview."));
        } catch (InputException e) {
            fields.put("status", (e.isUnsupported() ? Status.UNSUPPORTED : Status.INVALID).label())
                    .put("message", String.valueOf(e.getMessage()))
                    .put("error", ResultJson.span(Unsolved.Span.in(text, e.start(), e.end())));
        }
        return fields.build();
    }

    /** Values of the solutions on a real interval, as JSON. A bound that is NaN is chosen to suit the solutions. */
    public static String plot(Result result, double from, double to, int samples) {
        return plot(result, from, to, samples, false);
    }

    /** The same, if asked with the basis in classical names, where there is one. */
    public static String plot(Result result, double from, double to, int samples, boolean classical) {
        return guarded(
                () -> PlotReport.of(result, from, to, samples, classical),
                () -> Json.object().put("x", List.of(), Json.class::cast).put("curves", List.of(), Json.class::cast));
    }

    /**
     * A basis of series solutions, as JSON.
     *
     * @param point a number, "infinity", or blank for the default
     * @param terms how many powers to give, or 0 for the default
     */
    public static String series(Result result, String point, int terms) {
        Optional<Reading> reading = reading(result);
        Supplier<Json.Fields> none = () -> Json.object().put("solutions", List.of(), Json.class::cast);
        return guarded(
                () -> reading.flatMap(SeriesReport::equation)
                        .map(equation ->
                                SeriesReport.at(equation, point, terms).json(new Notation(equation.names()).printer()))
                        .orElse(none.get()
                                .put("message", "There is no differential equation to expand.")
                                .build()),
                none);
    }

    /**
     * The singular points and one matrix, as JSON. Points are given by their places in the list.
     *
     * @param from negative for the list alone
     * @param to the same point for its monodromy, or another for the connection
     */
    public static String monodromy(Result result, int from, int to, int digits) {
        return guarded(() -> MonodromyReport.chosen(Monodromy.of(result), from, to, digits), Json::object);
    }

    /** The singular points and any matrices, as one line of JSON. */
    public static String json(Monodromy monodromy, List<ProvedMatrix> matrices) {
        return guarded(() -> MonodromyReport.all(monodromy, matrices), Json::object);
    }

    /** A matrix with its bases and its path, or the reason why there is none, as lines of plain text. */
    public static String text(ProvedMatrix matrix) {
        return MonodromyReport.text(matrix);
    }

    /** Only the numbers that a text asks for, as JSON. No closed form is sought unless they need one. */
    public static String values(String text, Options options) {
        Result result = Hypersolve.solve(text, options.withClosedForm(false));
        return guarded(() -> new NumberReport(result).addTo(Json.object()).build(), Json::object);
    }

    static Optional<Reading> reading(Result result) {
        return result instanceof Solved solved ? Optional.of(solved.reading()) : ((Unsolved) result).reading();
    }

    /** The report; or, if writing it fails, the fields that a reader relies on, with the reason. */
    private static String guarded(Supplier<Json> report, Supplier<Json.Fields> otherwise) {
        try {
            return report.get().text();
        } catch (TooLargeException | OutOfMemoryError e) {
            return otherwise
                    .get()
                    .put("message", "This needs more memory to write out than there is.")
                    .build()
                    .text();
        } catch (RuntimeException | StackOverflowError e) {
            return otherwise
                    .get()
                    .put("message", "An internal error stopped the report. Please report it, with this input.")
                    .put("fault", e.toString())
                    .build()
                    .text();
        }
    }
}
