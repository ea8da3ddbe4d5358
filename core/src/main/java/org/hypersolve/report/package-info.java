/** What the front ends show of a result: JSON, text, plot data and series. */
@NullMarked
package org.hypersolve.report;

import org.jspecify.annotations.NullMarked;
