package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URLEncoder;

/** A tab with the app in it, in a user's terms. */
record App(Page page) {
    static final String PAPER = "147x(x-1)(x+1)y'' + (266x^2-42x-98)y' + (20x-5)y = 0";
    static final String ELLIPTIC = "x(1-x)y'' + (1-2x)y' - y/4 = 0";
    static final String LEGENDRE = "(1-x^2)y'' - 2xy' + n(n+1)y = 0";
    static final String HEUN = "x(x-1)(x-3)y'' + (3x^2-8x+3)y' + (x-2)y = 0";
    static final String FRANEL = "(n+1)^2 a(n+1) = (7n^2+7n+2) a(n) + 8n^2 a(n-1), a(0)=1, a(1)=2";

    /** Text that would show if it were taken for HTML or TeX. */
    static final String MARKUP = "<b id=\"markup\">&amp;</b> $x^2$ \\(\\alpha\\)";

    static String link(String text) {
        return "#eq=" + URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    App go(String url) {
        page.navigate(url);
        return this;
    }

    Locator at(String selector) {
        return page.locator(selector);
    }

    Locator input() {
        return at("#equation");
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .click();
    }

    App solve(String text) {
        input().fill(text);
        input().press("Enter");
        return this;
    }

    App awaits(String status) {
        assertThat(at("#result")).hasAttribute("data-status", status);
        return this;
    }

    App solved() {
        return awaits("solved");
    }

    /** Waits until the open panels have been drawn, and their formulas broken into lines. */
    void settles() {
        page.evaluate("""
                async () => {
                  for (const next of [requestAnimationFrame, requestIdleCallback, requestAnimationFrame, setTimeout])
                    await new Promise((resolve) => next(resolve));
                }""");
    }

    /** Presses a copy button, and returns what is on the clipboard. */
    String copy(String name) {
        return copy(button(name));
    }

    String copy(Locator button) {
        page.evaluate("navigator.clipboard.writeText('')");
        button.click();
        page.waitForCondition(() -> !clipboard().isEmpty());
        return clipboard();
    }

    private String clipboard() {
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    void unfold(String panel) {
        at("#" + panel + " > summary").click();
    }
}
