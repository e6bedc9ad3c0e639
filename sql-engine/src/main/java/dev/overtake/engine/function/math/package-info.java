/** Operators, functions and casts on integers, floats and numerics. Overflow is always an error. */
@NullMarked
package dev.overtake.engine.function.math;

import org.jspecify.annotations.NullMarked;
