/** The exact check. It knows nothing of how a formula was found. */
@NullMarked
package org.hypersolve.check;

import org.jspecify.annotations.NullMarked;
