package dev.overtake.frontend.binder;

import dev.overtake.engine.type.Type;

/**
 * A literal that became a parameter. The plan is right for any literal of the same fingerprint class in its place.
 *
 * @param offset where it is in the text that was planned
 * @param type what to parse its text as
 * @param negated whether to put a minus before the text first
 */
public record LiftedLiteral(int offset, Type type, boolean negated) {}
