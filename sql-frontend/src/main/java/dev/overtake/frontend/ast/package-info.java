/**
 * Statements as they were written: immutable trees with no names resolved and no types known.
 *
 * <p>Names are already folded and truncated as PostgreSQL does it. An {@code offset} is a 0-based char index into the
 * query text, at the token that PostgreSQL's errors point to, or -1 for a node that the parser supplied. Parentheses
 * leave no trace. Valid SQL that these records cannot hold is refused by the parser, so nothing is silently dropped.
 */
@NullMarked
package dev.overtake.frontend.ast;

import org.jspecify.annotations.NullMarked;
