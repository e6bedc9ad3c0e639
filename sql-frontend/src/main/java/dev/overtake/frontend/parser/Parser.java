package dev.overtake.frontend.parser;

import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Statement;
import java.util.List;

/**
 * Parses SQL, in time linear in its length. Any thread may call it.
 *
 * <p>Its errors are {@link SqlException}s: 42601 for what PostgreSQL would not parse either, 0A000 for what the syntax
 * tree cannot hold, and 54001 for what is nested too deeply.
 */
public final class Parser {
    /** The bound on a tree's height. Each link of a chain such as {@code a + b + c} is a level; a list is one. */
    public static final int MAX_DEPTH = 1000;

    private Parser() {}

    /** The statements between the semicolons, without the empty ones. */
    public static List<Statement> parse(String sql) {
        var grammar = new Grammar(new TokenStream(sql));
        try {
            return grammar.Script();
        } catch (ParseException _) {
            throw grammar.syntaxError();
        }
    }

    public static Expression parseExpression(String sql) {
        var grammar = new Grammar(new TokenStream(sql));
        try {
            return grammar.LoneExpression();
        } catch (ParseException _) {
            throw grammar.syntaxError();
        }
    }
}
