/**
 * Sockets on Netty, with a blocking face: each connection is served by one coroutine on the worker that polls it.
 */
@NullMarked
package dev.overtake.frontend.net;

import org.jspecify.annotations.NullMarked;
