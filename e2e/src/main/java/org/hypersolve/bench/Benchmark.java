package org.hypersolve.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hypersolve.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code ./run bench}; docs/benchmark.md describes the method. */
@Command(
        name = "./run bench",
        description =
                "Time Hypersolve's builds and other systems on the same problems. Exits with 1 if a build crashes, overruns its time limit or answers differently from another.",
        sortOptions = false,
        abbreviateSynopsis = true,
        showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "One problem a line, or .jsonl rows as in corpus/.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--systems",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "jvm,wasm,js,maxima,sympy,mpmath",
            description = "Those that are not installed are left out.")
    private List<Name> names = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "PROGRAM",
            description = "Also run PROGRAM FILE.jsonl SECONDS, which prints {\"millis\": ...} for each row.")
    private @Nullable Path baseline;

    @Option(
            names = "--beside",
            paramLabel = "RELEASE",
            description = "Also time an earlier release: a git revision, which is built, or a jar.")
    private @Nullable String beside;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Time only the numbers that the problems ask for, beside mpmath.")
    private @Nullable Integer digits;

    @Option(names = "--pages", description = "Time the web pages instead: visits, edits and embeds, --passes times.")
    private boolean pages;

    @Option(
            names = "--only",
            paramLabel = "FIELD=A,B",
            description = "Keep the rows with one of these values, as in family=belyi.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private Map<String, String> only = new LinkedHashMap<>();

    @Option(
            names = "--except",
            paramLabel = "FIELD=A,B",
            description = "Drop the rows with one of these values.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private Map<String, String> except = new LinkedHashMap<>();

    @Option(names = "--random", paramLabel = "N", description = "Add N random equations, solvable and not.")
    private int randomCount;

    @Option(names = "--growth", description = "Add equations of growing degree, digits, order and number of unknowns.")
    private boolean growth;

    @Option(names = "--seed", paramLabel = "N", description = "For --random and --growth.")
    private long seed = 1;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write the chosen rows to a .jsonl file, and run nothing.")
    private @Nullable Path save;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each problem.")
    private int timeout = 10;

    @Option(names = "--warmup", paramLabel = "N", description = "Untimed passes after the first.")
    private int warmup = 2;

    @Option(names = "--passes", paramLabel = "N", description = "Timed passes; with 0, only the first pass is made.")
    private int passes = 3;

    @Option(names = "--each", description = "Print the time of each problem too.")
    private boolean each;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it
    private boolean help;

    private enum Name {
        JVM,
        WASM,
        JS,
        MAXIMA,
        SYMPY,
        MPMATH
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IOException)) {
                        throw e;
                    }
                    System.err.println(
                            e instanceof NoSuchFileException ? "No such file: " + e.getMessage() : e.getMessage());
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ReflectiveOperationException {
        Optional<Release> earlier = beside == null ? Optional.empty() : Optional.of(Release.of(beside));
        if (pages) {
            List<Path> jars = Stream.concat(Stream.of(Release.PRESENT_JAR), earlier.map(Release::jar).stream())
                    .toList();
            System.out.println(Tables.pages(
                    PageTimes.measure(jars, Math.max(1, passes)),
                    earlier.map(Release::name).orElse("")));
            return 0;
        }
        if (digits != null && (digits < 1 || digits > Options.MAX_DIGITS)) {
            System.err.println("--digits must be from 1 to " + Options.MAX_DIGITS + ".");
            return 2;
        }
        List<Case> cases = cases();
        if (cases.isEmpty() || timeout < 1 || warmup < 0 || passes < 0) {
            System.err.println(
                    cases.isEmpty()
                            ? "No problem is chosen. Try: ./run bench corpus/paper.jsonl"
                            : "--timeout must be positive, and --warmup and --passes not negative.");
            return 2;
        }
        if (save != null) {
            Files.write(save, cases.stream().map(c -> c.row().toString()).toList());
            return 0;
        }
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                "%d problems, %d s each at most; %d cores, %s, Java %s with %d MiB%n",
                cases.size(),
                timeout,
                runtime.availableProcessors(),
                System.getProperty("os.arch"),
                Runtime.version(),
                runtime.maxMemory() >> 20);
        List<String> faults = new ArrayList<>();
        List<Timings> systems = new ArrayList<>(measureBuilds(earlier, cases, faults));
        systems.addAll(measureOthers(cases));
        Tables tables = new Tables(cases, systems);
        System.out.println("\n" + (each && !systems.isEmpty() ? tables.eachCase() + "\n" : "") + tables.times()
                + (systems.size() > 1 ? "\n" + tables.ratios() : ""));
        System.out.println(faults.size() + " crashes, overruns or differences between builds");
        return faults.isEmpty() ? 0 : 1;
    }

    private Options options() {
        return digits == null
                ? Options.defaults()
                : Options.defaults().withDigits(digits).withClosedForm(false);
    }

    private List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : files) {
            cases.addAll(Case.read(file));
        }
        cases.addAll(new MadeCases(seed).random(randomCount));
        if (growth) {
            cases.addAll(new MadeCases(seed).growing());
        }
        return cases.stream()
                .filter(c -> only.entrySet().stream().allMatch(filter -> matches(c, filter)))
                .filter(c -> except.entrySet().stream().noneMatch(filter -> matches(c, filter)))
                .toList();
    }

    private static boolean matches(Case row, Map.Entry<String, String> filter) {
        return List.of(filter.getValue().split(",")).contains(row.field(filter.getKey()));
    }

    /** Faults are printed as they are found, since a search for them can take an hour. */
    private List<Timings> measureBuilds(Optional<Release> earlier, List<Case> cases, List<String> faults)
            throws IOException, ReflectiveOperationException {
        try (BrowserBuilds present = browser(Optional.of(new Release("", Release.PRESENT_JAR)));
                BrowserBuilds past = browser(earlier)) {
            List<Solver> ours = builds(new JvmSolver(options()), present);
            List<Solver> all = new ArrayList<>(ours);
            if (earlier.isPresent()) {
                all.addAll(builds(earlier.get().onJvm(), past));
            }
            if (present != null) {
                System.out.println(present.version());
            }
            return Timings.measure(all, cases, new Timings.Plan(timeout, warmup, passes), (row, trials) -> {
                Map<String, Trial> byName = new LinkedHashMap<>();
                for (int k = 0; k < ours.size(); k++) {
                    byName.put(ours.get(k).name(), trials.get(k));
                }
                for (String fault : Faults.in(row, byName, timeout)) {
                    System.out.println(fault + "\n    " + row.text());
                    faults.add(fault);
                }
            });
        }
    }

    private @Nullable BrowserBuilds browser(Optional<Release> release) throws IOException {
        return release.isPresent() && (names.contains(Name.WASM) || names.contains(Name.JS))
                ? new BrowserBuilds(release.get())
                : null;
    }

    private List<Solver> builds(Solver jvm, @Nullable BrowserBuilds browser) {
        List<Solver> builds = new ArrayList<>(names.contains(Name.JVM) ? List.of(jvm) : List.of());
        for (Name name : List.of(Name.WASM, Name.JS)) {
            if (browser != null && names.contains(name)) {
                builds.add(browser.solver(name.name().toLowerCase(Locale.ROOT), options()));
            }
        }
        return builds;
    }

    private List<Timings> measureOthers(List<Case> cases) throws IOException {
        List<Timings> others = new ArrayList<>();
        if (baseline != null) {
            others.add(Timings.ofProgram(baseline, cases, timeout));
        }
        List<Name> fitting = digits == null ? List.of(Name.MAXIMA, Name.SYMPY) : List.of(Name.MPMATH);
        for (Name name : fitting.stream().filter(names::contains).toList()) {
            (name == Name.MAXIMA
                            ? OtherSystem.maxima()
                            : name == Name.SYMPY
                                    ? OtherSystem.sympy()
                                    : OtherSystem.mpmath(options().digits()))
                    .ifPresentOrElse(
                            system -> others.add(measureOnce(system, cases)),
                            () -> System.out.println(name + " is not installed."));
        }
        return others;
    }

    /** The other systems cache results, so a second pass would time nothing. */
    private Timings measureOnce(Solver solver, List<Case> cases) {
        System.err.println("Timing " + solver.name() + "...");
        try (solver) {
            return Timings.measure(List.of(solver), cases, new Timings.Plan(timeout, 0, 0), (row, trials) -> {})
                    .get(0);
        }
    }
}
