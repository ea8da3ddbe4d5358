package org.hypersolve.server;

import java.util.Objects;

/** The release. */
public final class Version {
    /** From the jar's manifest. */
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");

    private Version() {}
}
