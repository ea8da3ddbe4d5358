package org.hypersolve.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hypersolve.e2e.App.ELLIPTIC;
import static org.hypersolve.e2e.App.LEGENDRE;
import static org.hypersolve.e2e.App.MARKUP;
import static org.hypersolve.e2e.App.PAPER;
import static org.hypersolve.e2e.App.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The built-in examples, and saving on the server. */
class GalleryTest extends BrowserTest {
    private static final String SHOWN = ".entries > li:visible h2";

    @Test
    void everyExampleIsSolvedAndTypesetWithinAPhonesWidth() throws IOException {
        JsonNode examples =
                new ObjectMapper().readTree(Built.SITE.resolve("examples.json").toFile());
        App app = newTab(desktop().setViewportSize(360, 700)).go(site() + "#gallery");
        assertThat(app.at(SHOWN)).hasCount(examples.size());
        List<String> links = app.at(SHOWN + " a").all().stream()
                .map(title -> title.getAttribute("href"))
                .toList();
        app.go(site() + link(ELLIPTIC)).solved().unfold("derivation");
        // A graph that is abandoned for the next example would have the solver restarted.
        app.unfold("figures");

        List<String> failures = new ArrayList<>();
        for (int i = 0; i < examples.size(); i++) {
            JsonNode example = examples.get(i);
            app.go(site() + links.get(i));
            assertThat(app.input()).hasValue(example.get("text").asText());
            String status = app.at("#result[data-status]").getAttribute("data-status");
            app.settles();
            boolean hasClosedForm = !example.get("tags").toString().contains("no closed form");
            boolean isRight = status.matches(hasClosedForm ? "solved" : "not-found|impossible");
            List<String> untypeset = app.at("code.tex").allTextContents();
            Object width = app.page().evaluate("document.documentElement.scrollWidth");
            if (!isRight || !untypeset.isEmpty() || !width.equals(360)) {
                failures.add("%s: %s, %s px, %s".formatted(example.get("title"), status, width, untypeset));
            }
        }
        assertThat(examples).hasSizeGreaterThan(30);
        assertThat(failures).isEmpty();
    }

    @Test
    void searchesAndFilters() {
        App app = open(site() + "#gallery");
        assertThat(app.at(".statement .katex").first()).isVisible();
        app.labelled("Search the gallery").fill("APERY numbers");
        assertThat(app.at(SHOWN)).hasText(new String[] {"Apéry’s numbers for ζ(2)", "Apéry’s numbers for ζ(3)"});
        app.button("higher order").click();
        assertThat(app.at(SHOWN)).hasText("Apéry’s numbers for ζ(3)");
        app.button("physics").click();
        assertThat(app.at(".count")).hasText("Nothing matches.");
    }

    @Test
    void anAuthorSavesAnEquationAndDeletesIt() {
        App author = open(site() + link(LEGENDRE) + "&set=n%3D2").solved();
        String shortLink = save(author, "Save", MARKUP);

        App reader = open(shortLink).solved();
        assertThat(reader.at("#caption")).hasText(MARKUP);
        assertThat(reader.labelled("Value of n")).hasValue("2");

        author.go(site() + "#history").page().onDialog(Dialog::accept);
        author.button("Delete " + MARKUP).click();
        assertThat(author.at("#own-links")).containsText("Deleted.");
        assertThat(reader.go(shortLink).at("#list-view h1")).hasText("This link does not open");
    }

    @Test
    void theKeyIsShownOnSavingAndDeletesFromAnotherBrowser() {
        App author = open(site() + link(ELLIPTIC)).solved();
        author.page().evaluate("() => { navigator.storage.persist = async () => (window.wasAsked = true); }");
        String shortLink = save(author, "Save", "Elliptic");
        assertThat(author.page().evaluate("window.wasAsked")).isEqualTo(true);

        App other = open(site() + "#history");
        other.page().getByText("Delete a link by its key").click();
        other.labelled("Link").fill(shortLink);
        other.labelled("Key").fill("a guess");
        other.button("Delete it").click();
        assertThat(other.at("#own-links")).containsText("not the delete key");
        other.labelled("Key").fill(author.at("#delete-key").textContent());
        other.button("Delete it").click();
        assertThat(other.at("#own-links")).containsText("Deleted.");
    }

    @Test
    void aCollectionIsUnlistedUntilTheOperatorListsIt() {
        App app = open(site()).solve(PAPER).solved().solve(ELLIPTIC).solved();
        app.follow("History");
        app.labelled("Select " + PAPER).check();
        app.labelled("Select " + ELLIPTIC).check();
        app.button("Save as a collection").click();
        app.button("Add a problem").click();
        app.labelled("Problem 3").fill(MARKUP);
        app.labelled("Title of problem 3").fill(MARKUP);
        app.at("dialog")
                .getByText("Save", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(app.at("dialog [role=alert]")).hasText("A collection needs a title.");
        app.button("Close").click();
        String title = "Sheet " + MARKUP;
        String shortLink = save(app, "Save as a collection", title);

        app.go(shortLink);
        assertThat(app.at("#list-view h1")).hasText(title);
        assertThat(app.at(SHOWN)).hasText(new String[] {"Problem 1", "Problem 2", "3. " + MARKUP});
        assertThat(app.at(".statement").last()).hasText(MARKUP);
        app.follow("Problem 1");
        assertThat(app.solved().input()).hasValue(PAPER);

        app.page().waitForResponse("**/api/v1/items?*", () -> app.follow("Gallery"));
        assertThat(app.button("from this server")).hasCount(0);
        String item = site() + "api/v1/operator/items/" + shortLink.substring(shortLink.lastIndexOf('/') + 1);
        RequestOptions asOperator = RequestOptions.create().setHeader("Authorization", "Bearer " + OPERATOR_TOKEN);
        assertThat(app.page().request().put(item + "/listed", asOperator)).isOK();
        app.page().reload();
        app.button("from this server").click();
        assertThat(app.at(SHOWN)).hasText(title);
        assertThat(app.page().request().delete(item, asOperator)).isOK();
    }

    @Test
    void aRefusedSaveSaysWhyAndKeepsTheDraft() {
        App app = open(site() + link(ELLIPTIC)).solved();
        app.button("Save").click();
        app.labelled("Title").fill("Too long");
        app.labelled("Problem 1").fill("1234567890, ".repeat(24_000));
        app.at("dialog .primary").click();
        assertThat(app.at("dialog [role=alert]")).containsText(Pattern.compile("Not saved.*KiB"));
        assertThat(app.labelled("Title")).hasValue("Too long");
    }

    private static String save(App app, String opener, String title) {
        app.button(opener).click();
        app.labelled("Title").fill(title);
        app.at("dialog .primary").click();
        return app.labelled("Short link").inputValue();
    }
}
