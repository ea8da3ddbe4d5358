package org.hypersolve.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Puts the site together from its sources, the compiled solver and MathJax, and zips it. */
public final class SiteAssembler {
    private static final String MATHJAX = "/META-INF/resources/webjars/mathjax/3.2.2/";
    private static final String SERVICE_WORKER = "sw.js";
    private static final String PLACEHOLDER = "const RELEASE = { version: \"development\", files: {} };";

    /** The server answers for server.json itself, so the page must always ask for it. */
    private static final Set<String> NOT_CACHED = Set.of(SERVICE_WORKER, "server.json");

    /** A fixed time makes the zip reproducible. */
    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private SiteAssembler() {}

    /** The argument is the module's folder. */
    public static void main(String[] arguments) throws IOException {
        Path module = Path.of(arguments[0]);
        SortedMap<String, byte[]> files = new TreeMap<>();
        addFolder(module.resolve("src/main/site"), "", files);
        addFolder(module.resolve("target/solver"), "solver/", files);
        files.put("vendor/mathjax/tex-svg.js", resource(MATHJAX + "es5/tex-svg.js"));
        // MathJax's copy of the Apache licence serves for TeaVM too.
        String notices =
                new String(resource("/site-notices.txt"), UTF_8) + new String(resource(MATHJAX + "LICENSE"), UTF_8);
        files.put("THIRD-PARTY-NOTICES.txt", notices.getBytes(UTF_8));
        files.computeIfPresent(
                SERVICE_WORKER,
                (name, script) -> stamp(new String(script, UTF_8), files).getBytes(UTF_8));
        writeFolder(files, module.resolve("target/site"));
        writeZip(files, module.resolve("target/hypersolve-site.zip"));
    }

    /** Gives the service worker the digest of each file, and a version that changes when any of them does. */
    static String stamp(String serviceWorker, SortedMap<String, byte[]> files) {
        if (!serviceWorker.contains(PLACEHOLDER)) {
            throw new IllegalStateException(SERVICE_WORKER + " lacks the line: " + PLACEHOLDER);
        }
        String digests = files.entrySet().stream()
                .filter(file -> !NOT_CACHED.contains(file.getKey()))
                .map(file -> "\"" + file.getKey() + "\":\"sha256-"
                        + Base64.getEncoder().encodeToString(sha256(file.getValue())) + "\"")
                .collect(Collectors.joining(",", "{", "}"));
        String version = HexFormat.of().formatHex(sha256((serviceWorker + digests).getBytes(UTF_8)), 0, 8);
        return serviceWorker.replace(
                PLACEHOLDER, "const RELEASE = {\"version\":\"" + version + "\",\"files\":" + digests + "};");
    }

    private static void addFolder(Path folder, String prefix, Map<String, byte[]> files) throws IOException {
        for (Path file : walk(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            // Hidden and backup files are not served, and one missing file would stop the offline install.
            if (Files.isRegularFile(file) && name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*")) {
                files.put(prefix + name, Files.readAllBytes(file));
            }
        }
    }

    private static void writeFolder(Map<String, byte[]> files, Path folder) throws IOException {
        for (Path stale : walk(folder)) {
            Files.delete(stale);
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
    }

    private static void writeZip(Map<String, byte[]> files, Path target) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ZIP_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    /** All that is in the folder, each folder after its contents. */
    private static List<Path> walk(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = SiteAssembler.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        }
    }

    private static byte[] sha256(byte[] content) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(content);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
