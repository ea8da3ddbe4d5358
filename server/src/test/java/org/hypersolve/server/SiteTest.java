package org.hypersolve.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.hypersolve.gallery.Policy;
import org.hypersolve.server.LocalServer.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    private static final String CONTENT = "content ".repeat(1000);

    @TempDir
    static Path folder;

    private static LocalServer server;

    @BeforeAll
    static void start() throws Exception {
        Path site = Files.createDirectory(folder.resolve("site"));
        for (String name :
                List.of("index.html", "embed.html", "worker.js", "a.wasm", ".hidden.txt", "../outside.txt")) {
            Files.writeString(site.resolve(name), CONTENT);
        }
        server = new LocalServer(folder, new Policy(Optional.empty(), 1, false));
    }

    @AfterAll
    static void stop() throws SQLException {
        server.close();
    }

    @Test
    void allowsEvalOnlyInTheWorkerAndFramingOnlyOfTheEmbeddedView() throws Exception {
        for (String path : List.of("", "index.html", "api/health", "missing")) {
            assertThat(policy(path))
                    .contains("default-src 'self'", "frame-ancestors 'self'")
                    .doesNotContain("unsafe");
        }
        assertThat(policy("embed.html")).contains("script-src 'self'").doesNotContain("frame-ancestors", "unsafe");
        assertThat(policy("worker.js?build=js")).contains("script-src 'self' 'unsafe-eval'");
    }

    @Test
    void compressesForClientsThatAcceptIt() throws Exception {
        Reply packed = server.get("a.wasm", "Accept-Encoding", "br, gzip;q=0.8");
        assertThat(packed.header("Content-Type")).isEqualTo("application/wasm");
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(packed.header("Vary")).isEqualTo("Accept-Encoding");
        assertThat(new GZIPInputStream(
                        new ByteArrayInputStream(packed.response().body())))
                .hasContent(CONTENT);
        assertThat(server.get("a.wasm").response().body()).asString(UTF_8).isEqualTo(CONTENT);
        assertThat(server.get("a.wasm", "Accept-Encoding", "gzip;q=0").header("Content-Encoding"))
                .isEmpty();
    }

    @Test
    void sendsAFileAgainOnlyIfItChanged() throws Exception {
        Files.writeString(folder.resolve("site/style.css"), "old");
        Reply first = server.get("style.css");
        assertThat(first.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(server.get("style.css", "If-None-Match", first.header("ETag"))
                        .status())
                .isEqualTo(304);
        Files.writeString(folder.resolve("site/style.css"), "new");
        assertThat(server.get("style.css", "If-None-Match", first.header("ETag"))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void letsCachesKeepAFileOnlyUnderTheAddressOfItsContent() throws Exception {
        String pinned = "style.css?v=ba7816bf8f01cfea";
        Files.writeString(folder.resolve("site/style.css"), "abc");
        assertThat(server.get(pinned).header("Cache-Control")).contains("immutable");
        Files.writeString(folder.resolve("site/style.css"), "abd");
        assertThat(server.get(pinned).header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void answersHeadLikeGet() throws Exception {
        assertThat(server.send("HEAD", "", "").header("Content-Length")).isEqualTo("8000");
        assertThat(server.send("HEAD", "missing.js", "").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.txt", "a/../../outside.txt", ".hidden.txt", "/index.html", "missing.js"})
    void findsNothingButTheSitesOwnFiles(String path) {
        assertThat(Site.in(folder.resolve("site")).find(path)).isEmpty();
    }

    private static String policy(String path) throws Exception {
        return server.get(path).header("Content-Security-Policy");
    }
}
