package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.PAPER;
import static org.hypersolve.e2e.App.link;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hypersolve.bench.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The app in an installed Firefox, which firefox.html drives. */
class FirefoxTest {
    /** Keeps Firefox from calling its own services. */
    private static final String PREFERENCES = """
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("datareporting.policy.dataSubmissionEnabled", false);
            user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
            user_pref("app.normandy.enabled", false);
            user_pref("browser.region.network.url", "");
            user_pref("browser.newtabpage.enabled", false);
            user_pref("dom.push.connection.enabled", false);
            user_pref("termsofuse.bypassNotification", true);
            """;

    @Test
    void solvesTypesetsPlotsAndInstallsOnBothBuilds(@TempDir Path profile) throws IOException, InterruptedException {
        Optional<Path> firefox = Programs.find("HYPERSOLVE_FIREFOX", List.of("firefox-esr", "firefox"));
        assumeTrue(firefox.isPresent(), "Firefox is not installed");
        Files.writeString(profile.resolve("user.js"), PREFERENCES);

        try (StaticHost host = new StaticHost(Built.SITE)) {
            host.put("firefox.html", StaticHost.resource("firefox.html"));
            String url = host.url() + "firefox.html" + link(PAPER).replace("eq=", "");
            ProcessBuilder builder = new ProcessBuilder(
                    firefox.get().toString(), "--headless", "--no-remote", "--profile", profile.toString(), url);
            builder.environment().put("MOZ_REMOTE_SETTINGS_DEVTOOLS", "1"); // or the setting for that server is ignored
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                assertThat(report(host, process)).contains("report/wasm: solved, 2 typeset; js: solved, 2 typeset");
            } finally {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly().waitFor();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private static Optional<String> report(StaticHost host, Process firefox) throws InterruptedException {
        Optional<String> report = Optional.empty();
        for (int tenths = 0; tenths < 2400 && report.isEmpty() && firefox.isAlive(); tenths++) {
            Thread.sleep(100);
            report = host.requested().stream()
                    .filter(path -> path.startsWith("report/"))
                    .findFirst();
        }
        return report;
    }
}
