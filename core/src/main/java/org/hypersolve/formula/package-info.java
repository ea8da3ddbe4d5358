/** The expression tree of an answer, and ways to build it in a readable form. */
@NullMarked
package org.hypersolve.formula;

import org.jspecify.annotations.NullMarked;
