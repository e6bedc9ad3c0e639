package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.ColumnDeclaration;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.SourceExpression;
import dev.overtake.frontend.ast.TypeName;
import org.jspecify.annotations.Nullable;

/** A column's NULL, NOT NULL and DEFAULT clauses, gathered as they are read. */
final class ColumnClauses {
    private final QualifiedName table;
    private final Identifier name;
    private final TypeName type;
    private boolean nullabilityGiven;
    private boolean notNull;
    private @Nullable SourceExpression defaultValue;

    ColumnClauses(QualifiedName table, Identifier name, TypeName type) {
        this.table = table;
        this.name = name;
        this.type = type;
    }

    Identifier name() {
        return name;
    }

    void notNull(boolean value, int offset) {
        if (nullabilityGiven && notNull != value) {
            throw conflict("conflicting NULL/NOT NULL declarations", offset);
        }
        nullabilityGiven = true;
        notNull = value;
    }

    void defaultValue(SourceExpression value, int offset) {
        if (defaultValue != null) {
            throw conflict("multiple default values specified", offset);
        }
        defaultValue = value;
    }

    ColumnDeclaration declaration() {
        return new ColumnDeclaration(name, type, notNull, defaultValue);
    }

    private SqlException conflict(String problem, int offset) {
        return SyntaxErrors.at(
                problem + " for column \"" + name.name() + "\" of table \"" + table.name() + "\"", offset);
    }
}
