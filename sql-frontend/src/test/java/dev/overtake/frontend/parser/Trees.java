package dev.overtake.frontend.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.Statement;
import java.util.List;

/** Short ways to look at what the parser makes of a text. */
final class Trees {
    private Trees() {}

    static Statement statement(String sql) {
        List<Statement> statements = Parser.parse(sql);
        assertThat(statements).hasSize(1);
        return statements.getFirst();
    }

    static SqlException error(String sql) {
        SqlException error = catchThrowableOfType(SqlException.class, () -> Parser.parse(sql));
        assertThat(error).as(sql).isNotNull();
        return error;
    }

    /** A tree without its offsets, for comparing the trees of different texts. */
    static String structure(Object tree) {
        return tree.toString().replaceAll("offset=-?\\d+", "");
    }
}
