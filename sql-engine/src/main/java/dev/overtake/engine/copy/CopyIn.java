package dev.overtake.engine.copy;

import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.operator.Execution;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.store.Snapshot;
import java.util.List;

/** Runs a program whose command is COPY. */
public final class CopyIn {
    private final Program program;
    private final PlanNode.CopySource source;

    public CopyIn(Program program) {
        this.program = program;
        PlanNode node = program.plan().root();
        while (!(node instanceof PlanNode.CopySource found)) {
            node = node.inputs().getFirst();
        }
        source = found;
        requireCopied(source.options().forceNotNull(), "FORCE_NOT_NULL");
        requireCopied(source.options().forceNull(), "FORCE_NULL");
    }

    /** The number of fields in a line, which the client is told. */
    public int columnCount() {
        return source.columns().size();
    }

    /** Inserts all the rows and returns their number. Unless it fails, it reads the bytes to their end. */
    public long run(StatementContext context, Snapshot snapshot, ByteSource bytes) {
        var rows = new CopyRows(source, bytes, context);
        Execution execution = program.startCopy(context, snapshot, rows);
        try {
            execution.next();
        } catch (SqlException error) {
            throw error.context(rows.whereabouts(error));
        }
        return execution.affectedRows();
    }

    private void requireCopied(List<String> names, String option) {
        for (String name : names) {
            if (source.table().column(name) == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_COLUMN,
                        "column \"" + name + "\" of relation \""
                                + source.table().name() + "\" does not exist");
            }
            if (source.columns().stream()
                    .noneMatch(column -> column.definition().name().equals(name))) {
                throw new SqlException(
                        SqlState.INVALID_COLUMN_REFERENCE, option + " column \"" + name + "\" not referenced by COPY");
            }
        }
    }
}
