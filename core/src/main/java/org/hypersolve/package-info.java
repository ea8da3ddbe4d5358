/** The solver's entry point, {@link org.hypersolve.Hypersolve}, with its options and results. */
@NullMarked
package org.hypersolve;

import org.jspecify.annotations.NullMarked;
