/** Rational pullbacks of Gauss's equation over any field of constants, read off the positions of the singularities. */
@NullMarked
package org.hypersolve.method.covering;

import org.jspecify.annotations.NullMarked;
