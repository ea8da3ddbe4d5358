package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.ELLIPTIC;
import static org.hypersolve.e2e.App.FRANEL;
import static org.hypersolve.e2e.App.HEUN;
import static org.hypersolve.e2e.App.LEGENDRE;
import static org.hypersolve.e2e.App.MARKUP;
import static org.hypersolve.e2e.App.PAPER;
import static org.hypersolve.e2e.App.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From typing to the answer and its details. */
class WorkbenchTest extends BrowserTest {
    @ParameterizedTest
    @CsvSource({"'', wasm", "?build=js, js"})
    void solvesThePapersExampleAsItIsTyped(String query, String build) {
        App app = open(site() + query);
        app.input().pressSequentially(PAPER);
        assertThat(app.at("#preview")).containsText("20x−5");
        app.solved();

        assertThat(app.at("html")).hasAttribute("data-build", build);
        assertThat(app.at("#solutions .display-math:has(math)")).containsText(new String[] {"2F1", "2F1"});
        assertThat(app.at(".checked")).hasText("Checked exactly");
    }

    @Test
    void everyExampleOnTheFirstScreenAndInTheHelpIsSolved() {
        App app = open(site() + "#help");
        assertThat(app.at("#help-view a").first()).isVisible();
        List<Locator> examples = app.at(".examples a, #help-view a").all();
        assertThat(examples).hasSizeGreaterThan(10);
        for (Locator example : examples) {
            app.go(site() + example.getAttribute("href"));
            assertThat(app.at("#result[data-status]")).isVisible();
            assertThat(app.at("#result").getAttribute("data-status"))
                    .as(example.textContent())
                    .isEqualTo("solved");
        }
    }

    @Test
    void underlinesAnErrorInPlaceAndRecovers() {
        App app = open(site()).solve("y'' + x ? y = 0").awaits("invalid");
        assertThat(app.at(".mirror mark")).hasText("?");
        assertThat(app.input()).hasAttribute("aria-invalid", "true");

        app.button("Go to the place").click();
        app.page().keyboard().type("*");
        app.solved();
        assertThat(app.input()).hasValue("y'' + x * y = 0");
        assertThat(app.at(".mirror mark")).hasCount(0);
    }

    @Test
    void typedMarkupStaysText() {
        App app = open(site() + link(MARKUP)).awaits("invalid");
        assertThat(app.input()).hasValue(MARKUP);
        assertThat(app.at("#markup, #result math")).hasCount(0);
    }

    @Test
    void saysWhatIsOutOfScope() {
        App app = open(site() + link("y'' + y^2 = 0")).awaits("unsupported");
        assertThat(app.at("#message")).containsText("linear");
    }

    @Test
    void withoutAClosedFormGivesTheNameTheSingularitiesAndSeries() {
        App app = open(site() + link(HEUN));
        assertThat(app.at("#result")).hasAttribute("data-status", Pattern.compile("not-found|impossible"));
        assertThat(app.at("#name")).containsText("Heun");
        assertThat(app.at("#series-solutions")).containsText("not closed forms");
        assertThat(app.at("#series-solutions .display-math")).hasCount(2);
        assertThat(app.at("#plane .canvas .marker")).hasCount(4);
        assertThat(app.at(".checked")).hasCount(0);

        app.solve("(x^3-2)y'' + 6y = 6");
        assertThat(app.at("#series-solutions")).containsText("without its right-hand side");
    }

    @Test
    void showsTheDerivationThePicturesAndSeriesOnDemand() {
        App app = open(site() + link(ELLIPTIC)).solved();
        assertThat(app.at("#derivation table")).hasCount(0);
        app.unfold("derivation");
        assertThat(app.at("#derivation table").first()).containsText("logarithmic");
        assertThat(app.at("#plane .canvas .kind-logarithmic")).hasCount(3);

        app.labelled("Plot from").fill("-3");
        app.labelled("Plot to").fill("5/2");
        assertThat(app.labelled("Graph of the solutions from −3 to 2.5")).isVisible();
        assertThat(app.at("#plot .curve:not(.imaginary)")).hasCount(2);
        assertThat(app.at("#plot .curve.imaginary").first()).isVisible();
        app.labelled("Plot to").fill("-4");
        assertThat(app.at("#plot")).containsText("the smaller one first");

        app.unfold("series");
        assertThat(app.copy("Copy the series")).contains("1 + x/4 + 9x^2/64");
        app.page().getByLabel("Point").fill("1/2");
        assertThat(app.at("#series-output > p").first()).containsText("x=12");
    }

    @Test
    void copiesEachSyntax() {
        App app = open(site() + link(PAPER)).solved();
        assertThat(app.copy("LaTeX")).contains("F_").contains("frac");
        assertThat(app.copy("Maple")).containsIgnoringWhitespaces("hypergeom([5/42, 11/42], [2/3]");
        assertThat(app.copy("Mathematica")).containsIgnoringWhitespaces("Hypergeometric2F1[5/42, 11/42, 2/3");
        assertThat(app.copy("SymPy")).contains("hyper([");
        assertThat(app.copy("Sage")).contains("hypergeometric([");
        assertThat(app.copy("Maxima")).containsIgnoringWhitespaces("hypergeometric([5/42, 11/42], [2/3]");
        assertThat(app.copy("PARI/GP")).containsIgnoringWhitespaces("hypergeom([5/42, 11/42], [2/3]");

        app.solve("y'' + 4y = 4");
        assertThat(app.at("#general")).containsText("cos");
        app.labelled("only the general solution").check();
        assertThat(app.copy("SymPy")).matches("C_?1\\*cos\\(2\\*x\\) ?\\+ ?C_?2\\*sin\\(2\\*x\\) ?\\+ ?1");
    }

    @Test
    void aParameterHasAFieldAndASlider() {
        App app = open(site() + link(LEGENDRE)).solved();
        assertThat(app.at(".choices")).containsText("Parameter: n");
        assertThat(app.at("#plot")).containsText("Set n to see the graph");

        app.labelled("Value of n").fill("2");
        assertThat(app.at("#scope")).hasText("For n = 2:");
        app.button("Write it in hypergeometric form").click();
        assertThat(app.at("#solutions")).containsText("3x2");
        Locator curve = app.at("#plot .curve").first();
        String before = curve.getAttribute("d");

        app.labelled("Slider for n").press("ArrowRight");
        assertThat(app.labelled("Value of n")).hasValue("2.25");
        assertThat(curve).not().hasAttribute("d", before);
        assertThat(app.labelled("Slider for n")).isFocused();

        app.labelled("Make n symbolic again").click();
        assertThat(app.at("#scope")).hasText("For generic values of n:");
    }

    @Test
    void listsTheAssumptionsOfAGenericAnswer() {
        App app = open(site() + link("x(1-x)y'' + (c-(a+b+1)x)y' - a b y = 0")).solved();
        assertThat(app.at(".parameter")).hasCount(3);
        assertThat(app.at("#assumptions")).containsText("c is not an integer");
    }

    @Test
    void theUserChoosesTheVariable() {
        App app = open(site() + link("y'' = x t y")).solved();
        assertThat(app.at(".choices")).containsText("Parameter: t");
        app.page().getByLabel("Variable").selectOption("t");
        assertThat(app.at(".choices")).containsText("Parameter: x");
        assertThat(app.at("#solutions")).containsText("y1(t)");

        app.solve("y'' = x y").solved();
        assertThat(app.at("#solutions")).containsText("y1(x)");
    }

    @Test
    void termsGiveAGuessedGeneratingFunctionFirst() {
        App app = open(site());
        app.follow("1, 2, 10, 56, …");
        app.solved();
        assertThat(app.at("#result .display-math").first()).containsText(Pattern.compile("\\(x\\)=.*2F1"));
        assertThat(app.at("#particular .display-math")).hasCount(1);
        assertThat(app.at("#guess")).containsText(Pattern.compile("guessed.*24 terms.*\\d+ spare"));
        assertThat(app.copy(app.at("#oeis + button"))).startsWith("G.f.").containsIgnoringWhitespaces("hypergeom");

        app.solve(FRANEL).solved();
        assertThat(app.at("#result")).containsText("converts exactly");
        assertThat(app.at("#guess")).hasCount(0);
    }

    @Test
    void aGeneratingFunctionMayBeExponential() {
        App app = open(site() + link("a(n+1) = 2a(n), a(0) = 1")).solved();
        assertThat(app.at("#particular")).containsText("1−2x");
        app.page().getByLabel("Generating function").selectOption("exponential");
        assertThat(app.at("#oeis")).containsText(Pattern.compile("E\\.g\\.f\\..*exp\\(2\\*x\\)"));
    }

    @Test
    void initialValuesPickOneSolution() {
        App app = open(site() + link("y'' + y = 0, y(0) = 1, y'(0) = 0")).solved();
        assertThat(app.at("#particular")).containsText("cos");
    }

    @Test
    void breaksALongFormulaToFitAPhoneAndDropsNothing() {
        App app = newTab(desktop().setViewportSize(360, 700)).go(site() + link(ELLIPTIC));
        // The site's scripts are linked, so the modules come from the sources.
        app.page().route("**/js/{dom.js,solver/early.js,typeset/*}", route -> {
            String path = route.request().url().substring(site().length());
            route.fulfill(new Route.FulfillOptions().setPath(Built.WEB.resolve("src/main/site/" + path)));
        });
        String sum = IntStream.range(2, 14).mapToObj(k -> k + "1x^{" + k + "}").collect(Collectors.joining(" - "));
        String formula = "f = 2\\left(1 + x\\right)^{3}\\frac{\\left(%s\\right)\\sqrt{%s}}{7 + x}".formatted(sum, sum);
        app.solved().page().evaluate("""
                async (tex) => {
                  const { display } = await import("./js/typeset/math.js");
                  document.querySelector("main").append(Object.assign(display(tex), { id: "long" }));
                }""", formula);

        String flat = sum.replaceAll("[ ^{}]", "").replace('-', '−');
        assertThat(app.at("#long .line").nth(3)).isVisible();
        assertThat(String.join("", app.at("#long math > semantics > mrow").allTextContents())
                        .replace("×", ""))
                .isEqualTo("f=2(1+x)3(%s)(%s)1/2(7+x)−1".formatted(flat, flat));
        assertThat(app.at("#long").evaluate("e => e.scrollWidth <= e.clientWidth"))
                .isEqualTo(true);
    }
}
