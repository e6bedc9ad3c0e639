/** What a running statement can reach: its session, its transaction and the catalog. */
@NullMarked
package dev.overtake.engine.context;

import org.jspecify.annotations.NullMarked;
