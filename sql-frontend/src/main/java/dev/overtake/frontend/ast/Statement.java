package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One SQL statement, by who runs it: the planner, the catalog, or the session itself. */
public sealed interface Statement permits Statement.Plannable, Statement.Definition, SessionStatement {
    /** A statement that reads or writes rows. */
    sealed interface Plannable extends Statement permits Query, Insert, Update, Delete, CopyFrom {}

    /**
     * {@code INSERT}.
     *
     * @param table its alias never has columns
     * @param columns empty if none were listed
     * @param source null for {@code DEFAULT VALUES}
     * @param returning empty if there is no such clause
     */
    record Insert(
            List<CommonTable> with,
            FromItem.Table table,
            List<Identifier> columns,
            @Nullable Query source,
            List<SelectItem> returning)
            implements Plannable {}

    record Update(
            List<CommonTable> with,
            FromItem.Table table,
            List<Assignment> assignments,
            List<FromItem> from,
            @Nullable Expression where,
            List<SelectItem> returning)
            implements Plannable {}

    /** {@code column = value}. {@code SET (a, b) = (1, 2)} is two of these. */
    record Assignment(Identifier column, Expression value) {}

    record Delete(
            List<CommonTable> with,
            FromItem.Table table,
            List<FromItem> using,
            @Nullable Expression where,
            List<SelectItem> returning)
            implements Plannable {}

    /**
     * {@code COPY table FROM STDIN}.
     *
     * @param options as the new syntax spells them: the old {@code CSV HEADER} is {@code format csv, header true}
     */
    record CopyFrom(QualifiedName table, List<Identifier> columns, List<Option> options) implements Plannable {}

    /** A statement that changes the catalog. */
    sealed interface Definition extends Statement {}

    /**
     * {@code CREATE TABLE}.
     *
     * @param constraints the keys and checks of both the columns and the table, in the order written
     * @param options from {@code WITH (...)}
     */
    record CreateTable(
            QualifiedName name,
            boolean ifNotExists,
            List<ColumnDeclaration> columns,
            List<Constraint> constraints,
            List<Option> options)
            implements Definition {}

    /**
     * {@code CREATE INDEX}.
     *
     * @param method the name after {@code USING}
     * @param keys a plain column is an unqualified {@link Expression.ColumnReference}
     * @param where the predicate of a partial index
     */
    record CreateIndex(
            @Nullable Identifier name,
            QualifiedName table,
            boolean unique,
            boolean ifNotExists,
            @Nullable Identifier method,
            List<SortKey> keys,
            List<Option> options,
            @Nullable SourceExpression where)
            implements Definition {}

    /** {@code ALTER TABLE}. A renaming is always the only action. */
    record AlterTable(QualifiedName table, boolean ifExists, List<TableAlteration> actions) implements Definition {}

    /**
     * {@code CREATE SEQUENCE}. An option that was left out, or given as {@code NO MINVALUE} or {@code NO MAXVALUE}, is
     * null.
     */
    record CreateSequence(
            QualifiedName name,
            boolean ifNotExists,
            @Nullable TypeName type,
            @Nullable Long increment,
            @Nullable Long minimum,
            @Nullable Long maximum,
            @Nullable Long start,
            @Nullable Long cache,
            boolean cycle)
            implements Definition {}

    /** {@code DROP TABLE}, {@code INDEX} or {@code SEQUENCE}. */
    record Drop(Kind kind, List<QualifiedName> names, boolean ifExists, boolean cascade) implements Definition {
        public enum Kind {
            TABLE,
            INDEX,
            SEQUENCE
        }
    }

    record Truncate(List<QualifiedName> tables, boolean restartIdentity, boolean cascade) implements Definition {}

    /**
     * {@code CREATE DATABASE}.
     *
     * @param options such as {@code template}, {@code encoding} or {@code connection_limit}; DEFAULT is a null value
     */
    record CreateDatabase(Identifier name, List<Option> options) implements Definition {}

    record DropDatabase(Identifier name, boolean ifExists, boolean force) implements Definition {}
}
