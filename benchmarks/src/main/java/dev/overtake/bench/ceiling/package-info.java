/**
 * A server that does no work. What a client reaches against it bounds what it can reach against Overtake.
 */
@NullMarked
package dev.overtake.bench.ceiling;

import org.jspecify.annotations.NullMarked;
