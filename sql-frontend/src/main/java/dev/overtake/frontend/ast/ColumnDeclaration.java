package dev.overtake.frontend.ast;

import org.jspecify.annotations.Nullable;

/**
 * A column of a new or altered table. Its keys and checks are listed with those of the table. The parser has refused
 * two defaults, and {@code NULL} together with {@code NOT NULL}.
 *
 * @param notNull whether {@code NOT NULL} was written, which a primary key only implies
 */
public record ColumnDeclaration(
        Identifier name,
        TypeName type,
        boolean notNull,
        @Nullable SourceExpression defaultValue) {}
