/** From a base, a pullback and a gauge to the best 2F1 formulas and their derivation; shared by the methods that find them. */
@NullMarked
package org.hypersolve.method.gauss;

import org.jspecify.annotations.NullMarked;
