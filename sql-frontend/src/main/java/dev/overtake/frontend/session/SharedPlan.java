package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.LiftedLiteral;
import dev.overtake.frontend.parser.Fingerprint;
import dev.overtake.frontend.planner.Planned;
import dev.overtake.frontend.planner.Planner;
import dev.overtake.store.Transaction;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled plan with the conditions under which it holds. It is immutable, and serves every text of one shape whose
 * literals are the same wherever the planner has relied on their values.
 */
final class SharedPlan {
    /** A join is planned again once one of its tables has grown or shrunk by this factor. */
    private static final int DRIFT_FACTOR = 4;

    private static final int NEGLIGIBLE_ROWS = 100;

    private final Program program;
    private final List<Type> parameterTypes;
    private final Object catalogVersion;
    private final long[] plannedRows;
    private final List<LiftedLiteral> lifted;

    /** For each lifted literal, its place among the fingerprint's. */
    private final int[] liftedFrom;

    /** For each of the fingerprint's literals, the value that the plan assumes; or null if it was lifted. */
    private final @Nullable String[] pinned;

    private SharedPlan(Planned planned, Program program, Object catalogVersion, List<Fingerprint.Literal> literals) {
        this.program = program;
        this.catalogVersion = catalogVersion;
        this.parameterTypes = List.copyOf(planned.plan().parameterTypes().subList(0, planned.parameterCount()));
        this.plannedRows = planned.plan().tables().stream()
                .mapToLong(SharedPlan::currentRows)
                .toArray();
        int[] offsets = literals.stream().mapToInt(Fingerprint.Literal::offset).toArray();
        this.lifted = planned.liftedLiterals();
        this.liftedFrom = lifted.stream()
                .mapToInt(literal -> Arrays.binarySearch(offsets, literal.offset()))
                .toArray();
        this.pinned = literals.stream().map(Fingerprint.Literal::value).toArray(String[]::new);
        for (int literal : liftedFrom) {
            pinned[literal] = null;
        }
    }

    /** Plans a statement, and leaves its tables locked. Without a fingerprint, no literal is lifted. */
    static SharedPlan make(
            Session session,
            Statement.Plannable tree,
            List<@Nullable Type> declaredTypes,
            @Nullable Fingerprint fingerprint) {
        Object version = session.catalog().version(); // Read first: if it changes meanwhile, the plan is used once.
        Planned planned = Planner.plan(tree, declaredTypes, session, fingerprint != null);
        Program program = Program.compile(planned.plan(), session.coroutine());
        return new SharedPlan(planned, program, version, fingerprint == null ? List.of() : fingerprint.literals());
    }

    Program program() {
        return program;
    }

    Plan plan() {
        return program.plan();
    }

    List<Type> parameterTypes() {
        return parameterTypes;
    }

    /** Whether it is right for a text of its shape. */
    boolean serves(Fingerprint fingerprint) {
        for (int i = 0; i < pinned.length; i++) {
            String assumed = pinned[i];
            if (assumed != null && !assumed.equals(fingerprint.literals().get(i).value())) {
                return false;
            }
        }
        return true;
    }

    /** Locks its tables, and then says whether it is still current. If so, it stays so while they are locked. */
    boolean tryLock(Session session) {
        if (!isOfCurrentCatalog(session)) {
            return false;
        }
        Transaction transaction = session.transaction();
        List<Plan.TableLock> tables = plan().tables();
        for (int i = 0; i < tables.size(); i++) {
            Plan.TableLock use = tables.get(i);
            transaction.lockTable(use.table().storage(), use.mode());
            long rows = tables.size() == 1 ? plannedRows[i] : currentRows(use);
            if (rows > DRIFT_FACTOR * plannedRows[i] || plannedRows[i] > DRIFT_FACTOR * rows) {
                return false;
            }
        }
        session.catalog().observe(transaction);
        return isOfCurrentCatalog(session);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isOfCurrentCatalog(Session session) {
        return session.catalog().version() == catalogVersion;
    }

    private static long currentRows(Plan.TableLock use) {
        return NEGLIGIBLE_ROWS + use.table().storage().estimatedRows();
    }

    /** A slot for each of the plan's parameters, with the lifted ones filled from a text that it serves. */
    Values readLiterals(@Nullable Fingerprint fingerprint, Session session) {
        Values values = new Values(plan().parameterTypes().size());
        for (int i = 0; fingerprint != null && i < liftedFrom.length; i++) {
            Fingerprint.Literal literal = fingerprint.literals().get(liftedFrom[i]);
            Text text = Text.of(lifted.get(i).negated() ? "-" + literal.value() : literal.value());
            try {
                lifted.get(i).type().parse(text, session, values, parameterTypes.size() + i);
            } catch (SqlException e) {
                throw e.position(literal.offset());
            }
        }
        return values;
    }

    boolean hasResultTypeOf(SharedPlan other) {
        return resultType().equals(other.resultType());
    }

    private List<ResultColumn> resultType() {
        return plan().columns().stream()
                .map(column -> new ResultColumn(column.name(), column.type(), column.typmod(), 0, 0, 0))
                .toList();
    }
}
