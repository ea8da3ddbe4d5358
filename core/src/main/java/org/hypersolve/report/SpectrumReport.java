package org.hypersolve.report;

import java.util.ArrayList;
import java.util.List;
import org.hypersolve.algebra.Scalar;
import org.hypersolve.formula.Expr;
import org.hypersolve.formula.Exprs;
import org.hypersolve.formula.print.Display;
import org.hypersolve.method.Text;
import org.hypersolve.stage.conditions.Spectrum;

/** A spectrum as JSON and as text. */
record SpectrumReport(Spectrum spectrum, Notation notation) {
    Json json(Display display) {
        List<Spectrum.Explicit> all = spectrum.sequences();
        Json.Fields fields = Json.object()
                .put("parameter", formula(parameter(), display))
                .put("condition", formula(spectrum.condition(), display));
        all.stream().findFirst().ifPresent(first -> add(first, fields, display));
        return fields.putIfAny(
                        "further",
                        all.stream().skip(1).toList(),
                        sequence -> add(sequence, Json.object(), display).build())
                .putIfAny(
                        "zeros",
                        spectrum.zeros(),
                        zeros -> Json.object()
                                .put("symbol", formula(zeros.symbol(), display))
                                .put("function", formula(zeros.function(), display))
                                .put("eigenvalues", formula(zeros.eigenvalues(), display))
                                .put("eigenfunctions", formula(zeros.eigenfunctions(), display))
                                .build())
                .put("assumptions", spectrum.assumptions(), text -> ResultJson.rich(text, notation))
                .build();
    }

    private Json.Fields add(Spectrum.Explicit sequence, Json.Fields fields, Display display) {
        List<Expr> functions = sequence.eigenfunctions();
        sequence.from().ifPresent(first -> fields.put("from", first));
        return fields.put("index", sequence.index())
                .putIfAny("below", sequence.below(), bound -> formula(bound, display))
                .put("range", ResultJson.rich(sequence.range(), notation))
                .put("eigenvalues", formula(sequence.eigenvalues(), display))
                .put("eigenfunctions", formula(functions.get(0), display))
                .putIfAny("partners", functions.subList(1, functions.size()), y -> formula(y, display));
    }

    private Json formula(Expr formula, Display display) {
        return ResultJson.formula(formula, notation, display).build();
    }

    private Expr parameter() {
        return Exprs.of(Scalar.parameter(spectrum.parameter()));
    }

    /** What the script assigns, so that it can declare their symbols and functions. */
    List<Expr> formulas() {
        List<Expr> all = new ArrayList<>(List.of(spectrum.condition()));
        for (Spectrum.Explicit sequence : spectrum.sequences()) {
            all.add(sequence.eigenvalues());
            all.addAll(sequence.eigenfunctions());
        }
        spectrum.zeros().ifPresent(zeros -> all.add(zeros.eigenfunctions()));
        return all;
    }

    void write(PasteScript script) {
        script.prose(Text.of("Spectrum: a solution other than zero needs $%s = 0$.", spectrum.condition()));
        int count = 0;
        for (Spectrum.Explicit sequence : spectrum.sequences()) {
            script.prose(Text.of("Eigenvalues $%s = %s$, for $", parameter(), sequence.eigenvalues())
                    .append(sequence.range())
                    .append(Text.of("$, with the eigenfunctions")));
            for (Expr function : sequence.eigenfunctions()) {
                assign(script, sequence.index() + (count++ == 0 ? "" : String.valueOf(count)), function);
            }
        }
        spectrum.zeros().ifPresent(zeros -> {
            script.prose(Text.of(
                    "Eigenvalues $%s = %s$, where $%s \\ne 0$ is a zero of $%s$, with the eigenfunctions",
                    parameter(), zeros.eigenvalues(), zeros.symbol(), zeros.function()));
            assign(script, zeros.index(), zeros.eigenfunctions());
        });
        spectrum.assumptions()
                .forEach(text -> script.prose(Text.of("The spectrum assumes: ").append(text)));
    }

    private static void assign(PasteScript script, String subscript, Expr function) {
        List<Expr> components = Exprs.componentsOf(function);
        for (int j = 0; j < components.size(); j++) {
            script.assign(j, subscript, components.get(j));
        }
    }
}
