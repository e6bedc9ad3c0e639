package dev.overtake.engine.plan;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.ilock.TableLockMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planned statement.
 *
 * @param subplans the plans of its subqueries, at any depth, which scalars name by position
 * @param slotCount the size of the frame that the root and the subplans share
 * @param parameterTypes the types of the first slots
 * @param columns the select list or RETURNING; empty for a write without RETURNING
 * @param tables what must be locked before the statement takes its snapshot
 * @param writes whether it changes or locks rows, which a read-only transaction forbids
 * @param constants reads only parameters, and fails if PostgreSQL would fail when it folds the statement's constants
 */
public record Plan(
        Command command,
        PlanNode root,
        List<PlanNode> subplans,
        int slotCount,
        List<Type> parameterTypes,
        List<ResultColumn> columns,
        List<TableLock> tables,
        boolean writes,
        @Nullable Scalar constants) {

    public enum Command {
        SELECT,
        INSERT,
        UPDATE,
        DELETE,
        /** An {@link PlanNode.Insert} from a {@link PlanNode.CopySource}. */
        COPY
    }

    /** The table's oid and the column's number, counted from 1, are 0 unless it is a plain column of a table. */
    public record ResultColumn(String name, Type type, int typmod, int slot, int tableOid, int columnNumber) {}

    public record TableLock(TableDefinition table, TableLockMode mode) {}

    /** The command as an error names it, such as {@code SELECT FOR SHARE}. */
    public String commandName() {
        if (command != Command.SELECT || !writes) {
            return command.name();
        }
        return Stream.concat(Stream.of(root), subplans.stream())
                .flatMap(Plan::rowLocks)
                .findFirst()
                .map(lock -> "SELECT FOR " + lock.mode().name().replace('_', ' '))
                .orElse("SELECT");
    }

    private static Stream<PlanNode.RowLock> rowLocks(PlanNode node) {
        return node instanceof PlanNode.LockRows locking
                ? locking.locks().stream()
                : node.inputs().stream().flatMap(Plan::rowLocks);
    }

    /** Whether the client gets a result set. That of a SELECT may have no columns. */
    public boolean returnsRows() {
        return command == Command.SELECT || !columns.isEmpty();
    }
}
