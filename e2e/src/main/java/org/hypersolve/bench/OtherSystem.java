package org.hypersolve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hypersolve.Status;
import org.hypersolve.input.InputException;
import org.hypersolve.input.Parser;
import org.hypersolve.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Maxima, SymPy or mpmath, in a process that is started before the clock and replaced when it runs out of time. Its
 * answers are not checked.
 */
final class OtherSystem implements Solver {
    private static final Pattern REPLY = Pattern.compile("@@ ([a-z-]+)\\s*$");
    private static final int START_SECONDS = 120;

    private final Dialect dialect;
    private @Nullable Session session;

    /** @param request empty for a problem that the system is not given */
    private record Dialect(
            String name, List<String> command, String start, Function<Problem, Optional<String>> request) {}

    private record Session(Process process, BlockingQueue<String> replies) {
        Optional<String> ask(String request, int seconds) {
            try {
                process.getOutputStream().write((request.isEmpty() ? "" : request + "\n").getBytes(UTF_8));
                process.getOutputStream().flush();
                return Optional.ofNullable(replies.poll(seconds, TimeUnit.SECONDS));
            } catch (IOException e) {
                return Optional.of(Trial.CRASHED);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private OtherSystem(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Empty unless it is installed and starts. */
    static Optional<OtherSystem> maxima() {
        return firstThatStarts(Programs.candidates("HYPERSOLVE_MAXIMA", List.of("maxima"))
                .map(path -> new Dialect(
                        "maxima",
                        List.of(path.toString(), "--very-quiet"),
                        DsolveRequest.MAXIMA_START,
                        DsolveRequest::forMaxima)));
    }

    static Optional<OtherSystem> sympy() {
        return python("sympy", DsolveRequest.SYMPY_SCRIPT, DsolveRequest::forSympy);
    }

    static Optional<OtherSystem> mpmath(int digits) {
        return python("mpmath", OdefunRequest.SCRIPT, problem -> OdefunRequest.of(problem, digits));
    }

    private static Optional<OtherSystem> python(
            String name, String script, Function<Problem, Optional<String>> request) {
        return firstThatStarts(Programs.candidates("HYPERSOLVE_PYTHON", List.of("python3", "python"))
                .map(path -> new Dialect(name, List.of(path.toString(), "-c", script), "", request)));
    }

    private static Optional<OtherSystem> firstThatStarts(Stream<Dialect> dialects) {
        return dialects.map(OtherSystem::new)
                .filter(system -> system.session().isPresent())
                .findFirst();
    }

    @Override
    public String name() {
        return dialect.name();
    }

    @Override
    public Trial solve(String text, int timeoutSeconds) {
        Optional<String> request = request(text);
        if (request.isEmpty()) {
            return Trial.of(Trial.SKIPPED, "", 0);
        }
        Session running = session().orElseThrow(() -> new IllegalStateException(name() + " did not start again"));
        long start = System.nanoTime();
        String status = running.ask(request.get(), timeoutSeconds).orElse(Status.TIMEOUT.label());
        Trial attempt = Trial.of(status, "", (System.nanoTime() - start) / 1e6);
        if (attempt.is(Status.TIMEOUT.label()) || attempt.is(Trial.CRASHED)) {
            close();
        }
        return attempt;
    }

    @Override
    public void close() {
        if (session != null) {
            session.process().descendants().forEach(ProcessHandle::destroyForcibly);
            session.process().destroyForcibly();
            session = null;
        }
    }

    private Optional<String> request(String text) {
        try {
            return dialect.request().apply(Parser.parse(text, Optional.empty(), Map.of()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Optional<Session> session() {
        if (session == null) {
            session = start();
            if (!session.ask(dialect.start(), START_SECONDS).equals(Optional.of("ready"))) {
                close();
            }
        }
        return Optional.ofNullable(session);
    }

    private Session start() {
        try {
            Process process = new ProcessBuilder(dialect.command())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            BlockingQueue<String> replies = new LinkedBlockingQueue<>();
            Thread listener = new Thread(() -> listen(process, replies));
            listener.setDaemon(true);
            listener.start();
            return new Session(process, replies);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void listen(Process process, BlockingQueue<String> replies) {
        try (Stream<String> lines = process.inputReader(UTF_8).lines()) {
            lines.map(REPLY::matcher).filter(Matcher::find).forEach(reply -> replies.add(reply.group(1)));
        } catch (UncheckedIOException ended) {
            // The process was killed, which the next line reports.
        }
        replies.add(Trial.CRASHED);
    }
}
