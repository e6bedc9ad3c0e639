/**
 * What the binder hands to the planner: a statement as relational algebra, with every name resolved to a slot and every
 * conversion spelled out, but with no choice made of index, join order or join method.
 */
@NullMarked
package dev.overtake.frontend.binder.logical;

import org.jspecify.annotations.NullMarked;
