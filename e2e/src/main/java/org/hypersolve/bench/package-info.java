/** Runs files of equations on the JVM, Wasm and JS builds and on other systems, to time them and to compare answers. */
@NullMarked
package org.hypersolve.bench;

import org.jspecify.annotations.NullMarked;
