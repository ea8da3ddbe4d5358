package org.hypersolve.e2e;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the build made, and where the checkout keeps its equations. */
final class Built {
    private static final Path ROOT = Path.of(System.getProperty("hypersolve.root", ".."))
            .toAbsolutePath()
            .normalize();

    static final Path JAR = path("hypersolve.jar", "server/target/hypersolve.jar");
    static final Path SITE = path("hypersolve.site", "web/target/site");
    static final Path ZIP = path("hypersolve.zip", "web/target/hypersolve-site.zip");
    static final Path CORPUS = ROOT.resolve("corpus");

    private Built() {}

    /** The command that runs the jar, on the tests' own JDK. */
    static List<String> jarCommand(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        return command;
    }

    private static Path path(String property, String byDefault) {
        return ROOT.resolve(System.getProperty(property, byDefault));
    }
}
