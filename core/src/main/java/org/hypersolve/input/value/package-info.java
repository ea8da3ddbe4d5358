/** The value of a tree as a linear form with rational coefficients, within the limits. */
@NullMarked
package org.hypersolve.input.value;

import org.jspecify.annotations.NullMarked;
