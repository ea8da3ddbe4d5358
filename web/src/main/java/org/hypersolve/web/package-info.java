/** What the solver exports to JavaScript, from both the Wasm and the JS build. */
@NullMarked
package org.hypersolve.web;

import org.jspecify.annotations.NullMarked;
