package dev.overtake.frontend.binder;

import dev.overtake.engine.type.Type;

/** A type with its modifier, such as {@code varchar(20)}. */
public record DeclaredType(Type type, int typmod) {}
