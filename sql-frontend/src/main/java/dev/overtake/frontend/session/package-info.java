/**
 * What a connection is to SQL: its transaction, its prepared statements and portals, and the plans that it shares
 * with others. It knows nothing of the bytes on the wire.
 */
@NullMarked
package dev.overtake.frontend.session;

import org.jspecify.annotations.NullMarked;
