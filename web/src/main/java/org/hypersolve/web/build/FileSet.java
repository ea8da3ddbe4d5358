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
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Files in memory, by their relative paths, on their way to a folder or an archive. */
record FileSet(SortedMap<String, byte[]> contents) {
    /** A fixed time makes the archives reproducible. */
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    FileSet() {
        this(new TreeMap<>());
    }

    static FileSet read(Path folder) throws IOException {
        FileSet files = new FileSet();
        for (Path file : walk(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            // Hidden and backup files are not served, and one missing file would stop the offline install.
            if (Files.isRegularFile(file) && name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*")) {
                files.contents.put(name, Files.readAllBytes(file));
            }
        }
        return files;
    }

    byte[] bytes(String name) {
        return Objects.requireNonNull(contents.get(name), name);
    }

    String text(String name) {
        return new String(bytes(name), UTF_8).replace("\r\n", "\n");
    }

    void put(String name, String text) {
        contents.put(name, text.getBytes(UTF_8));
    }

    void putAll(String prefix, FileSet others) {
        others.contents.forEach((name, content) -> contents.put(prefix + name, content));
    }

    /** Replaces all that the folder held. */
    void writeFolder(Path folder) throws IOException {
        for (Path stale : walk(folder)) {
            Files.delete(stale);
        }
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
    }

    void writeZip(Path target) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
            for (Map.Entry<String, byte[]> file : contents.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    void writeTarball(Path target, String prefix) throws IOException {
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(target)))) {
            for (Map.Entry<String, byte[]> file : contents.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(prefix + file.getKey());
                entry.setSize(file.getValue().length);
                entry.setModTime(TIME.toInstant(ZoneOffset.UTC).toEpochMilli());
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = FileSet.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        }
    }

    static byte[] sha256(byte[] content) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(content);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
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
}
