/** Saved equations and collections: their limits, their storage in SQLite, and the routes of docs/gallery-api.md. */
@NullMarked
package org.hypersolve.gallery;

import org.jspecify.annotations.NullMarked;
