/**
 * SQL's data types: how a value is held, read, written, compared and stored.
 *
 * <p>A value lives in a slot of {@link dev.overtake.engine.type.Values}, as a machine word or an immutable object. It
 * does not know its own {@link dev.overtake.engine.type.Type}: the plan does. {@link dev.overtake.engine.type.Types}
 * is the registry.
 */
@NullMarked
package dev.overtake.engine.type;

import org.jspecify.annotations.NullMarked;
