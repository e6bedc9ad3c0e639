package dev.overtake.frontend.planner;

import dev.overtake.engine.plan.Plan;
import dev.overtake.frontend.binder.LiftedLiteral;
import java.util.List;

/**
 * A plan, and how to fill its parameters.
 *
 * @param parameterCount how many of the plan's parameters the client supplies
 * @param liftedLiterals one for each of the plan's remaining parameters. The plan holds the value of every literal that
 *     is not listed, and is right only for a text that has the same there.
 */
public record Planned(Plan plan, int parameterCount, List<LiftedLiteral> liftedLiterals) {}
