/**
 * One parser for every notation, with positions in its errors. The text flows through {@code token}, {@code notation},
 * {@code tree} and {@code value}; only the classes here are for use outside.
 */
@NullMarked
package org.hypersolve.input;

import org.jspecify.annotations.NullMarked;
