package credal.solver.internal.tree;

import credal.solver.Strategy;
import credal.solver.internal.belief.Constraint;
import java.util.List;
import java.util.Map;

/**
 * Why a part of a strategy was dropped. {@code Explanation.DroppedPlan} says what each field means.
 *
 * @param proof each constraint's multiplier, in the user's unit
 */
public record BeatenPlan(
    String node,
    String plan,
    List<Strategy.PlannedChoice> choices,
    String rival,
    List<Strategy.PlannedChoice> rivalChoices,
    double margin,
    Map<Constraint, Double> proof,
    boolean wholeBranch) {}
