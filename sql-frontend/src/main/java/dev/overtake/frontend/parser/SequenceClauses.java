package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.ast.TypeName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of CREATE SEQUENCE, gathered as they are read. Each is known by its keyword, and may appear once. */
final class SequenceClauses {
    private final Set<String> mentioned = new HashSet<>();
    private final Map<String, Long> numbers = new HashMap<>();
    private @Nullable TypeName type;
    private boolean cycle;

    /** Notes an option that is given its default value. */
    void mention(String option, int offset) {
        if (!mentioned.add(option)) {
            throw SyntaxErrors.at("conflicting or redundant options", offset);
        }
    }

    void number(String option, String text, int offset) {
        mention(option, offset);
        numbers.put(option, Calls.integer(text, "bigint", Long.MAX_VALUE, SqlException.NO_POSITION));
    }

    void type(TypeName name, int offset) {
        mention("as", offset);
        type = name;
    }

    void cycle(int offset) {
        mention("cycle", offset);
        cycle = true;
    }

    Statement.CreateSequence statement(QualifiedName name, boolean ifNotExists) {
        return new Statement.CreateSequence(
                name,
                ifNotExists,
                type,
                numbers.get("increment"),
                numbers.get("minvalue"),
                numbers.get("maxvalue"),
                numbers.get("start"),
                numbers.get("cache"),
                cycle);
    }
}
