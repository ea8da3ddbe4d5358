package org.hypersolve.web.build;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a script with the modules that it imports, and a style sheet with its parts, so that a page needs few requests.
 * It takes the forms that the site uses, and refuses others; a real bundler would make the build need Node.
 */
final class Linker {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[\\w\\s,]*}) from \"(\\.[^\"]+)\";\n");
    private static final Pattern EXPORT =
            Pattern.compile("(?m)^export ((?:async function|function\\*?|class|const) (\\w+))");
    private static final Pattern OTHER_FORM = Pattern.compile("(?m)^(?:import|export)\\b.*");
    private static final Pattern DOCUMENTATION = Pattern.compile("(?m)^ */\\*\\*(?:[^*]++|\\*(?!/))*+\\*/\n");
    private static final Pattern STYLE_IMPORT = Pattern.compile("@import \"([\\w-]+\\.css)\";");

    private final String entry;
    private final Function<String, String> sources;

    /** The variable that holds each module's exports, in the order of evaluation. */
    private final Map<String, String> variables = new LinkedHashMap<>();

    private final List<String> importing = new ArrayList<>();
    private final StringBuilder script = new StringBuilder();

    private Linker(String entry, Function<String, String> sources) {
        this.entry = entry;
        this.sources = sources;
    }

    /** Each module keeps a scope of its own, and the entry may await. The result is a classic script, whose compiled code browsers can store. */
    static String script(String entry, Function<String, String> sources) {
        Linker linker = new Linker(entry, sources);
        linker.add(entry);
        return "(() => {\n\"use strict\";\nconst entryAddress = globalThis.document?.currentScript?.src;\n"
                + linker.script + "})();\n";
    }

    /** The parts lie in the sheet's own folder, so that addresses in them stay right. */
    static String styles(String entry, Function<String, String> sources) {
        return replace(sources.apply(entry), STYLE_IMPORT, part -> sources.apply(resolve(entry, part.group(1))));
    }

    /** Appends the module after those that it imports, and returns its variable. */
    private String add(String path) {
        String known = variables.get(path);
        if (known != null) {
            return known;
        }
        if (importing.contains(path)) {
            throw new IllegalStateException("The imports form a cycle: " + importing + " and " + path);
        }
        importing.add(path);
        String source = DOCUMENTATION.matcher(sources.apply(path)).replaceAll("");
        List<String> exported =
                EXPORT.matcher(source).results().map(found -> found.group(2)).toList();
        String body = replace(
                        EXPORT.matcher(source).replaceAll("$1"),
                        IMPORT,
                        found -> "const " + found.group(1) + " = " + add(resolve(path, found.group(2))) + ";\n")
                .replace("import.meta.url", address(path));
        Matcher other = OTHER_FORM.matcher(body);
        if (other.find()) {
            throw new IllegalStateException(path + " cannot be linked at: " + other.group());
        }
        importing.remove(path);
        String variable = "module" + variables.size();
        variables.put(path, variable);
        script.append("// %s\nconst %s = (%s() => {\n%sreturn { %s };\n})();\n"
                .formatted(path, variable, path.equals(entry) ? "async " : "", body, String.join(", ", exported)));
        return variable;
    }

    /** An expression for the address that the module would have had. */
    private String address(String path) {
        return "new URL(\"" + "../".repeat(entry.split("/", -1).length - 1) + path + "\", entryAddress).href";
    }

    private static String resolve(String from, String relative) {
        return URI.create(from).resolve(relative).toString();
    }

    private static String replace(String text, Pattern pattern, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
