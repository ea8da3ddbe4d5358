/** Mends TeaVM's {@code BigInteger}, and in the JS build replaces it with the browser's own {@code BigInt}. */
@NullMarked
package org.hypersolve.web.bigint;

import org.jspecify.annotations.NullMarked;
