/** Differential operators, their transformations and their local data. */
@NullMarked
package org.hypersolve.operator;

import org.jspecify.annotations.NullMarked;
