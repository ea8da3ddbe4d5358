package org.hypersolve.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hypersolve.Reading;
import org.hypersolve.Result;
import org.hypersolve.Solved;
import org.hypersolve.Unsolved;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.print.Display;
import org.hypersolve.formula.print.Printer;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;

/** The JSON of a result, as docs/json.md describes it. */
final class ResultJson {
    static final List<Syntax> SYNTAXES = List.of(
            Syntax.SYMPY,
            Syntax.TEXT,
            Syntax.LATEX,
            Syntax.MAPLE,
            Syntax.MATHEMATICA,
            Syntax.MAXIMA,
            Syntax.PARI,
            Syntax.SAGE);

    private final Json.Fields fields = Json.object();
    private final Budget budget;
    private final List<Syntax> syntaxes;
    private Optional<Throwable> fault;

    private ResultJson(Result result, List<Syntax> syntaxes) {
        this.syntaxes = syntaxes;
        this.budget = Budget.after(result);
        this.fault = result.fault();
        fields.put("status", result.status().label()).put("millis", result.millis());
    }

    static Json of(Result result, List<Syntax> syntaxes) {
        ResultJson json = new ResultJson(result, syntaxes);
        if (result instanceof Solved solved) {
            json.solved(solved);
        } else if (result instanceof Unsolved unsolved) {
            json.unsolved(unsolved);
        }
        json.extra(() -> NamedReport.addTo(json.fields, result, syntaxes));
        return new NumberReport(result)
                .addTo(json.fields)
                .putIfAny("fault", json.fault.or(result::fault), e -> Json.of(e.toString()))
                .build();
    }

    /** Adds fields that the result can do without, so that a fault in them does not lose it. */
    private void extra(Runnable part) {
        try {
            part.run();
        } catch (RuntimeException | StackOverflowError e) {
            fault = fault.or(() -> Optional.of(e));
        }
    }

    static Json span(Unsolved.Span span) {
        return Json.object()
                .put("start", span.start())
                .put("end", span.end())
                .put("line", span.line())
                .put("column", span.column())
                .build();
    }

    private void unsolved(Unsolved result) {
        fields.put("message", result.message())
                .putIfAny("hints", result.hints(), Json::of)
                .putIfAny("error", result.error(), ResultJson::span);
        result.reading().ifPresent(reading -> {
            Budget.forProblem(result).attempt(() -> reading(reading));
            extra(() -> fields.putIfAny(
                    "name",
                    singularities(result, reading)
                            .or(() -> SingularityReport.rationalForm(reading, budget)
                                    .flatMap(form -> SingularityReport.of(form, reading, budget)))
                            .flatMap(SingularityReport::name),
                    Json::of));
            extra(() -> fields.putIfAny(
                    "partial", result.partial(), partial -> new PartialReport(partial, Notation.of(reading)).json()));
            extra(() -> series(reading));
        });
    }

    private void series(Reading reading) {
        Optional<Json> series = SeriesReport.equation(reading)
                .map(equation -> SeriesReport.standard(equation, 0, budget))
                .filter(report -> !report.basis().isEmpty())
                .flatMap(report ->
                        budget.attempt(() -> report.json(Notation.of(reading).printer())));
        fields.putIfAny("series", series, json -> json);
    }

    private Json.Fields reading(Reading reading) {
        fields.put("problem", new ProblemReport(reading.problem()).json());
        Optional<ProblemReport> derived =
                reading.equation().filter(equation -> reading.isSequence()).map(ProblemReport::new);
        fields.putIfAny("equation", derived, ProblemReport::json);
        return fields.putIfAny("guess", reading.guess(), guess -> new GuessText(guess).json());
    }

    private Optional<SingularityReport> singularities(Result result, Reading reading) {
        Optional<SingularityReport> report = SingularityReport.of(result, reading, budget);
        fields.putIfAny(
                "singularities",
                report.flatMap(found -> budget.attempt(found::json))
                        .or(() -> PeriodicSingularities.json(reading, budget)),
                json -> json);
        return report;
    }

    private void solved(Solved result) {
        Notation notation = Notation.of(result.reading()).limitedTo(syntaxes);
        Printer printer = notation.printer();
        Optional<SequenceReport> sequence =
                result.reading().isSequence() ? Optional.of(new SequenceReport(result, notation)) : Optional.empty();
        List<Printer.Root> roots = printer.roots(sequence.map(SequenceReport::formulas)
                .orElseGet(() -> Notation.formulas(result).stream()
                        .map(Notation.Labelled::formula)
                        .toList()));
        Display display = printer.display();
        reading(result.reading());
        fields.put("method", result.method())
                .put(
                        "solutions",
                        result.solutions(),
                        formula -> formula(formula, notation, display).build())
                .putIfAny(
                        "inhomogeneous",
                        result.inhomogeneous(),
                        formula -> formula(formula, notation, display).build())
                .putIfAny(
                        "general",
                        GeneralFormula.of(result.solutions(), result.inhomogeneous(), notation),
                        formula -> formula(formula, notation, display).build())
                .putIfAny(
                        "particular",
                        result.particular().filter(formula -> sequence.isEmpty()),
                        formula -> formula(formula, notation, display)
                                .put("oeis", AnswerText.oeisLine(formula, printer))
                                .build())
                .putIfAny(
                        "family",
                        GeneralFormula.ofFamily(result, notation),
                        formula -> formula(formula, notation, display).build())
                .putIfAny("spectrum", result.spectrum(), found -> new SpectrumReport(found, notation).json(display));
        sequence.ifPresent(report -> report.addTo(fields, syntaxes, formula -> formula(formula, notation, display)));
        fields.putIfAny("definitions", display.definitions(), ResultJson::definition);
        withRoots(fields, roots)
                .putIfAny("assumptions", result.assumptions(), text -> rich(text, notation))
                .putIfAny("remarks", result.remarks(), text -> rich(text, notation));
        Json.Fields copy = Json.object();
        syntaxes.forEach(syntax ->
                copy.put(key(syntax), AnswerText.of(result, notation, syntax).toString()));
        fields.put("copy", copy.build());
        extra(() -> fields.put("steps", result.steps(), step -> step(step, notation)));
        extra(() -> singularities(result, result.reading()));
    }

    static Json.Fields withRoots(Json.Fields fields, List<Printer.Root> roots) {
        return fields.putIfAny(
                "where",
                roots.stream().findFirst(),
                first -> where(first)
                        .putIfAny(
                                "further",
                                roots.subList(1, roots.size()),
                                root -> where(root).build())
                        .build());
    }

    static Json step(Step step, Notation notation) {
        return Json.object()
                .put("title", step.title())
                .put("blocks", step.blocks(), block -> block(block, notation))
                .build();
    }

    static String key(Syntax syntax) {
        return syntax.name().toLowerCase(Locale.ROOT);
    }

    static Json definition(Display.Definition definition) {
        return Json.object()
                .put("name", definition.name())
                .put("latex", definition.latex())
                .build();
    }

    /** A formula in each syntax; for a system, one for each unknown. */
    static Json.Fields formula(Expr formula, Notation notation, Display display) {
        if (!(formula instanceof Expr.Tuple tuple)) {
            return spellings(formula, notation, display);
        }
        return Json.object()
                .put(
                        "components",
                        IntStream.range(0, tuple.components().size()).boxed().toList(),
                        j -> spellings(tuple.components().get(j), notation, display)
                                .put("function", notation.unknowns().get(j))
                                .build());
    }

    private static Json.Fields spellings(Expr formula, Notation notation, Display display) {
        Printer printer = notation.printer();
        Json.Fields forms = Json.object();
        for (Syntax syntax : notation.syntaxes()) {
            // These two go with the result's own `where`.
            boolean bare = syntax == Syntax.SYMPY || syntax == Syntax.LATEX;
            forms.put(key(syntax), bare ? printer.print(formula, syntax) : printer.printWithRoots(formula, syntax));
        }
        return forms.put("display", display.print(formula));
    }

    private static Json.Fields where(Printer.Root root) {
        return Json.object()
                .put("symbol", root.name())
                .put("symbolLatex", Printer.name(root.name(), Syntax.LATEX))
                .put("polynomial", root.polynomial(Syntax.SYMPY))
                .put("latex", root.polynomial(Syntax.LATEX));
    }

    private static Json block(Step.Block block, Notation notation) {
        if (block instanceof Step.Prose prose) {
            return Json.object()
                    .put("type", "text")
                    .put("text", rich(prose.text(), notation))
                    .build();
        } else if (block instanceof Step.Display math) {
            return Json.object()
                    .put("type", "math")
                    .put("latex", rich(math.tex(), notation))
                    .build();
        }
        Step.Table table = (Step.Table) block;
        return Json.object()
                .put("type", "table")
                .put("head", table.head(), cell -> rich(cell, notation))
                .put("rows", table.rows(), row -> Json.array(row, cell -> rich(cell, notation)))
                .build();
    }

    static Json rich(Text text, Notation notation) {
        return Json.of(notation.fill(text, Syntax.LATEX));
    }
}
