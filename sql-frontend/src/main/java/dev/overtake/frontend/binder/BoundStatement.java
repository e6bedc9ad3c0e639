package dev.overtake.frontend.binder;

import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.List;

/**
 * A statement ready for planning. What is not described here is as in a {@link Plan}.
 *
 * @param subqueries what scalars name by position. Each comes after those nested in it.
 * @param parameterTypes those of the statement's own parameters, which take the first slots
 * @param liftedLiterals the literals that take the slots after those
 */
public record BoundStatement(
        Plan.Command command,
        Logical root,
        List<Logical> subqueries,
        int slotCount,
        List<Type> parameterTypes,
        List<LiftedLiteral> liftedLiterals,
        List<Plan.ResultColumn> columns,
        List<Plan.TableLock> tables,
        boolean writes) {}
