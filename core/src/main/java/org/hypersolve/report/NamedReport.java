package org.hypersolve.report;

import java.util.List;
import java.util.Optional;
import org.hypersolve.NamedBasis;
import org.hypersolve.Reading;
import org.hypersolve.Result;
import org.hypersolve.Solved;
import org.hypersolve.Unsolved;
import org.hypersolve.formula.print.Display;
import org.hypersolve.formula.print.Syntax;
import org.hypersolve.method.Step;
import org.hypersolve.method.Text;

/** A basis in classical functions, or in Heun's or Mathieu's, as JSON and as text. */
record NamedReport(NamedBasis basis, Notation notation, boolean isForced) {
    /** The field {@code classical} or {@code representation}, if the result has one. */
    static void addTo(Json.Fields fields, Result result, List<Syntax> syntaxes) {
        of(result)
                .map(report -> new NamedReport(report.basis, report.notation.limitedTo(syntaxes), report.isForced))
                .ifPresent(
                        report -> fields.put(result instanceof Solved ? "classical" : "representation", report.json()));
    }

    static Optional<NamedReport> of(Result result) {
        Optional<NamedBasis> basis =
                result instanceof Solved solved ? solved.classical() : ((Unsolved) result).representation();
        return basis.flatMap(found -> Reports.reading(result)
                .map(reading -> new NamedReport(found, Notation.of(reading), isForced(reading))));
    }

    private static boolean isForced(Reading reading) {
        return reading.differential().stream()
                .anyMatch(problem -> !problem.system().equals(problem.system().homogeneous()));
    }

    private Json json() {
        Display display = notation.printer().display();
        Json.Fields fields = Json.object()
                .put("name", basis.name())
                .put(
                        "solutions",
                        basis.solutions(),
                        formula ->
                                ResultJson.formula(formula, notation, display).build())
                .putIfAny(
                        "general",
                        isForced ? Optional.empty() : GeneralFormula.of(basis.solutions(), Optional.empty(), notation),
                        formula ->
                                ResultJson.formula(formula, notation, display).build())
                .putIfAny("definitions", display.definitions(), ResultJson::definition);
        Json.Fields copy = Json.object();
        for (Syntax syntax : notation.syntaxes()) {
            PasteScript script = new PasteScript(notation, syntax);
            write(script, syntax);
            copy.put(ResultJson.key(syntax), script.toString());
        }
        return ResultJson.withRoots(fields, notation.printer().roots(basis.solutions()))
                .put("assumptions", basis.assumptions(), text -> ResultJson.rich(text, notation))
                .putIfAny("remarks", basis.remarks(), text -> ResultJson.rich(text, notation))
                .put("copy", copy.build())
                .put("steps", steps(), step -> ResultJson.step(step, notation))
                .build();
    }

    private List<Step> steps() {
        return Budget.ordinary().attempt(basis::steps).orElse(List.of());
    }

    void write(PasteScript script, Syntax syntax) {
        script.comment(basis.name() + (isForced ? ", for the equation without its right-hand side:" : ":"));
        AnswerText.formulas(Notation.numbered(basis.solutions()), notation.printer(), syntax, script);
        basis.assumptions().forEach(text -> script.prose(Text.of("Assumption: ").append(text)));
        basis.remarks().forEach(script::prose);
    }
}
