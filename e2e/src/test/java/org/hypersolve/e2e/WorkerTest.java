package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.PAPER;
import static org.hypersolve.e2e.App.link;

import com.microsoft.playwright.FrameLocator;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page while its solver is slow, stuck, crashed or missing. See faulty-runtime.js. */
class WorkerTest extends BrowserTest {
    private static final String CRASHES = "y'' = 666y";
    private static final String NEVER_ENDS = "y'' = 777y";
    private static final String NEEDS_A_MINUTE = "x(1-x)y'' + (1-2x)y' - 222y/888 = 0";
    private static final String WASM = "solver/hypersolve.wasm";
    private static final String RUNTIME = WASM + "-runtime.js";

    private StaticHost host;

    @BeforeEach
    void startHost() throws IOException {
        host = new StaticHost(Built.SITE);
        host.put("solver/real-runtime.js", host.original(RUNTIME));
        host.put(RUNTIME, StaticHost.resource("faulty-runtime.js"));
    }

    @AfterEach
    void stopHost() {
        host.close();
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() {
        App app = open(host.url() + link(NEVER_ENDS));
        assertThat(app.at("#progress")).containsText("Searching without end");
        app.button("Cancel").click();
        assertThat(app.at("#result")).containsText("cancelled");
        assertThat(app.at("#progress")).isHidden();
        assertThat(app.button("Try again")).isFocused();
        assertThat(app.input()).hasValue(NEVER_ENDS);

        app.solve(PAPER).solved();
    }

    @Test
    void typingDropsStaleWork() {
        App app = open(host.url() + link(NEVER_ENDS));
        assertThat(app.at("#progress")).containsText("Searching without end");
        app.input().fill(PAPER);
        app.solved();
        assertThat(app.at("#solutions")).containsText("2F1");
        // The stuck worker must not spin on.
        app.page().waitForCondition(() -> app.page().workers().size() == 1);
    }

    @Test
    void anEmbedThatIsStuckDoesNotHoldUpTheOthers() {
        String frame = "<iframe width=800 height=400 src=\"embed.html%s\"></iframe>";
        host.put("two.html", frame.formatted(link(NEVER_ENDS)) + frame.formatted(""));
        App app = open(host.url() + "two.html");
        assertThat(app.at("iframe").first().contentFrame().locator("#progress")).containsText("Searching without end");
        FrameLocator other = app.at("iframe").last().contentFrame();
        other.locator("#equation").fill(PAPER);
        assertThat(other.locator("#solutions")).containsText("2F1");
    }

    @Test
    void aTimeoutOffersALongerSearch() {
        App app = open(host.url() + link(NEEDS_A_MINUTE)).awaits("timeout");
        app.button("Search for up to 1 minute").click();
        app.solved();
    }

    @Test
    void aCrashedWorkerIsReplacedAndTheInputKept() {
        App app = open(host.url() + link(CRASHES));
        assertThat(app.at("#result")).containsText("stopped unexpectedly");
        assertThat(app.input()).hasValue(CRASHES);

        app.solve(PAPER).solved();
    }

    @Test
    void theInputWorksBeforeTheSolverHasLoaded() throws IOException {
        Runnable deliver = host.hold(WASM);
        App app = open(host.url()).solve(PAPER);
        assertThat(app.at("#progress")).containsText("Loading the solver");
        deliver.run();
        app.solved();
    }

    @Test
    void aLinkThatWasSolvedBeforeNeedsNoSolverUntilTheHistoryIsCleared() throws IOException {
        App app = open(host.url() + link(PAPER)).solved();
        Runnable deliver = host.hold(WASM);
        app.page().reload();
        assertThat(app.solved().at("#solutions")).containsText("2F1");
        assertThat(app.at("#preview")).containsText("20x−5");
        deliver.run();
        assertThat(app.copy("Maple")).contains("hypergeom(");

        app.follow("History");
        app.button("Clear the history").click();
        assertThat(app.page().evaluate("JSON.stringify(localStorage)"))
                .asString()
                .doesNotContain("147");
    }

    @Test
    void anotherSolversAnswersAreNotShown() throws IOException {
        App app = open(host.url() + link(PAPER)).solved();
        host.put("index.html", host.original("index.html").replace("data-solver=\"", "data-solver=\"next"));
        host.hold(WASM);
        app.page().reload();
        assertThat(app.at("#progress")).containsText("Loading the solver");
        assertThat(app.at("#progress")).isVisible();
        assertThat(app.at("#result")).isHidden();
    }

    @Test
    void fallsBackOnJavaScript() {
        host.put(WASM, "not WebAssembly");
        App app = open(host.url() + link(PAPER)).solved();
        assertThat(app.at("html")).hasAttribute("data-build", "js");
    }

    @Test
    void aSolverThatCannotBeLoadedIsReportedAndTriedAgain() {
        host.put(WASM, "");
        host.put("solver/hypersolve.js", "");
        App app = open(host.url() + link(PAPER));
        assertThat(app.at("#result")).containsText("could not be loaded");

        host.restore(WASM);
        app.button("Try again").click();
        app.solved();
    }
}
