package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.FRANEL;
import static org.hypersolve.e2e.App.HEUN;
import static org.hypersolve.e2e.App.LEGENDRE;
import static org.hypersolve.e2e.App.link;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** axe-core on every view, and the keyboard. */
class AccessibilityTest extends BrowserTest {
    private final List<String> violations = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"1100, LIGHT", "360, DARK"})
    void noViewHasAViolationOrScrollsSideways(int width, ColorScheme scheme) throws IOException {
        App app = newTab(desktop().setViewportSize(width, 800).setColorScheme(scheme));
        audit(app.go(site()), "first screen");
        audit(app.solve("y'' + ? = 0").awaits("invalid"), "error");
        assertThat(app.solve(HEUN).at("#series-solutions")).isVisible();
        audit(app, "no closed form");
        assertThat(app.solve(FRANEL).solved().at("#plot .curve").first()).isVisible();
        app.unfold("derivation");
        app.unfold("series");
        app.button("Limits").click();
        assertThat(app.at("#series-output .katex").first()).isVisible();
        audit(app, "answer");

        for (String dialog : List.of("Share", "Save", "Embed")) {
            app.button(dialog).click();
            audit(app, dialog);
            app.button("Close").click();
        }
        for (String view : List.of("Gallery", "History", "Help")) {
            app.follow(view);
            assertThat(app.at("#list-view li, #help-view:visible dt").first()).isVisible();
            audit(app, view);
        }
        audit(app.go(site() + "embed.html" + link(LEGENDRE)).solved(), "embedded view");
        assertThat(violations).isEmpty();
    }

    @Test
    void theKeyboardReachesTheAnswerAndItsDialogs() {
        App app = open(site());
        assertThat(app.input()).isFocused();
        app.page().keyboard().type("x(1-x)y'' + (1-2x)y'");
        app.page().keyboard().press("Shift+Enter");
        app.page().keyboard().type("= y/4\n");
        assertThat(app.solved().input()).hasValue("x(1-x)y'' + (1-2x)y'\n= y/4");
        assertThat(app.at("#announcement")).containsText("Solved");

        for (int i = 0; i < 30 && app.at("button:focus:text-is('Share')").count() == 0; i++) {
            app.page().keyboard().press("Tab");
        }
        app.page().keyboard().press("Enter");
        assertThat(app.button("Copy the link")).isFocused();
        app.page().keyboard().press("Escape");
        assertThat(app.button("Share")).isFocused();
    }

    @Test
    void theThemeFollowsTheSystemUntilTheUserChooses() {
        App app = newTab(desktop().setColorScheme(ColorScheme.DARK)).go(site());
        assertThat(app.at("body")).hasCSS("background-color", "rgb(25, 26, 29)");
        app.button("Dark theme").click();
        app.page().reload();
        assertThat(app.at("body")).hasCSS("background-color", "rgb(251, 249, 244)");
    }

    private void audit(App app, String view) throws IOException {
        assertThat(app.at("[aria-busy]:visible")).hasCount(0);
        // AxeBuilder would load axe anew for each view, which takes longer than the audit.
        if (app.page().evaluate("typeof axe").equals("undefined")) {
            app.page().evaluate(AxeBuilder.getAxeScript());
        }
        // The frame in the dialog is the embedded view, which is audited on its own. Formulas are most of a page's
        // elements, and are all made alike, so the first stands for them.
        List<?> found = (List<?>) app.page().evaluate("""
                async () => {
                  const exclude = [...document.querySelectorAll(".katex")].slice(1);
                  const { violations } = await axe.run({ exclude }, { iframes: false, resultTypes: ["violations"] });
                  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
                }""");
        found.forEach(violation -> violations.add(view + ": " + violation));
        if (app.page()
                .evaluate("document.documentElement.scrollWidth > innerWidth")
                .equals(true)) {
            violations.add(view + ": scrolls sideways");
        }
    }
}
