/** The command line: {@code solve} and {@code serve}. */
@NullMarked
package org.hypersolve.cli;

import org.jspecify.annotations.NullMarked;
