package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.Arrays;

/**
 * Bounds both the parser's recursion and the height of the tree, which everything downstream recurses over. The two
 * differ because a loop that reads {@code a + b + c} pushes what it has read so far one level down each time round.
 */
final class Nesting {
    /** For each level that is open, the deepest level that the subtree being read there has reached. */
    private int[] deepest = new int[16];

    private int depth;

    void enter() {
        if (++depth == deepest.length) {
            deepest = Arrays.copyOf(deepest, 2 * depth);
        }
        reach(depth);
    }

    /** What has been read at this level became the operand of a new node. */
    void link() {
        reach(deepest[depth] + 1);
    }

    void leave() {
        depth--;
        deepest[depth] = Math.max(deepest[depth], deepest[depth + 1]);
    }

    private void reach(int level) {
        if (level > Parser.MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded")
                    .hint("Nest expressions, joins and queries at most " + Parser.MAX_DEPTH + " levels deep.");
        }
        deepest[depth] = level;
    }
}
