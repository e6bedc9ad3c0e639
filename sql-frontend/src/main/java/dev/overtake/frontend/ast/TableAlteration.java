package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One action of {@code ALTER TABLE}. */
public sealed interface TableAlteration {
    /** A new column, and the keys and checks that were written with it. */
    record AddColumn(ColumnDeclaration column, List<Constraint> constraints, boolean ifNotExists)
            implements TableAlteration {}

    record DropColumn(Identifier column, boolean ifExists, boolean cascade) implements TableAlteration {}

    record AddConstraint(Constraint constraint) implements TableAlteration {}

    record DropConstraint(Identifier name, boolean ifExists, boolean cascade) implements TableAlteration {}

    /** {@code SET DEFAULT}, or with a null value {@code DROP DEFAULT}. */
    record SetDefault(Identifier column, @Nullable SourceExpression value) implements TableAlteration {}

    /** {@code SET NOT NULL} or {@code DROP NOT NULL}. */
    record SetNotNull(Identifier column, boolean notNull) implements TableAlteration {}

    record RenameTable(Identifier newName) implements TableAlteration {}

    record RenameColumn(Identifier column, Identifier newName) implements TableAlteration {}

    record RenameConstraint(Identifier name, Identifier newName) implements TableAlteration {}
}
