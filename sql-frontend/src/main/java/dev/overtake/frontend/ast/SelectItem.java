package dev.overtake.frontend.ast;

import org.jspecify.annotations.Nullable;

/** One entry of a select list or of {@code RETURNING}. The expression may be an {@link Expression.Star}. */
public record SelectItem(Expression expression, @Nullable String alias) {}
