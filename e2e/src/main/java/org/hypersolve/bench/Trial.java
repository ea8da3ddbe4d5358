package org.hypersolve.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.hypersolve.Status;

/**
 * How one system did on one problem.
 *
 * @param answer at least {@code status}; "crashed" and "skipped" join the solver's own
 * @param millis from text to answer
 * @param callMillis the whole call, which for Hypersolve also writes the derivation and every syntax
 */
public record Trial(JsonNode answer, double millis, double callMillis) {
    static final String CRASHED = "crashed";
    static final String SKIPPED = "skipped";

    static Trial of(String status, String message, double millis) {
        return new Trial(Case.JSON.createObjectNode().put("status", status).put("message", message), millis, millis);
    }

    static Trial ofJson(String json, double callMillis) {
        try {
            JsonNode answer = Case.JSON.readTree(json);
            return new Trial(answer, answer.path("millis").asDouble(callMillis), callMillis);
        } catch (JsonProcessingException e) {
            return of(CRASHED, "malformed JSON: " + e.getOriginalMessage(), callMillis);
        }
    }

    /** Only what the tables need, since thousands of whole answers do not fit the heap. */
    Trial brief() {
        ObjectNode kept = Case.JSON.createObjectNode().put("status", status());
        if (answer.at("/values/0").has("re")) {
            kept.putArray("values").addObject().put("re", "");
        }
        return new Trial(kept, millis, callMillis);
    }

    public String status() {
        return answer.path("status").asText();
    }

    /** The cause of a crash, or of an internal error that the solver caught and reported. */
    public Optional<String> fault() {
        return Optional.ofNullable(
                answer.path(is(CRASHED) ? "message" : "fault").textValue());
    }

    /** Whether there is a closed form, or a number that was asked for. */
    boolean isAnswered() {
        return is(Status.SOLVED.label()) || answer.at("/values/0").has("re");
    }

    boolean is(String status) {
        return status().equals(status);
    }
}
