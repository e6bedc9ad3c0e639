/**
 * Physical plans, as immutable data that sessions share.
 *
 * <p>Every parameter, column and intermediate value of a statement has a slot of its own in one frame. Rows are not
 * handed from node to node: a node that yields a row has left it in its slots. So a correlated subquery, or the inner
 * side of an index join, simply reads slots that an outer node filled, and is opened again for each outer row.
 *
 * <p>A plan does not say which slots a sort or a hash table must keep, nor which subqueries are correlated. {@link
 * dev.overtake.engine.plan.Dataflow} derives both.
 */
@NullMarked
package dev.overtake.engine.plan;

import org.jspecify.annotations.NullMarked;
