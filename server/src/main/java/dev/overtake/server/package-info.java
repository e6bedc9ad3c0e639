/**
 * The command line, and the wiring of the other modules into a running server.
 */
@NullMarked
package dev.overtake.server;

import org.jspecify.annotations.NullMarked;
