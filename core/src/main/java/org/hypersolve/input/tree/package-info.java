/** The grammar and its tree, in which the equation, its conditions and the roles of its names are found. */
@NullMarked
package org.hypersolve.input.tree;

import org.jspecify.annotations.NullMarked;
