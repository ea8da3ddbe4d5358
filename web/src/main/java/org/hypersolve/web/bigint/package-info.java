/** Replaces TeaVM's {@code BigInteger}, which works on arrays of ints, with the browser's own {@code BigInt}. */
@NullMarked
package org.hypersolve.web.bigint;

import org.jspecify.annotations.NullMarked;
