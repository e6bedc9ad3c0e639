/**
 * An ordered map from byte strings, free of latches, whose reads write nothing.
 */
@NullMarked
package dev.overtake.store.tree;

import org.jspecify.annotations.NullMarked;
