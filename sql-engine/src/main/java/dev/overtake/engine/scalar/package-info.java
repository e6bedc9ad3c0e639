/** Bound expressions: typed, with every name resolved to a slot or a function and every conversion spelled out. */
@NullMarked
package dev.overtake.engine.scalar;

import org.jspecify.annotations.NullMarked;
