package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.ELLIPTIC;
import static org.hypersolve.e2e.App.FRANEL;
import static org.hypersolve.e2e.App.LEGENDRE;
import static org.hypersolve.e2e.App.PAPER;
import static org.hypersolve.e2e.App.link;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The embedded view, on a page of another origin that has its own MathJax and hostile styles. See course.html. */
class EmbeddingTest extends BrowserTest {
    private static final String BLOCK_STORAGE = """
            for (const [owner, name] of [[window, "localStorage"], [window, "sessionStorage"], [window, "indexedDB"],
                [window, "caches"], [navigator, "serviceWorker"], [window, "BroadcastChannel"]]) {
              const get = () => { throw new DOMException("Blocked", "SecurityError"); };
              Object.defineProperty(owner, name, { get, configurable: true });
            }""";

    @Test
    void theDialogsSnippetsWorkSideBySideWithStorageBlocked() throws IOException {
        App teacher = open(site() + link(LEGENDRE) + "&set=n%3D2").solved();
        teacher.button("Embed").click();
        assertThat(teacher.page().frameLocator(".sample iframe").locator("#result"))
                .hasAttribute("data-status", "solved");
        String plainFrame = teacher.copy("Copy the snippet");
        teacher.labelled("Editable").uncheck();
        teacher.labelled("Steps").uncheck();
        teacher.at("dialog").getByLabel("Theme").selectOption("dark");
        teacher.at("dialog").getByLabel("Form").selectOption("element");
        String fixedElement = teacher.copy("Copy the snippet");
        String exercise = "<hyper-solve id=exercise equation=\"%s\" solve=false></hyper-solve>".formatted(PAPER);

        try (StaticHost course = new StaticHost(Built.SITE)) {
            Page page = visit(course, plainFrame + fixedElement + exercise);
            assertThat(page.locator("#lecture mjx-container")).hasCount(1);

            FrameLocator plain = page.frameLocator("body > iframe");
            assertThat(plain.locator("#scope")).hasText("For n = 2:");
            assertThat(plain.locator("#derivation")).isVisible();
            plain.locator("#equation").fill(ELLIPTIC);
            assertThat(plain.locator("#solutions")).containsText("K(x)");
            assertThat(plain.locator("#solutions")).not().containsText("clash");
            App full = new App(page.waitForPopup(
                    () -> plain.getByText("Open in Hypersolve").click()));
            assertThat(full.solved().input()).hasValue(ELLIPTIC);
            full.page().close();

            FrameLocator fixed = page.frameLocator("hyper-solve:not(#exercise) iframe");
            fixed.getByLabel("Value of n").fill("3");
            assertThat(fixed.locator("#scope")).hasText("For n = 3:");
            assertThat(fixed.locator("#plot .curve").first()).isVisible();
            assertThat(fixed.locator("#equation")).isHidden();
            assertThat(fixed.locator("#derivation")).hasCount(0);
            assertThat(fixed.locator("body")).hasCSS("color", "rgb(230, 226, 217)");

            page.locator("#exercise").scrollIntoViewIfNeeded();
            FrameLocator waiting = page.frameLocator("#exercise iframe");
            assertThat(waiting.locator("#preview")).containsText("147x");
            assertThat(waiting.locator("#result")).isHidden();
            waiting.locator("#solve").click();
            assertThat(waiting.locator("#result")).hasAttribute("data-status", "solved");
        }
    }

    @Test
    void theElementFollowsItsContentAndItsAttributes() throws IOException {
        String embed = "<script src=%shyper-solve.js></script><hyper-solve equation=\"%s\" plot=false></hyper-solve>"
                .formatted(site(), PAPER);
        try (StaticHost course = new StaticHost(Built.SITE)) {
            Page page = visit(course, embed);
            Locator frame = page.locator("hyper-solve iframe");
            FrameLocator view = frame.contentFrame();
            view.locator("#derivation > summary").click();
            assertThat(view.locator("#derivation table").first()).isVisible();
            page.waitForCondition(() -> {
                double content = view.locator("html").boundingBox().height;
                return Math.abs(frame.boundingBox().height - content) <= 1;
            });
            assertThat(frame.boundingBox().height).isGreaterThan(600);
            assertThat((int) page.evaluate("ltiHeights.at(-1)")).isGreaterThan(600);

            page.locator("hyper-solve").evaluate("(element, text) => element.setAttribute('equation', text)", FRANEL);
            assertThat(view.locator("#oeis")).containsText("G.f.");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<hyper-solve class=one equation=\"y''=xy\" plot=false></hyper-solve>",
                "<div class=one><iframe src=\"SITEembed.html#eq=y''=xy&plot=false\"></iframe></div>"
            })
    void embedsShareOneSolverEvenWhenItsFrameGoes(String embed) throws IOException {
        String embeds = ("<script src=SITEhyper-solve.js></script>" + embed.repeat(3)).replace("SITE", site());
        try (StaticHost course = new StaticHost(Built.SITE)) {
            // Stretches the frames' patience, so that a slow machine does not make them start workers of their own.
            Page page = visit(course, embeds, """
                    const later = setTimeout;
                    window.setTimeout = (task, millis) => later(task, millis === 250 || millis === 2000 ? 30 * millis : millis);""");
            for (Locator frame : page.locator(".one iframe").all()) {
                assertThat(frame.contentFrame().locator("#solutions")).containsText("Ai");
            }
            assertThat(page.workers()).hasSize(1);

            for (int left = 3; left > 1; left--) {
                page.locator(".one").first().evaluate("element => element.remove()");
                FrameLocator last = page.locator(".one iframe").last().contentFrame();
                last.locator("#equation").fill("y'' = " + left * left + "y");
                assertThat(last.locator("#solutions")).containsText("e" + left + "x");
            }
        }
    }

    private Page visit(StaticHost course, String embeds) throws IOException {
        return visit(course, embeds, BLOCK_STORAGE);
    }

    private Page visit(StaticHost course, String embeds, String setUp) throws IOException {
        course.put("course.html", StaticHost.resource("course.html").replace("<!-- embeds -->", embeds));
        course.put("mathjax.js", StaticHost.resource("META-INF/resources/webjars/mathjax/3.2.2/es5/tex-svg.js"));
        App student = newTab(desktop().setServiceWorkers(ServiceWorkerPolicy.ALLOW));
        student.page().context().addInitScript(setUp);
        return student.go(course.url().replace("127.0.0.1", "localhost") + "course.html")
                .page();
    }
}
