/**
 * Turns a bound statement into a physical plan, by rules and rough estimates.
 *
 * <p>{@code Unnesting} first makes joins of simple EXISTS and IN conditions. {@code Paths} then walks down the tree,
 * carrying conditions as far as they can go; {@code AccessPaths} picks an index for each table, and {@code JoinOrder}
 * orders the joins of each {@code JoinGraph} and picks their methods.
 *
 * <p>Plans are cached, and one made for empty tables may run on full ones. So no choice trusts that a table is small: a
 * join rescans its inner side only through an index on the join key, or where nothing else can evaluate it.
 */
@NullMarked
package dev.overtake.frontend.planner;

import org.jspecify.annotations.NullMarked;
