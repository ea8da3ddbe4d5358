package org.hypersolve.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hypersolve.bench.Chromium;
import org.hypersolve.bench.Scratch;
import org.hypersolve.bench.ServerProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * One browser and one server for all tests of the page, and a fresh profile for each. Any uncaught error or breach of
 * the content security policy fails the test.
 */
@ExtendWith(BrowserTest.OncePerRun.class)
abstract class BrowserTest {
    static final String OPERATOR_TOKEN = "an-operator-token-for-these-tests";

    /** Only a failing test waits this long, so it can be generous to a slow machine. */
    static final int PATIENCE_MILLIS = 1000 * Integer.getInteger("hypersolve.patience", 60);

    /**
     * Each window would load its address bar's popups as web pages, which takes longer than most tests. This replaces
     * Playwright's list of features, so all but the first line repeats what the tests need of that.
     */
    private static final String PLAIN_WINDOWS =
            "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,"
                    + "DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding,MediaRouter,DialMediaRouteProvider,Translate,"
                    + "OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,LensOverlay,GlobalMediaControls";

    private static Shared shared;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    @BeforeAll
    static void share(Shared run) {
        shared = run;
    }

    @AfterEach
    void closeProfiles() {
        contexts.forEach(BrowserContext::close);
        assertThat(faults).isEmpty();
    }

    /** The address of the real server. */
    static String site() {
        return shared.server.url();
    }

    /** A desktop window without a service worker, whose installation would only slow most tests. */
    static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions()
                .setViewportSize(1100, 900)
                .setPermissions(List.of("clipboard-read", "clipboard-write"))
                .setServiceWorkers(ServiceWorkerPolicy.BLOCK);
    }

    App newTab(Browser.NewContextOptions options) {
        BrowserContext context = shared.browser.newContext(options);
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MILLIS);
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return new App(context.newPage());
    }

    App open(String url) {
        return newTab(desktop()).go(url);
    }

    /** JUnit closes this after the last test. */
    static final class Shared implements AutoCloseable {
        private final Scratch scratch = Scratch.create();
        private final ServerProcess server = ServerProcess.start(
                Built.JAR,
                scratch.folder(),
                Map.of("HYPERSOLVE_OPERATOR_TOKEN", OPERATOR_TOKEN),
                "--site",
                Built.SITE.toString());
        private final Playwright playwright = Chromium.playwright();
        private final Browser browser = Chromium.launch(playwright, PLAIN_WINDOWS);

        Shared() throws IOException {
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        }

        @Override
        public void close() throws IOException {
            playwright.close();
            server.close();
            scratch.close();
        }
    }

    static final class OncePerRun implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Shared.class;
        }

        @Override
        public Shared resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Shared.class);
        }
    }
}
