package org.hypersolve.server;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A file of the site, ready to send. */
final class Asset {
    private final String type;
    private final byte[] plain;
    private final String digest;

    /** The smallest first. */
    private final List<Packed> packings = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Packed(String encoding, Pattern accepted, byte[] bytes) {
        Packed(String encoding, byte[] bytes) {
            this(encoding, Pattern.compile("(?i)\\b" + encoding + "\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))"), bytes);
        }
    }

    Asset(String type, byte[] content) throws IOException {
        this.type = type;
        this.plain = content;
        this.digest = sha256(content);
        // Brotli is slow, so the build packs each file. Found by its digest, a packing never stands for an edited file.
        try (InputStream brotli = Asset.class.getResourceAsStream("/brotli/" + digest)) {
            if (brotli != null) {
                packings.add(new Packed("br", brotli.readAllBytes()));
            }
        }
        packings.add(new Packed("gzip", gzip(content)));
        packings.removeIf(packed -> packed.bytes().length >= content.length);
    }

    boolean holds(byte[] content) {
        return Arrays.equals(plain, content);
    }

    /** File names stay the same between releases, so caches must revalidate, unless the address names this content. */
    void send(Context request) {
        String version = digest.substring(0, 16);
        String tag = "\"" + version + "\"";
        boolean isPinned = ("v=" + version).equals(request.queryString());
        request.header(Header.CACHE_CONTROL, isPinned ? "max-age=31536000, immutable" : "no-cache")
                .header(Header.ETAG, "W/" + tag)
                .header(Header.VARY, Header.ACCEPT_ENCODING);
        request.contentType(type);
        if (Objects.requireNonNullElse(request.header(Header.IF_NONE_MATCH), "").contains(tag)) {
            request.status(HttpStatus.NOT_MODIFIED);
            return;
        }
        String accepted = Objects.requireNonNullElse(request.header(Header.ACCEPT_ENCODING), "");
        Optional<Packed> chosen = packings.stream()
                .filter(packed -> packed.accepted().matcher(accepted).find())
                .findFirst();
        chosen.ifPresent(packed -> request.header(Header.CONTENT_ENCODING, packed.encoding()));
        byte[] body = chosen.map(Packed::bytes).orElse(plain);
        request.disableCompression();
        request.header(Header.CONTENT_LENGTH, Integer.toString(body.length)).result(body);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(buffer)) {
            out.write(content);
        }
        return buffer.toByteArray();
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
