package org.hypersolve.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hypersolve.web.build.FileSet.resource;
import static org.hypersolve.web.build.FileSet.sha256;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;

/** Puts the site together from its sources, the compiled solver and KaTeX, and packs it for each kind of host. */
public final class SiteAssembler {
    private static final String KATEX = "/META-INF/resources/webjars/katex/0.18.11/";
    private static final List<String> SCRIPTS =
            List.of("js/start.js", "js/embed-start.js", "hyper-solve.js", "worker.js");
    private static final List<String> PAGES = List.of("app", "embed");
    private static final String SERVICE_WORKER = "sw.js";
    private static final String PLACEHOLDER = "const RELEASE = { version: \"development\", files: {} };";

    /** Those that the solver's TeX can call for. */
    private static final List<String> FONTS = List.of(
            "AMS-Regular",
            "Caligraphic-Regular",
            "Main-Bold",
            "Main-Italic",
            "Main-Regular",
            "Math-BoldItalic",
            "Math-Italic",
            "Script-Regular",
            "Size1-Regular",
            "Size2-Regular",
            "Size3-Regular",
            "Size4-Regular");

    private static final Pattern FONT_FACE =
            Pattern.compile("(@font-face\\{[^}]*?url\\(fonts/KaTeX_([\\w-]+)\\.woff2\\) format\\(\"woff2\"\\))[^}]*}");

    /** The server answers for server.json itself, so the page must always ask for it. */
    private static final Set<String> NOT_CACHED = Set.of(SERVICE_WORKER, "server.json");

    private SiteAssembler() {}

    /** The arguments are the module's folder and the version. */
    public static void main(String[] arguments) throws IOException {
        Path module = Path.of(arguments[0]);
        FileSet sources = FileSet.read(module.resolve("src/main/site"));
        FileSet site = linked(sources);
        site.putAll("solver/", FileSet.read(module.resolve("target/solver")));
        site.putAll("css/", fonts());
        pin(site);
        site.put("THIRD-PARTY-NOTICES.txt", notices());
        site.put(SERVICE_WORKER, stamp(site.text(SERVICE_WORKER), site.contents()));

        site.writeFolder(module.resolve("target/site"));
        site.writeZip(module.resolve("target/hypersolve-site.zip"));
        brotli(site).writeFolder(module.resolve("target/brotli"));
        NpmPackage.of(FileSet.read(module.resolve("src/main/npm")), sources, site, arguments[1])
                .writeTarball(module.resolve("target/hypersolve.tgz"), "package/");
    }

    private static FileSet linked(FileSet sources) throws IOException {
        FileSet site = new FileSet();
        site.putAll("", sources);
        site.contents().keySet().removeIf(name -> name.startsWith("js/") || name.startsWith("css/"));
        SCRIPTS.forEach(name -> site.put(name, Linker.script(name, sources::text)));
        site.put("js/katex.js", katex("dist/katex.min.js"));
        for (String page : PAGES) {
            String script = "js/" + page + ".js";
            String styles = "css/" + page + ".css";
            site.put(script, Linker.script(script, sources::text));
            site.put(styles, katexStyles() + "\n" + Linker.styles(styles, sources::text));
        }
        return site;
    }

    /**
     * Writes the digest of each script, style sheet and font into the addresses that name it. Such an address can be
     * cached for good, so the frames of a page fetch and decode the file once between them.
     */
    private static void pin(FileSet site) {
        for (String page : PAGES) {
            pinNamesIn(site, "css/" + page + ".css", "css/");
        }
        pinNamesIn(site, "index.html", "");
        pinNamesIn(site, "embed.html", "");
        String solver = version(site.bytes("solver/hypersolve.wasm"));
        site.put("index.html", site.text("index.html").replace("data-solver=\"\"", "data-solver=\"" + solver + "\""));
    }

    private static void pinNamesIn(FileSet site, String name, String folder) {
        String text = site.text(name);
        for (Map.Entry<String, byte[]> file : site.contents().entrySet()) {
            if (isPinned(file.getKey()) && file.getKey().startsWith(folder)) {
                text = text.replace(
                        file.getKey().substring(folder.length()), address(file).substring(folder.length()));
            }
        }
        site.put(name, text);
    }

    private static boolean isPinned(String name) {
        return name.startsWith("js/") || name.startsWith("css/");
    }

    private static String address(Map.Entry<String, byte[]> file) {
        return file.getKey() + (isPinned(file.getKey()) ? "?v=" + version(file.getValue()) : "");
    }

    private static String version(byte[] content) {
        return HexFormat.of().formatHex(sha256(content), 0, 8);
    }

    private static String katex(String name) throws IOException {
        return new String(resource(KATEX + name), UTF_8);
    }

    /** Without the fonts and formats that the site lacks, each of which would cost every page some time. */
    private static String katexStyles() throws IOException {
        return FONT_FACE
                .matcher(katex("dist/katex.min.css"))
                .replaceAll(face -> FONTS.contains(face.group(2)) ? "$1}" : "");
    }

    private static FileSet fonts() throws IOException {
        FileSet files = new FileSet();
        for (String font : FONTS) {
            String name = "fonts/KaTeX_" + font + ".woff2";
            files.contents().put(name, resource(KATEX + "dist/" + name));
        }
        return files;
    }

    /** TeaVM ships no copy of the Apache licence, so the one in the jar of Commons Compress serves. */
    private static String notices() throws IOException {
        URL jar = TarArchiveEntry.class.getProtectionDomain().getCodeSource().getLocation();
        try (InputStream in =
                URI.create("jar:" + jar + "!/META-INF/LICENSE.txt").toURL().openStream()) {
            return String.join(
                    "\n\n",
                    new String(resource("/site-notices.txt"), UTF_8),
                    katex("LICENSE"),
                    new String(in.readAllBytes(), UTF_8));
        }
    }

    /** Gives the service worker the digest of each file, and a version that changes when any of them does. */
    static String stamp(String serviceWorker, SortedMap<String, byte[]> files) {
        if (!serviceWorker.contains(PLACEHOLDER)) {
            throw new IllegalStateException(SERVICE_WORKER + " lacks the line: " + PLACEHOLDER);
        }
        String digests = files.entrySet().stream()
                .filter(file -> !NOT_CACHED.contains(file.getKey()))
                .map(file -> "\"" + address(file) + "\":\"sha256-"
                        + Base64.getEncoder().encodeToString(sha256(file.getValue())) + "\"")
                .collect(Collectors.joining(",", "{", "}"));
        String version = version((serviceWorker + digests).getBytes(UTF_8));
        return serviceWorker.replace(
                PLACEHOLDER, "const RELEASE = {\"version\":\"" + version + "\",\"files\":" + digests + "};");
    }

    /** Each file, packed, under its digest. On a platform without the encoder there are none, and the server sends gzip. */
    private static FileSet brotli(FileSet site) throws IOException {
        FileSet packed = new FileSet();
        if (Brotli4jLoader.isAvailable()) {
            Encoder.Parameters best = new Encoder.Parameters().setQuality(11).setWindow(24);
            for (byte[] content : site.contents().values()) {
                packed.contents().put(HexFormat.of().formatHex(sha256(content)), Encoder.compress(content, best));
            }
        }
        return packed;
    }
}
