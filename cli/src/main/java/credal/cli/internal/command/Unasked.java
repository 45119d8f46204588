package credal.cli.internal.command;

import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.service.DecisionService;

/**
 * Adds what people with exact probabilities want to see without asking. It solves apart from the
 * answer, so that its failures and warnings never reach that.
 *
 * @param bounds whether to add the expectations
 * @param sensitivity whether to add the sensitivity
 */
record Unasked(DecisionService solver, boolean bounds, boolean sensitivity) {
  private static final int MOST_OPTIONS = 1000;

  /** Fills in a problem's result, and returns it. */
  DecisionResult addTo(DecisionResult result, DecisionProblem problem) {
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
