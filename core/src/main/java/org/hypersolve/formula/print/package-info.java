/** Writes formulas and equations as text, as TeX and in the syntax of other computer algebra systems. */
@NullMarked
package org.hypersolve.formula.print;

import org.jspecify.annotations.NullMarked;
