/** One parser for every notation, with positions in its errors. */
@NullMarked
package org.hypersolve.input;

import org.jspecify.annotations.NullMarked;
