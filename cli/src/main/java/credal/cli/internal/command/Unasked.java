package credal.cli.internal.command;

import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.service.DecisionService;
import java.util.stream.Stream;

/**
 * Adds what people want to see without asking, and never lets that cost them the answer.
 *
 * @param bounds whether to add the expectations
 * @param sensitivity whether to add the sensitivity
 * @param reasons whether problems ask for explanations only for the sake of a report
 */
record Unasked(DecisionService solver, boolean bounds, boolean sensitivity, boolean reasons) {
  private static final int MOST_OPTIONS = 1000;

  private static final String NO_REASONS =
      "report: the reasons are left out, as they do not fit within --max-memory";

  /** Returns a problem's result, with as much else as fits the limits. */
  DecisionResult solve(DecisionProblem problem) {
    DecisionResult result = solver.solve(problem);
    if (reasons && result.getStatus() == Status.TOO_LARGE) {
      problem.setExplain(false);
      result = solver.solve(problem);
      if (result.getStatus() == Status.OK) {
        result.setWarnings(
            Stream.concat(result.getWarnings().stream(), Stream.of(NO_REASONS)).toList());
      }
    }
    return addTo(result, problem);
  }

  private DecisionResult addTo(DecisionResult result, DecisionProblem problem) {
    // A chance tree's outline has its expectations already.
    boolean outlined = result.getDecisions() != null && problem.getTree().getDecide() != null;
    boolean addBounds = bounds && !problem.getBounds() && !outlined;
    boolean addSensitivity = sensitivity && !problem.getSensitivity();
    if ((addBounds || addSensitivity)
        && result.getStatus() == Status.OK
        && options(problem) <= MOST_OPTIONS
        && ExactBelief.isIn(problem)) {
      DecisionResult extra = solver.solve(asking(problem, addBounds, addSensitivity));
      if (extra.getStatus() != Status.OK && addBounds && addSensitivity) {
        extra = solver.solve(asking(problem, true, false));
      }
      if (addBounds) {
        result.setBounds(extra.getBounds());
      }
      if (addSensitivity) {
        result.setSensitivity(extra.getSensitivity());
      }
    }
    return result;
  }

  private static int options(DecisionProblem problem) {
    return problem.getTree() == null || problem.getTree().getDecide() == null
        ? problem.getOptions().size()
        : problem.getTree().getDecide().size();
  }

  /** Returns the same decision with no other request. It shares the numbers, which may be many. */
  private static DecisionProblem asking(
      DecisionProblem problem, boolean bounds, boolean sensitivity) {
    DecisionProblem copy = new DecisionProblem();
    problem
        .getSchema()
        .getFields()
        .forEach(field -> copy.put(field.pos(), problem.get(field.pos())));
    DecisionProblem defaults = JsonRecords.withDefaults(DecisionProblem.class);
    copy.setCriteria(defaults.getCriteria());
    copy.setAlgorithm(defaults.getAlgorithm());
    copy.setExplain(false);
    copy.setShortlist(0);
    copy.setQuestions(0);
    copy.setBounds(bounds);
    copy.setSensitivity(sensitivity);
    return copy;
  }
}
