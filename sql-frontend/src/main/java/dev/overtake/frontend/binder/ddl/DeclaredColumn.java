package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.Identifiers;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Sequences;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.ColumnDeclaration;
import dev.overtake.frontend.ast.SourceExpression;
import dev.overtake.frontend.ast.TypeName;
import dev.overtake.frontend.binder.DeclaredType;
import dev.overtake.frontend.binder.TypeNames;
import dev.overtake.frontend.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A new column whose type is resolved. Its default comes second, because a serial's needs the table to exist.
 *
 * @param definition still without a default
 */
record DeclaredColumn(
        ColumnDefinition definition,
        boolean serial,
        @Nullable SourceExpression writtenDefault) {
    static DeclaredColumn of(ColumnDeclaration declaration, int index, String tableName) {
        String name = declaration.name().name();
        Type serialType = serialType(declaration.type());
        if (serialType != null && declaration.defaultValue() != null) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "multiple default values specified for column \"" + name + "\" of table \"" + tableName + "\"");
        }
        boolean serial = serialType != null;
        DeclaredType declared = serialType != null
                ? new DeclaredType(
                        serialType, serialType.typmod(declaration.type().modifiers()))
                : TypeNames.resolve(declaration.type());
        var definition = new ColumnDefinition(
                index, name, declared.type(), declared.typmod(), serial || declaration.notNull(), null);
        return new DeclaredColumn(definition, serial, declaration.defaultValue());
    }

    /** Checks the default, after creating its sequence if the column is serial. */
    @Nullable
    StoredExpression defineDefault(TableDefinition table, StatementContext context) {
        SourceExpression source =
                serial ? nextValueOf(Sequences.createFor(context, table, definition)) : writtenDefault;
        return source == null ? null : StoredExpression.ofDefault(source, definition, context);
    }

    private static SourceExpression nextValueOf(SequenceDefinition sequence) {
        String sql = "nextval(" + SourceText.literal(Identifiers.quoteIfNeeded(sequence.name())) + ")";
        return new SourceExpression(Parser.parseExpression(sql), sql, 0);
    }

    private static @Nullable Type serialType(TypeName type) {
        if (type.name().schema() != null) {
            return null;
        }
        return switch (type.name().name()) {
            case "smallserial", "serial2" -> Types.INT2;
            case "serial", "serial4" -> Types.INT4;
            case "bigserial", "serial8" -> Types.INT8;
            default -> null;
        };
    }
}
