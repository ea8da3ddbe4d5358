/** Irregular equations that come from Bessel's, Airy's or Kummer's by a pullback, an exp-product and a gauge. */
@NullMarked
package org.hypersolve.method.confluent;

import org.jspecify.annotations.NullMarked;
