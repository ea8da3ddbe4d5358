/**
 * One parser for every notation, with positions in its errors. The text is cut into tokens, a few passes rewrite each
 * notation into a common one, a small grammar builds a tree, and the tree is evaluated as a linear form.
 */
@NullMarked
package org.hypersolve.input;

import org.jspecify.annotations.NullMarked;
