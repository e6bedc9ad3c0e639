/** What a client is told when something is wrong or worth noting, with PostgreSQL's SQLSTATE codes. */
@NullMarked
package dev.overtake.engine.error;

import org.jspecify.annotations.NullMarked;
