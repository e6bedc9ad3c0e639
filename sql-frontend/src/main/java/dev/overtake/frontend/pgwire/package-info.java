/**
 * PostgreSQL's wire protocol, version 3.0. {@link dev.overtake.frontend.pgwire.Conversation} draws its flow.
 */
@NullMarked
package dev.overtake.frontend.pgwire;

import org.jspecify.annotations.NullMarked;
