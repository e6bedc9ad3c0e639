/** The functions that need a transaction or the catalog, and the one registry that has them with all the others. */
@NullMarked
package dev.overtake.engine.library;

import org.jspecify.annotations.NullMarked;
