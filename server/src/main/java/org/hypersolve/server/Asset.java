package org.hypersolve.server;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;

/** A file of the site, ready to send. */
final class Asset {
    private static final Pattern ACCEPTS_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    private final String type;
    private final byte[] plain;
    private final byte[] gzipped;
    private final String tag;

    Asset(String type, byte[] content) {
        this.type = type;
        this.plain = content;
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(buffer)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.gzipped = buffer.toByteArray();
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        this.tag = "\"" + Long.toHexString(checksum.getValue()) + "-" + Integer.toHexString(content.length) + "\"";
    }

    /** File names stay the same between releases, so caches must revalidate; the service worker spares them that. */
    void send(Context request) {
        request.header(Header.CACHE_CONTROL, "no-cache")
                .header(Header.ETAG, "W/" + tag)
                .header(Header.VARY, Header.ACCEPT_ENCODING);
        request.contentType(type);
        if (Objects.requireNonNullElse(request.header(Header.IF_NONE_MATCH), "").contains(tag)) {
            request.status(HttpStatus.NOT_MODIFIED);
            return;
        }
        boolean compress = gzipped.length < plain.length
                && ACCEPTS_GZIP
                        .matcher(Objects.requireNonNullElse(request.header(Header.ACCEPT_ENCODING), ""))
                        .find();
        if (compress) {
            request.header(Header.CONTENT_ENCODING, "gzip");
        }
        byte[] body = compress ? gzipped : plain;
        request.disableCompression();
        request.header(Header.CONTENT_LENGTH, Integer.toString(body.length)).result(body);
    }
}
