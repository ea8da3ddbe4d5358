/** Passes over the tokens, each of which turns some notations into the plain one. */
@NullMarked
package org.hypersolve.input.notation;

import org.jspecify.annotations.NullMarked;
