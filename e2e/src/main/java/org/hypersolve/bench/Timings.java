package org.hypersolve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hypersolve.Status;

/**
 * One system's results, in the order of the cases.
 *
 * @param first the first pass, before the compilers have warmed up
 * @param warm for each case, the median of the timed passes
 */
record Timings(String name, List<Trial> first, List<Trial> warm) {
    /** Slower cases gain nothing from warming up, and run only once. */
    private static final double REPEAT_BELOW_MILLIS = 3000;

    /** How often each problem is solved, and for how long at most. */
    record Plan(int timeoutSeconds, int untimed, int timed) {}

    /**
     * Makes one first pass, then the untimed and the timed ones. The solvers take turns at each problem, so that none has
     * the quieter machine or the warmer compiler. The observer sees the whole answers of the first pass.
     */
    static List<Timings> measure(
            List<Solver> solvers, List<Case> cases, Plan plan, BiConsumer<Case, List<Trial>> observer) {
        List<List<List<Trial>>> byCase = new ArrayList<>();
        for (Case row : cases) {
            List<Trial> first =
                    inTurn(solvers.size(), byCase.size(), k -> solvers.get(k).solve(row.text(), plan.timeoutSeconds()));
            observer.accept(row, first);
            byCase.add(new ArrayList<>(List.of(first.stream().map(Trial::brief).toList())));
        }
        for (int pass = 1; plan.timed() > 0 && pass <= plan.untimed() + plan.timed(); pass++) {
            for (int i = 0; i < cases.size(); i++) {
                String text = cases.get(i).text();
                List<Trial> first = byCase.get(i).get(0);
                byCase.get(i)
                        .add(inTurn(
                                solvers.size(),
                                i + pass,
                                k -> isWorthRepeating(first.get(k))
                                        ? solvers.get(k)
                                                .solve(text, plan.timeoutSeconds())
                                                .brief()
                                        : first.get(k)));
            }
        }
        return IntStream.range(0, solvers.size())
                .mapToObj(k -> new Timings(
                        solvers.get(k).name(),
                        byCase.stream().map(passes -> passes.get(0).get(k)).toList(),
                        byCase.stream().map(passes -> median(passes, k, plan)).toList()))
                .toList();
    }

    /** The trials by index, made in an order that starts at the given turn. */
    private static List<Trial> inTurn(int count, int turn, IntFunction<Trial> attempt) {
        Trial[] trials = new Trial[count];
        for (int step = 0; step < count; step++) {
            int k = (turn + step) % count;
            trials[k] = attempt.apply(k);
        }
        return List.of(trials);
    }

    private static Trial median(List<List<Trial>> passes, int solver, Plan plan) {
        return passes.stream()
                .skip(1L + plan.untimed())
                .map(pass -> pass.get(solver))
                .sorted(Comparator.comparingDouble(Trial::millis))
                .skip(plan.timed() / 2)
                .findFirst()
                .orElse(passes.get(0).get(solver));
    }

    /** Runs {@code program FILE SECONDS}, which prints a JSON line with {@code millis} for each row of the file. */
    static Timings ofProgram(Path program, List<Case> cases, int timeoutSeconds) throws IOException {
        Path file = Files.createTempFile("hypersolve", ".jsonl");
        try {
            Files.write(file, cases.stream().map(c -> c.row().toString()).toList());
            Process process = new ProcessBuilder(
                            program.toAbsolutePath().toString(), file.toString(), Integer.toString(timeoutSeconds))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<Trial> attempts = process.inputReader(UTF_8)
                    .lines()
                    .map(line -> Trial.ofJson(line, Double.NaN))
                    .toList();
            if (attempts.size() != cases.size() || attempts.stream().anyMatch(a -> Double.isNaN(a.millis()))) {
                throw new IOException(program + " did not print \"millis\" for each of the " + cases.size() + " rows.");
            }
            return new Timings("baseline", attempts, attempts);
        } finally {
            Files.delete(file);
        }
    }

    private static boolean isWorthRepeating(Trial attempt) {
        return attempt.millis() < REPEAT_BELOW_MILLIS && !attempt.is(Status.TIMEOUT.label());
    }
}
