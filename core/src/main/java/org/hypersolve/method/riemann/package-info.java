/** Equations with three true singularities, whatever their exponents and positions. */
@NullMarked
package org.hypersolve.method.riemann;

import org.jspecify.annotations.NullMarked;
