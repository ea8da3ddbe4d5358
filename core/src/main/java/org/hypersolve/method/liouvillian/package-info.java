/** Liouvillian solutions by Kovacic's algorithm, and the integrals that they need. */
@NullMarked
package org.hypersolve.method.liouvillian;

import org.jspecify.annotations.NullMarked;
