/**
 * What the server's process takes: memory for rows and connections, growth under updates, and time to start.
 */
@NullMarked
package dev.overtake.bench.memory;

import org.jspecify.annotations.NullMarked;
