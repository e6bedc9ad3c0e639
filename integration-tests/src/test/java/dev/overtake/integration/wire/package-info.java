/** A client of the wire protocol that hides nothing: it sends any bytes, and need not wait for their answer. */
package dev.overtake.integration.wire;
