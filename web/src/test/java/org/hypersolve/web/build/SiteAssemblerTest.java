package org.hypersolve.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SiteAssemblerTest {
    private static final String WORKER = "const RELEASE = { version: \"development\", files: {} };\nrest();";

    @Test
    void listsTheCachedFilesWithTheirDigests() {
        assertThat(stamp(WORKER, "abc"))
                .contains("\"files\":{\"a.js\":\"sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=\"}};\nrest();");
    }

    @Test
    void changesTheVersionExactlyWhenSomethingChanges() {
        assertThat(version(WORKER, "abc"))
                .isEqualTo(version(WORKER, "abc"))
                .isNotIn(version(WORKER, "abd"), version(WORKER + " ", "abc"));
    }

    @Test
    void refusesAServiceWorkerWithNoPlaceForTheRelease() {
        assertThatThrownBy(() -> stamp("rest();", "abc")).hasMessageContaining("const RELEASE");
    }

    private static String version(String worker, String content) {
        return stamp(worker, content).split("\"")[3];
    }

    private static String stamp(String worker, String content) {
        byte[] bytes = content.getBytes(UTF_8);
        return SiteAssembler.stamp(worker, new TreeMap<>(Map.of("a.js", bytes, "sw.js", bytes, "server.json", bytes)));
    }
}
