package org.hypersolve.web.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LinkerTest {
    @Test
    void putsEachModuleOnceBeforeThoseThatImportIt() {
        Map<String, String> sources = Map.of(
                "js/app.js", "import { b } from \"./x/b.js\";\nimport { a } from \"./a.js\";\nrun(a, b);\n",
                "js/a.js", "/**\n * Gone.\n */\nexport const a = \"$1\";\n",
                "js/x/b.js", "import { a } from \"../a.js\";\nexport function b() { return import.meta.url; }\n");
        assertThat(Linker.script("js/app.js", sources::get))
                .containsOnlyOnce("const a = \"$1\";")
                .doesNotContain("Gone", "export")
                .containsSubsequence(
                        "return { a };",
                        "const { a } = module0;",
                        "new URL(\"../js/x/b.js\", entryAddress).href",
                        "const { b } = module1;",
                        "run(a, b);");
    }

    @Test
    void refusesWhatItCannotLink() {
        assertThatThrownBy(() -> Linker.script("a.js", name -> "export default 1;\n"))
                .hasMessageContaining("export default");
        assertThatThrownBy(() -> Linker.script("a.js", name -> "import { a } from \"./a.js\";\n"))
                .hasMessageContaining("cycle");
    }

    @Test
    void joinsStyleSheetsInOrder() {
        Map<String, String> sources = Map.of(
                "css/app.css", "@import \"b.css\";\n@import \"a.css\";", "css/a.css", "a {}", "css/b.css", "b {}");
        assertThat(Linker.styles("css/app.css", sources::get)).isEqualTo("b {}\na {}");
    }
}
