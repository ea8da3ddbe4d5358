/** Floating-point values of formulas, on the principal branches that mpmath and SymPy use. */
@NullMarked
package org.hypersolve.formula.numeric;

import org.jspecify.annotations.NullMarked;
