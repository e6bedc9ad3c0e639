/** EXPLAIN: a plan as text, in the vocabulary and the layout of PostgreSQL with COSTS OFF. */
@NullMarked
package dev.overtake.engine.explain;

import org.jspecify.annotations.NullMarked;
