/** The six comparison operators, for each type and for the pairs of types that compare without a cast. */
@NullMarked
package dev.overtake.engine.function.comparison;

import org.jspecify.annotations.NullMarked;
