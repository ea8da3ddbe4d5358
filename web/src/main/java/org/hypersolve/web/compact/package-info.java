/** A plugin for TeaVM that gives the Wasm build fewer classes, so that it loads sooner. */
@NullMarked
package org.hypersolve.web.compact;

import org.jspecify.annotations.NullMarked;
