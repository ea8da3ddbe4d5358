package org.hypersolve.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.hypersolve.Hypersolve;

/** Reads reports back with an independent JSON parser. */
final class Parsed {
    /** Solved by the complete elliptic integrals K(x) and K(1-x). */
    static final String ELLIPTIC = "x(1-x)y'' + (1-2x)y' - y/4 = 0";

    static final String HEUN = "x(x-1)(x-3)y'' + (x^2+1/3)y' + (x/5-1)y = 0";

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Parsed() {}

    static JsonNode of(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }

    static JsonNode solve(String text) {
        return of(Reports.json(Hypersolve.solve(text)));
    }
}
