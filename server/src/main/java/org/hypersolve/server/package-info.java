/** The HTTP server: the static site, its headers, and the gallery's routes. It never solves. */
@NullMarked
package org.hypersolve.server;

import org.jspecify.annotations.NullMarked;
