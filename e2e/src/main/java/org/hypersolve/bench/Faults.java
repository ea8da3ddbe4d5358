package org.hypersolve.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hypersolve.Status;

/** Finds what no build may do: crash, drop a candidate at the exact check, overrun its time limit, or answer differently from another build. */
final class Faults {
    private static final int OVERRUN_MILLIS = 500;
    private static final Pattern CUT_SHORT = Pattern.compile("The (time limit|limits on time and size) ended");

    private Faults() {}

    /** Takes the trials of one case, by the names of the builds. */
    static List<String> in(Case row, Map<String, Trial> builds, int timeoutSeconds) {
        List<String> faults = new ArrayList<>();
        Optional<Trial> reference = Optional.empty();
        for (Map.Entry<String, Trial> build : builds.entrySet()) {
            Trial attempt = build.getValue();
            String prefix = row.id() + ": " + build.getKey();
            if (attempt.fault().isPresent()) {
                faults.add(prefix + " crashed: " + attempt.fault().get());
            } else if (attempt.answer().path("message").asText().contains("failed the exact check")) {
                faults.add(prefix + " built a candidate that failed the exact check");
            } else if (attempt.millis() > timeoutSeconds * 1000.0 + OVERRUN_MILLIS) {
                faults.add(prefix + " overran the time limit, taking " + Math.round(attempt.millis()) + " ms");
            } else if (!wasCutShort(attempt, timeoutSeconds)) {
                reference
                        .flatMap(other -> Parity.difference(other.answer(), attempt.answer()))
                        .ifPresent(place -> faults.add(prefix + " differs at " + place + ", after "
                                + Math.round(attempt.callMillis()) + " ms"));
                reference = reference.or(() -> Optional.of(attempt));
            }
        }
        return faults;
    }

    /** What the clock ended depends on the build's speed. Parts of a solve have only a share of the time, and say if it ran out. */
    private static boolean wasCutShort(Trial attempt, int timeoutSeconds) {
        return attempt.is(Status.TIMEOUT.label())
                || attempt.callMillis() >= timeoutSeconds * 1000.0
                || CUT_SHORT.matcher(attempt.answer().toString()).find();
    }
}
