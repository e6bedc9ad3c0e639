package dev.overtake.engine.catalog;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;

/** Which schemas there are. Every database has {@code public}, and no other can be made. */
public final class Schemas {
    public static final String PUBLIC = "public";

    private Schemas() {}

    /** The schema that a name means, whether or not it exists. The system's schemas are refused. */
    public static String of(RelationName name) {
        String schema = name.schema();
        if (schema == null) {
            return PUBLIC;
        }
        return switch (schema) {
            case "pg_catalog", "information_schema" -> throw systemRelation(name);
            case "pg_temp" -> throw SqlException.unsupported("a temporary relation");
            default -> schema;
        };
    }

    /** The schema that a name means, which must exist. */
    public static String existing(RelationName name) {
        String schema = of(name);
        if (!exists(schema)) {
            throw undefined(schema);
        }
        return schema;
    }

    public static boolean exists(String schema) {
        return schema.equals(PUBLIC);
    }

    public static SqlException undefined(String schema) {
        return new SqlException(SqlState.INVALID_SCHEMA_NAME, "schema \"" + schema + "\" does not exist");
    }

    static SqlException systemRelation(RelationName name) {
        return SqlException.unsupported("the system relation \"" + name + "\"");
    }
}
