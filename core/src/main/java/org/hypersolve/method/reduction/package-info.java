/** Equations of any order, and right-hand sides, that come down to first-order factors and one equation of order two. */
@NullMarked
package org.hypersolve.method.reduction;

import org.jspecify.annotations.NullMarked;
