/** Functions about the server and the session, rather than about their arguments. */
@NullMarked
package dev.overtake.engine.function.system;

import org.jspecify.annotations.NullMarked;
