package org.hypersolve.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hypersolve.Hypersolve;
import org.hypersolve.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BriefJsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {Parsed.ELLIPTIC, Parsed.HEUN, "x' = y, y' = -x", "y''' + y' + y = 1", "a(n+1) = 2a(n), a(0) = 1"
            })
    void lacksTheSpellingsAndNothingElse(String text) {
        Result result = Hypersolve.solve(text);
        JsonNode brief = Parsed.of(Reports.briefJson(result));
        assertThat(brief.findValues("maple")).isEmpty();
        assertThat(brief.findValues("copy")).isNotEmpty().allMatch(JsonNode::isEmpty);
        assertOnlySpellingsMissing(brief, Parsed.of(Reports.json(result)));
    }

    private static void assertOnlySpellingsMissing(JsonNode brief, JsonNode whole) {
        List<String> spellings =
                ResultJson.SYNTAXES.stream().map(ResultJson::key).toList();
        if (whole.isValueNode()) {
            assertThat(brief).isEqualTo(whole);
        }
        for (int i = 0; whole.isArray() && i < whole.size(); i++) {
            assertOnlySpellingsMissing(brief.path(i), whole.get(i));
        }
        whole.fieldNames().forEachRemaining(name -> {
            if (brief.has(name) || !spellings.contains(name)) {
                assertOnlySpellingsMissing(brief.path(name), whole.get(name));
            }
        });
    }
}
