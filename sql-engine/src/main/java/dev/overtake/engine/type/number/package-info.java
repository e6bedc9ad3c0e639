/** Exact decimals, and the text forms of numbers, with PostgreSQL's scales, rounding and limits. */
@NullMarked
package dev.overtake.engine.type.number;

import org.jspecify.annotations.NullMarked;
