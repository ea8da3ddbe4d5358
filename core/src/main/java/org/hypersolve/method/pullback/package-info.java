/** The paper's section 3: finds a Gauss equation and a rational or algebraic pullback, by quotients of formal solutions. */
@NullMarked
package org.hypersolve.method.pullback;

import org.jspecify.annotations.NullMarked;
