package org.hypersolve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a reader waits for, timed inside the page by stopwatch.js, for several releases in turn. */
final class PageTimes {
    static final List<String> MEASURES = List.of(
            "return visit by a new link, ms",
            "return visit by a link seen before, ms",
            "an edit, ms",
            "a page with 12 embeds, ms",
            "bytes before the first answer");

    private static final int EMBEDS = 12;
    private static final int EDITS = 9;
    private static final int RETURNS = 3;

    /** Long enough for the graph and the offline copy, so that one measurement does not slow the next. */
    private static final int REST_MILLIS = 1000;

    private static final String EQUATION = "147x(x-1)(x+1)y'' + (266x^2-42x-98)y' + (20x-5)y = 0";

    private final Browser browser;
    private final String stopwatch = BrowserBuilds.resource("stopwatch.js");

    private PageTimes(Browser browser) throws IOException {
        this.browser = browser;
    }

    /** For each jar, the median of each of {@link #MEASURES}. The jars take turns, so that the host's load hits all. */
    static List<double[]> measure(List<Path> jars, int rounds) throws IOException {
        List<ServerProcess> servers = new ArrayList<>();
        double[][][] samples = new double[jars.size()][rounds][];
        try (Scratch scratch = Scratch.create();
                Playwright playwright = Chromium.playwright()) {
            PageTimes times = new PageTimes(Chromium.launch(playwright));
            for (Path jar : jars) {
                servers.add(ServerProcess.start(jar, scratch.folder(), Map.of(), "--database", servers.size() + ".db"));
            }
            for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < jars.size(); i++) {
                    samples[i][round] = times.round(servers.get(i).url());
                }
            }
        } finally {
            servers.forEach(ServerProcess::close);
        }
        return Arrays.stream(samples).map(PageTimes::medians).toList();
    }

    private static double[] medians(double[][] rounds) {
        return IntStream.range(0, MEASURES.size())
                .mapToDouble(k -> Tables.quantile(
                        Arrays.stream(rounds).mapToDouble(round -> round[k]).toArray(), 0.5))
                .toArray();
    }

    private double[] round(String site) throws IOException {
        double bytes = firstVisit(site);
        double byNewLink;
        double bySeenLink;
        double editing;
        try (BrowserContext profile = newProfile(900)) {
            Page first = profile.newPage();
            first.navigate(site);
            first.locator("#offline").waitFor();
            first.close();
            byNewLink = returnVisits(profile, site, true);
            bySeenLink = returnVisits(profile, site, false);
            editing = edits(profile.newPage(), site);
        }
        return new double[] {byNewLink, bySeenLink, editing, embeds(site), bytes};
    }

    private double firstVisit(String site) throws IOException {
        try (Wiretap tap = new Wiretap(site);
                BrowserContext profile = newProfile(900)) {
            open(profile.newPage(), tap.url());
            return tap.bytes();
        }
    }

    /** The link is new to the page if its storage, where it keeps answers, was cleared after the visit before. */
    private static double returnVisits(BrowserContext profile, String site, boolean isNew) {
        double[] millis = new double[RETURNS];
        for (int i = 0; i < RETURNS; i++) {
            try (Page page = profile.newPage()) {
                page.waitForTimeout(REST_MILLIS);
                millis[i] = open(page, site);
                page.waitForTimeout(REST_MILLIS / 4.0);
                if (isNew && i < RETURNS - 1) {
                    page.evaluate("localStorage.clear()");
                }
            }
        }
        return Tables.quantile(millis, 0.5);
    }

    private static double open(Page page, String site) {
        page.navigate(site + link(EQUATION));
        return number(page.evaluate("async () => (await firstAnswer) - performance.timeOrigin"));
    }

    private static double edits(Page page, String site) {
        open(page, site);
        double[] millis = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            page.waitForTimeout(REST_MILLIS / 2.0);
            millis[i] = number(page.evaluate("""
                    async (text) => {
                      const input = Object.assign(document.querySelector("#equation"), { value: text });
                      const [start, answered] = [performance.timeOrigin + performance.now(), nextAnswer()];
                      input.dispatchEvent(new InputEvent("input", { inputType: "insertText", bubbles: true }));
                      return (await answered) - start;
                    }""", gauss(i)));
        }
        return Tables.quantile(millis, 0.5);
    }

    /** A first visit to a page of another site, in a window that shows every frame. */
    private double embeds(String site) throws IOException {
        byte[] course = IntStream.range(0, EMBEDS)
                .mapToObj(i -> "<iframe width=1000 height=400 src=\"%sembed.html%s\"></iframe>"
                        .formatted(site, link(gauss(i))))
                .collect(Collectors.joining("", "<!doctype html>", ""))
                .getBytes(UTF_8);
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, course.length);
                exchange.getResponseBody().write(course);
            }
        });
        host.start();
        try (BrowserContext profile = newProfile(EMBEDS * 420)) {
            Page page = profile.newPage();
            page.navigate("http://localhost:" + host.getAddress().getPort() + "/");
            return number(page.evaluate("""
                    async (count) => {
                      while (answersOfFrames.length < count) await new Promise((next) => setTimeout(next, 100));
                      return Math.max(...answersOfFrames) - performance.timeOrigin;
                    }""", EMBEDS));
        } finally {
            host.stop(0);
        }
    }

    private BrowserContext newProfile(int height) {
        BrowserContext profile = browser.newContext(new Browser.NewContextOptions().setViewportSize(1100, height));
        profile.setDefaultTimeout(180_000);
        profile.addInitScript(stopwatch);
        return profile;
    }

    /** Equations that differ, with answers in 2F1. */
    private static String gauss(int number) {
        return "x(1-x)y'' + (1/3 - 2x)y' - %d y/%d = 0".formatted(number + 1, (number + 2) * (number + 2));
    }

    private static String link(String text) {
        return "#eq=" + URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static double number(@Nullable Object value) {
        return ((Number) Objects.requireNonNull(value)).doubleValue();
    }
}
