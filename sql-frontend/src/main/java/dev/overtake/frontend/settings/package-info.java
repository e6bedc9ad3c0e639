/**
 * The run-time settings: which there are, which values they take, and how a session's follow its transactions.
 */
@NullMarked
package dev.overtake.frontend.settings;

import org.jspecify.annotations.NullMarked;
