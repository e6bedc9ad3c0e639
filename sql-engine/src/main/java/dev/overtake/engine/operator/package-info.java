/**
 * Runs plans: a {@link dev.overtake.engine.operator.Program} is compiled once and shared, and each {@link
 * dev.overtake.engine.operator.Execution} of it is a tree of pull iterators over one frame.
 *
 * <p>Each operator has a static {@code compile}, which does all that does not depend on the execution, and returns a
 * factory. It is given the <em>live</em> slots, those that something above will read, and adds its own needs before it
 * passes them down. So scans decode, and buffers keep, nothing else.
 *
 * <p>Whatever makes rows, or replays them from memory, has a preemption point for each. The operators that merely pass
 * rows on need none.
 */
@NullMarked
package dev.overtake.engine.operator;

import org.jspecify.annotations.NullMarked;
