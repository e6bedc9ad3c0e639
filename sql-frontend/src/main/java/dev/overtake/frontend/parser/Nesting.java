package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.Arrays;

/**
 * Bounds both the parser's recursion and the height of the tree, which everything downstream recurses over. The two
 * differ because a loop that reads {@code a + b + c} pushes what it has read so far one level down each time round.
 */
final class Nesting {
    /** A level takes up to 2 KB of stack in the largest compiled frames, and a thread has 1 MB. */
    private static final int MAX_RECURSION = 300;

    /** For each level that is open, the deepest level that the subtree being read there has reached. */
    private int[] deepest = new int[16];

    private int depth;

    void enter() {
        if (depth == MAX_RECURSION) {
            throw tooDeep("Nest parentheses, calls and subqueries less than " + MAX_RECURSION + " levels deep.");
        }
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
            throw tooDeep("Chain at most " + Parser.MAX_DEPTH + " operators, joins or set operations.");
        }
        deepest[depth] = level;
    }

    private static SqlException tooDeep(String hint) {
        return new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded").hint(hint);
    }
}
