package org.hypersolve.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts the Chromium that HYPERSOLVE_CHROMIUM names, else one from PATH, else Playwright's own. */
public final class Chromium {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");

    private Chromium() {}

    /** Playwright, without its download of every browser. */
    public static Playwright playwright() {
        return Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    }

    public static Browser launch(Playwright playwright, String... flags) {
        List<String> all = new ArrayList<>(List.of("--disable-gpu", "--disable-quic"));
        all.addAll(List.of(flags));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setArgs(all);
        Programs.find("HYPERSOLVE_CHROMIUM", NAMES).ifPresent(options::setExecutablePath);
        return playwright.chromium().launch(options);
    }
}
