package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.ELLIPTIC;
import static org.hypersolve.e2e.App.HEUN;
import static org.hypersolve.e2e.App.LEGENDRE;
import static org.hypersolve.e2e.App.link;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the page makes of each kind of result other than a plain basis. */
class KindsOfAnswerTest extends BrowserTest {
    @Test
    void aNoteSaysWhichReadingWasTakenAndTheLinkKeepsTheOther() {
        App app = open(site() + link("y' = i y")).solved();
        assertThat(app.at(".reading .notes")).containsText("imaginary unit");
        app.page().getByLabel("i is").selectOption("parameter");
        assertThat(app.at("#scope")).hasText("For generic values of i:");
        assertThat(open(app.page().url()).solved().labelled("Value of i")).isVisible();
    }

    @Test
    void aSystemHasComponentsAndAPhasePortrait() {
        App app = open(site() + link("x' = y, y' = -x, x(0) = 1, y(0) = 0")).solved();
        assertThat(app.at("#particular .display-math")).containsText(new String[] {"x(t)=cos", "y(t)=−sin"});
        assertThat(app.at("#plot .curve")).hasCount(2);
        assertThat(app.at("#portrait .chosen")).isVisible();
        app.labelled("with the basis").check();
        assertThat(app.at("#plot .curve")).hasCount(3);

        app.solve("x' = y, y' = -t x");
        assertThat(app.at("#general")).containsText("Ai");
        assertThat(app.at("#portrait")).isHidden();
    }

    @Test
    void classicalNamesLeadAndOneControlSwitches() {
        App app = open(site() + link(LEGENDRE)).solved();
        assertThat(app.copy("Mathematica")).contains("LegendreP");
        app.button("Write it in hypergeometric form").click();
        assertThat(app.button("Write it with classical names")).isFocused();
        assertThat(app.at("#solutions")).containsText("2F1");
        assertThat(app.copy("Mathematica")).contains("Hypergeometric2F1").doesNotContain("LegendreP");
    }

    @Test
    void theGraphDrawsTheBasisThatIsShown() {
        App app = open(site() + link(ELLIPTIC)).solved();
        app.labelled("Plot from").fill("0");
        app.labelled("Plot to").fill("1e-9");
        assertFirstCurveIs(app, "1.5708");
        app.button("Write it in hypergeometric form").click();
        assertFirstCurveIs(app, "1");
    }

    private static void assertFirstCurveIs(App app, String value) {
        app.page().waitForCondition(() -> {
            app.at("#plot .canvas").hover();
            return app.at("#plot .readout").first().textContent().equals("≈ " + value);
        });
    }

    @Test
    void heunFunctionsAreCalledNoClosedFormAndAreDrawn() {
        App app = open(site() + link(HEUN));
        assertThat(app.at("#representation")).containsText("defined by this very kind of equation");
        assertThat(app.copy("Mathematica")).contains("HeunG[");
        assertThat(app.at("#plot .curve").first()).isVisible();
    }

    @Test
    void aSpectrumHasItsEigenvaluesAndTheirRange() {
        App app = open(site() + link("y'' + λ y = 0, y(0) = 0, y(pi) = 0")).solved();
        assertThat(app.at("#spectrum")).containsText(Pattern.compile("λn=n2.*sin.*for n.*=1,"));
        app.settles();
        assertThat(app.at("#plot")).isHidden();

        app.solve("y'' + λ y = 0, y(0) = 0, y'(1) + y(1) = 0");
        assertThat(app.at("#eigenvalues li").first()).containsText("4.11585");
        app.labelled("Digits").fill("4");
        assertThat(app.at("#eigenvalues .digits").first()).hasText("4.116");
    }

    @Test
    void conditionsThatLeaveAConstantFreeGiveAFamily() {
        App app = open(site() + link("y'' + y = 1, y(0) = 0, y(2pi) = 0")).solved();
        assertThat(app.at("#particular")).containsText(Pattern.compile("C1.*sin.*cos"));
    }

    @Test
    void aSequenceHasItsTermItsRescaledSeriesAndItsPolynomial() {
        App app = open(site() + link("1, 0, 1, 2, 9, 44, 265, 1854, 14833"));
        assertThat(app.at("#result .lead").first()).hasId("rescaled");
        assertThat(app.at("#rescaled-oeis")).containsText("E.g.f.");
        assertThat(app.at("#next")).containsText("133496, 1334961");
        app.settles();
        assertThat(app.at("#plot")).isHidden();

        app.solve("a(n) = 2a(n-1) + 1, a(0) = 0");
        assertThat(app.at("#term")).containsText("2n−1");

        app.solve("1, 1, 4, 22, 140, 969, 7084, 53820, 420732, 3362260, 27343888, 225568798");
        assertThat(app.at("#particular")).containsText("the root that starts");
    }

    @Test
    void aNumberHasAsManyDigitsAsAreAskedFor() {
        App app = open(site() + link("y' = y, y(0) = 1, y(1) = ?"));
        assertThat(app.at("#values .digits")).hasText("2.71828182845905");
        app.labelled("Digits").fill("30");
        assertThat(app.at("#values .digits")).hasText("2.71828182845904523536028747135");
        app.labelled("Digits").fill("10001");
        assertThat(app.at("#digits")).containsText("1 to 10,000");
    }

    @Test
    void aClickOnSingularitiesGivesTheirMatrices() {
        App app = open(site() + link(ELLIPTIC)).solved();
        app.at("#plane .target").first().click();
        assertThat(app.at("#monodromy-output")).containsText("Monodromy about x = 0");
        assertThat(app.at("#monodromy .matrix td")).hasCount(4);
        app.at("#plane .target").nth(1).click();
        // The logarithm of 16, over pi.
        assertThat(app.at("#monodromy .matrix")).containsText("0.8825424006");
    }
}
