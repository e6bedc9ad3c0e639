/**
 * The build step that generates the SQL parser. It takes productions from the grammar template inside Calcite's jar,
 * patches them, joins them with our own, and runs JavaCC. Nothing here is part of the server.
 */
@NullMarked
package dev.overtake.grammar;

import org.jspecify.annotations.NullMarked;
