package org.hypersolve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hypersolve.cli.ProblemReader;

/**
 * One problem of a file.
 *
 * @param row its JSON object: the text is {@code input} or else {@code equation}
 */
public record Case(ObjectNode row) {
    static final ObjectMapper JSON = new ObjectMapper();

    static Case of(String id, String family, String equation) {
        return new Case(JSON.createObjectNode()
                .put("id", id)
                .put("family", family)
                .put("expect", "unknown")
                .put("equation", equation));
    }

    /** Reads a batch file, or JSON lines if the name ends in .jsonl. */
    public static List<Case> read(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            ProblemReader reader = new ProblemReader(in, UTF_8);
            for (var next = reader.nextLine(); next.isPresent(); next = reader.nextLine()) {
                ProblemReader.Entry entry = next.get();
                if (entry.fault().isPresent()) {
                    throw new IOException(file + ": " + entry.fault().get());
                }
                String place = file + ":" + entry.line();
                cases.add(
                        file.toString().endsWith(".jsonl") ? parse(entry.text(), place) : of(place, "", entry.text()));
            }
        }
        return cases;
    }

    private static Case parse(String line, String place) throws IOException {
        try {
            if (JSON.readTree(line) instanceof ObjectNode row && (row.has("input") || row.has("equation"))) {
                return new Case(row.put("id", row.path("id").asText(place)));
            }
            throw new IOException(place + " has neither \"input\" nor \"equation\".");
        } catch (JsonProcessingException e) {
            throw new IOException(place + " is not JSON.", e);
        }
    }

    public String id() {
        return field("id");
    }

    public String text() {
        return field(row.has("input") ? "input" : "equation");
    }

    /** Empty if the row lacks the field. */
    public String field(String name) {
        return row.path(name).asText();
    }
}
