package org.hypersolve.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The static files, from the jar or from a folder. */
public final class Site {
    /** Relative paths with no hidden or parent segment. */
    private static final Pattern PATH = Pattern.compile("(?:\\w[\\w.-]*+/){0,8}\\w[\\w.-]*\\.(\\w+)");

    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("html", "text/html; charset=utf-8"),
            Map.entry("css", "text/css; charset=utf-8"),
            Map.entry("js", "text/javascript; charset=utf-8"),
            Map.entry("txt", "text/plain; charset=utf-8"),
            Map.entry("json", "application/json"),
            Map.entry("webmanifest", "application/manifest+json"),
            Map.entry("wasm", "application/wasm"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("png", "image/png"),
            Map.entry("ico", "image/x-icon"),
            Map.entry("woff", "font/woff"),
            Map.entry("woff2", "font/woff2"));

    private final Optional<Path> folder;
    private final Map<String, Asset> packed = new ConcurrentHashMap<>();

    private Site(Optional<Path> folder) {
        this.folder = folder;
    }

    public static Site bundled() {
        return new Site(Optional.empty());
    }

    /** A folder that is read afresh for each request. */
    public static Site in(Path folder) {
        return new Site(Optional.of(folder));
    }

    Optional<Asset> find(String path) {
        Matcher name = PATH.matcher(path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        if (type == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(packed.compute(
                path, (key, known) -> known != null && folder.isEmpty() ? known : read(key, type, known)));
    }

    /** Packing takes far longer than reading, so it is done again only for new content. */
    private @Nullable Asset read(String path, String type, @Nullable Asset known) {
        try (InputStream in = open(path)) {
            if (in == null) {
                return null;
            }
            byte[] content = in.readAllBytes();
            return known != null && known.holds(content) ? known : new Asset(type, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable InputStream open(String path) throws IOException {
        if (folder.isEmpty()) {
            return Site.class.getResourceAsStream("/site/" + path);
        }
        Path file = folder.get().resolve(path);
        return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
    }
}
