/**
 * Compiles scalars into trees of evaluators.
 *
 * <p>A tree has no state, so all sessions share it; whatever it must remember is in the {@link
 * dev.overtake.engine.expression.Frame} of one execution. Results are never boxed.
 */
@NullMarked
package dev.overtake.engine.expression;

import org.jspecify.annotations.NullMarked;
