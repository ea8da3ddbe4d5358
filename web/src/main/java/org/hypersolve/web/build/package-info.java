/** Runs during the build, on the JVM; none of it ships. */
@NullMarked
package org.hypersolve.web.build;

import org.jspecify.annotations.NullMarked;
