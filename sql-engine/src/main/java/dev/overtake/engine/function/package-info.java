/**
 * Describes functions, operators, aggregates and casts, and finds them by name or type.
 *
 * <p>Each scalar function is one plain static method, so that generated code can call it directly. The functions
 * themselves are in the subpackages, and {@code builtin} gathers them. Choosing among overloads is the binder's job.
 */
@NullMarked
package dev.overtake.engine.function;

import org.jspecify.annotations.NullMarked;
