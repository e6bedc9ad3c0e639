package dev.overtake.frontend.parser;

import org.apache.calcite.sql.SqlBinaryOperator;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlOperator;
import org.apache.calcite.sql.SqlSpecialOperator;

/**
 * Stands in for {@code SqlStdOperatorTable} in Calcite's productions. The trees are never validated, so an operator
 * needs only its kind, and not the type rules whose classes are slow to load.
 */
final class CalciteOperators {
    static final SqlOperator VALUES = special(SqlKind.VALUES);
    static final SqlOperator EXPLICIT_TABLE = special(SqlKind.EXPLICIT_TABLE);
    static final SqlOperator DESC = special(SqlKind.DESCENDING);
    static final SqlOperator NULLS_FIRST = special(SqlKind.NULLS_FIRST);
    static final SqlOperator NULLS_LAST = special(SqlKind.NULLS_LAST);
    static final SqlBinaryOperator UNION = binary("UNION", SqlKind.UNION);
    static final SqlBinaryOperator UNION_ALL = binary("UNION ALL", SqlKind.UNION);
    static final SqlBinaryOperator INTERSECT = binary("INTERSECT", SqlKind.INTERSECT);
    static final SqlBinaryOperator INTERSECT_ALL = binary("INTERSECT ALL", SqlKind.INTERSECT);
    static final SqlBinaryOperator EXCEPT = binary("EXCEPT", SqlKind.EXCEPT);
    static final SqlBinaryOperator EXCEPT_ALL = binary("EXCEPT ALL", SqlKind.EXCEPT);

    private CalciteOperators() {}

    static boolean keepsDuplicates(SqlOperator setOperator) {
        return setOperator.getName().endsWith(" ALL");
    }

    private static SqlOperator special(SqlKind kind) {
        return new SqlSpecialOperator(kind.name(), kind);
    }

    private static SqlBinaryOperator binary(String name, SqlKind kind) {
        return new SqlBinaryOperator(name, kind, 0, true, null, null, null);
    }
}
