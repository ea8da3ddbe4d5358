/** Exact arithmetic: constants, polynomials, rational and algebraic functions, series, factoring. */
@NullMarked
package org.hypersolve.algebra;

import org.jspecify.annotations.NullMarked;
