/** Sparse polynomials over Z in named variables, with gcds and factoring: the arithmetic of symbolic parameters. */
@NullMarked
package org.hypersolve.algebra.multivariate;

import org.jspecify.annotations.NullMarked;
