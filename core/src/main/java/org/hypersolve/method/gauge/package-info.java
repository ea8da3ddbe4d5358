/** The paper's section 4: finds a gauge transformation after which an equation is a pullback. */
@NullMarked
package org.hypersolve.method.gauge;

import org.jspecify.annotations.NullMarked;
