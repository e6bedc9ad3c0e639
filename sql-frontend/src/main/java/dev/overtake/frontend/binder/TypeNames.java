package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.TypeName;

/** Resolves the names of types. */
public final class TypeNames {
    private TypeNames() {}

    /** Fails with 42704 for a name that PostgreSQL does not know either, and with 0A000 for one that it does. */
    public static DeclaredType resolve(TypeName typeName) {
        QualifiedName name = typeName.name();
        Type type = SystemNames.canBeBuiltIn(name) ? Types.byName(name.name()) : null;
        if (type == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "type \"" + name.dotted() + "\" does not exist")
                    .position(name.offset());
        }
        if (!type.isSupported() || type.category() == Type.Category.PSEUDO || type.equals(Types.UNKNOWN)) {
            throw SqlException.unsupported("type " + type.sqlName()).position(name.offset());
        }
        try {
            return new DeclaredType(type, type.typmod(typeName.modifiers()));
        } catch (SqlException invalid) {
            throw invalid.position(name.offset());
        }
    }
}
