package org.hypersolve.gallery;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An hourly allowance for each client address, refilled evenly. */
final class RateLimit {
    private static final Duration PERIOD = Duration.ofHours(1);
    private static final int MAX_CLIENTS = 100_000;

    private final LoadingCache<String, Bucket> buckets;
    private final String what;
    private final boolean behindProxy;

    /** @param what the things counted, in the plural */
    RateLimit(int perHour, String what, boolean behindProxy) {
        this.buckets = Caffeine.newBuilder()
                .maximumSize(MAX_CLIENTS)
                .expireAfterAccess(PERIOD)
                .build(client -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(perHour).refillGreedy(perHour, PERIOD))
                        .build());
        this.what = what;
        this.behindProxy = behindProxy;
    }

    /** Uses up one of the allowance, or answers 429. */
    void take(Context request) {
        Bucket bucket = buckets.get(client(request));
        if (!bucket.tryConsume(1)) {
            throw refusal(request, bucket);
        }
    }

    /** Answers 429 if nothing is left of the allowance. */
    void requireSome(Context request) {
        Bucket bucket = buckets.get(client(request));
        if (bucket.getAvailableTokens() < 1) {
            throw refusal(request, bucket);
        }
    }

    private HttpResponseException refusal(Context request, Bucket bucket) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(
                        bucket.estimateAbilityToConsume(1).getNanosToWaitForRefill())
                + 1;
        request.header(Header.RETRY_AFTER, Long.toString(seconds));
        return new HttpResponseException(
                429, "Too many " + what + " from this address. Try again in " + seconds + " s.");
    }

    private String client(Context request) {
        List<String> forwarded = Collections.list(request.req().getHeaders(Header.X_FORWARDED_FOR));
        if (!behindProxy || forwarded.isEmpty()) {
            return network(request.req().getRemoteAddr());
        }
        // The proxy appends the last entry; the client can forge the others.
        String last = forwarded.get(forwarded.size() - 1);
        return network(last.substring(last.lastIndexOf(',') + 1).strip());
    }

    /** An IPv4 address, or the /64 network of an IPv6 address, since one host has all of that. */
    static String network(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets, a text is parsed as a literal and never looked up.
            InetAddress parsed = InetAddress.getByName(
                    address.startsWith("[") ? address.substring(0, address.indexOf(']') + 1) : "[" + address + "]");
            byte[] bytes = parsed.getAddress();
            return bytes.length == 4 ? parsed.getHostAddress() : HexFormat.of().formatHex(bytes, 0, 8);
        } catch (UnknownHostException e) {
            return address.substring(0, address.lastIndexOf(':')); // an IPv4 address with a port
        }
    }
}
