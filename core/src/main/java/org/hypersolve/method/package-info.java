/** What the methods have in common: their interface, their outcomes and the steps of a derivation. */
@NullMarked
package org.hypersolve.method;

import org.jspecify.annotations.NullMarked;
