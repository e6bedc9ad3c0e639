/** Gathers the built-in function families, casts and aggregates into one registry. */
@NullMarked
package dev.overtake.engine.function.builtin;

import org.jspecify.annotations.NullMarked;
