/** Solves an equation with steps or impulses in its coefficients, piece by piece. */
@NullMarked
package org.hypersolve.stage.piecewise;

import org.jspecify.annotations.NullMarked;
