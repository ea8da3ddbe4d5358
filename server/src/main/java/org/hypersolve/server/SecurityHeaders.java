package org.hypersolve.server;

import io.javalin.http.Context;
import io.javalin.http.Header;

/** The headers of every response. */
final class SecurityHeaders {
    private static final String POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'";

    private SecurityHeaders() {}

    static void add(Context request) {
        request.header(Header.CONTENT_SECURITY_POLICY, policy(request.path()))
                .header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff")
                .header(Header.REFERRER_POLICY, "no-referrer");
    }

    private static String policy(String path) {
        return POLICY
                + switch (path) {
                    // Any site may frame the embedded view.
                    case "/embed.html" -> "; script-src 'self'";
                    // TeaVM's Wasm loader builds functions from text. A worker has its own policy, and no DOM.
                    case "/worker.js" -> "; script-src 'self' 'unsafe-eval'";
                    default -> "; script-src 'self'; frame-ancestors 'self'";
                };
    }
}
