package dev.overtake.frontend.parser;

import org.apache.calcite.sql.SqlDynamicParam;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.parser.SqlParserPos;

/** A finished part of our syntax tree inside one of Calcite's, which takes it for a placeholder. */
final class Leaf extends SqlDynamicParam {
    private final Object content;

    Leaf(Object content, SqlParserPos position) {
        super(0, position);
        this.content = content;
    }

    static <T> T content(SqlNode node, Class<T> type) {
        return type.cast(((Leaf) node).content);
    }

    @Override
    public SqlNode clone(SqlParserPos position) {
        return new Leaf(content, position);
    }
}
