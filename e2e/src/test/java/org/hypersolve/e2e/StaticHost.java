package org.hypersolve.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A plain file host on loopback, with the site under a sub-path. A test can replace, remove or delay a file. */
final class StaticHost implements AutoCloseable {
    private static final String PREFIX = "/~someone/tools/";
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "css", "text/css",
            "js", "text/javascript",
            "svg", "image/svg+xml",
            "wasm", "application/wasm");

    private final Path root;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, CompletableFuture<byte[]>> replaced = new ConcurrentHashMap<>();
    private final List<String> requested = new CopyOnWriteArrayList<>();

    StaticHost(Path root) throws IOException {
        this.root = root;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(PREFIX, this::answer);
        server.setExecutor(threads);
        server.start();
    }

    static String resource(String name) throws IOException {
        try (InputStream in = StaticHost.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + PREFIX;
    }

    List<String> requested() {
        return requested;
    }

    String original(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    /** Empty content stands for a missing file. */
    void put(String path, String content) {
        replaced.put(path, CompletableFuture.completedFuture(content.getBytes(UTF_8)));
    }

    void restore(String path) {
        replaced.remove(path);
    }

    /** Keeps requests for the file waiting until the returned action is run. */
    Runnable hold(String path) throws IOException {
        byte[] content = read(path);
        CompletableFuture<byte[]> later = new CompletableFuture<>();
        replaced.put(path, later);
        return () -> later.complete(content);
    }

    private byte[] read(String path) throws IOException {
        Path file = root.resolve(path);
        return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    }

    private void answer(HttpExchange exchange) throws IOException {
        String asked = exchange.getRequestURI().getPath().substring(PREFIX.length());
        String path = asked.isEmpty() ? "index.html" : asked;
        requested.add(path);
        CompletableFuture<byte[]> replacement = replaced.get(path);
        byte[] content = replacement == null ? read(path) : replacement.join();
        try (exchange) {
            String extension = path.substring(path.lastIndexOf('.') + 1);
            exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(extension, "text/plain"));
            exchange.sendResponseHeaders(content.length == 0 ? 404 : 200, content.length == 0 ? -1 : content.length);
            exchange.getResponseBody().write(content);
        }
    }

    @Override
    public void close() {
        replaced.values().forEach(held -> held.cancel(true));
        server.stop(0);
        threads.shutdownNow();
    }
}
