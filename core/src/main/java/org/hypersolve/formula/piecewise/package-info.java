/** Formulas with steps and impulses: where they switch, and what they are in between. */
@NullMarked
package org.hypersolve.formula.piecewise;

import org.jspecify.annotations.NullMarked;
