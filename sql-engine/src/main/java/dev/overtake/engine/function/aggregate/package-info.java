/** The built-in aggregates. Each accumulator keeps its groups side by side in arrays, of primitives where it can. */
@NullMarked
package dev.overtake.engine.function.aggregate;

import org.jspecify.annotations.NullMarked;
