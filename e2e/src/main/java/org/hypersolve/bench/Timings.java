package org.hypersolve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
     * Makes one first pass, then the untimed and the timed ones. The solvers take turns, so that none has the quieter
     * machine or the warmer compiler: in the first pass at each problem, whose whole answers the observer sees, and then by passes.
     */
    static List<Timings> measure(
            List<Solver> solvers, List<Case> cases, Plan plan, BiConsumer<Case, List<Trial>> observer) {
        List<List<Trial>> first = new ArrayList<>();
        for (Case row : cases) {
            List<Trial> trials =
                    inTurn(solvers.size(), first.size(), k -> solvers.get(k).solve(row.text(), plan.timeoutSeconds()));
            observer.accept(row, trials);
            first.add(trials.stream().map(Trial::brief).toList());
        }
        List<List<Trial>> bySolver = IntStream.range(0, solvers.size())
                .mapToObj(k -> first.stream().map(trials -> trials.get(k)).toList())
                .toList();
        List<List<List<Trial>>> passes = new ArrayList<>();
        for (int pass = 0; plan.timed() > 0 && pass < plan.untimed() + plan.timed(); pass++) {
            passes.add(inTurn(solvers.size(), pass, k -> repeat(solvers.get(k), cases, bySolver.get(k), plan)));
        }
        return IntStream.range(0, solvers.size())
                .mapToObj(k -> new Timings(
                        solvers.get(k).name(),
                        bySolver.get(k),
                        IntStream.range(0, cases.size())
                                .mapToObj(i -> median(
                                                passes.stream()
                                                        .map(pass -> pass.get(k).get(i)),
                                                plan)
                                        .orElse(bySolver.get(k).get(i)))
                                .toList()))
                .toList();
    }

    private static List<Trial> repeat(Solver solver, List<Case> cases, List<Trial> first, Plan plan) {
        return IntStream.range(0, cases.size())
                .mapToObj(i -> isWorthRepeating(first.get(i))
                        ? solver.solve(cases.get(i).text(), plan.timeoutSeconds())
                                .brief()
                        : first.get(i))
                .toList();
    }

    /** The results by index, got in an order that starts at the given turn. */
    private static <T> List<T> inTurn(int count, int turn, IntFunction<T> work) {
        List<T> results = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            results.add(work.apply((turn + step) % count));
        }
        Collections.rotate(results, turn);
        return results;
    }

    private static Optional<Trial> median(Stream<Trial> passes, Plan plan) {
        return passes.skip(plan.untimed())
                .sorted(Comparator.comparingDouble(Trial::millis))
                .skip(plan.timed() / 2)
                .findFirst();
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
