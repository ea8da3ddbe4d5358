/** From text to tokens: Unicode, TeX, subscripts, and what is pasted along with a problem. */
@NullMarked
package org.hypersolve.input.token;

import org.jspecify.annotations.NullMarked;
