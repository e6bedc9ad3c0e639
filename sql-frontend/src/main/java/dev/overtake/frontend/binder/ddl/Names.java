package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.frontend.ast.QualifiedName;
import java.util.List;

/** Turns the names of relations as written into those that the catalog takes. */
public final class Names {
    private Names() {}

    public static RelationName of(QualifiedName name, SessionContext session) {
        if (name.database() != null && !name.database().equals(session.databaseName())) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cross-database references are not implemented: \"" + name.dotted() + "\"");
        }
        return new RelationName(name.schema(), name.name());
    }

    static List<RelationName> of(List<QualifiedName> names, SessionContext session) {
        return names.stream().map(name -> of(name, session)).toList();
    }
}
