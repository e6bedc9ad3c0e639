/** COPY FROM: cuts a stream of bytes into lines, lines into fields, and hands the parsed rows to an ordinary insert. */
@NullMarked
package dev.overtake.engine.copy;

import org.jspecify.annotations.NullMarked;
