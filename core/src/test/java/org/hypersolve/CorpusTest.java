package org.hypersolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every equation in corpus/ ends as its row expects. */
class CorpusTest {
    static List<Named<JsonNode>> rows() throws IOException {
        List<Named<JsonNode>> rows = new ArrayList<>();
        for (String file : List.of("paper", "constructed", "typed")) {
            for (String line : Files.readAllLines(Path.of("..", "corpus", file + ".jsonl"))) {
                JsonNode row = new ObjectMapper().readTree(line);
                rows.add(Named.of(row.get("id").asText(), row));
            }
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("rows")
    void endsAsExpected(JsonNode row) {
        String text = row.path(row.has("input") ? "input" : "equation").asText();
        Result result = Hypersolve.solve(text, Options.defaults().withTimeoutMillis(300_000));
        assertThat(result.fault()).isEmpty();
        Status status = result.status();
        switch (row.get("expect").asText()) {
            case "refused" -> assertThat(status).isIn(Status.INVALID, Status.UNSUPPORTED);
            case "unknown" -> assertThat(status).isIn(Status.NOT_FOUND, Status.IMPOSSIBLE);
            default -> assertThat(status).isEqualTo(Status.SOLVED);
        }
    }
}
