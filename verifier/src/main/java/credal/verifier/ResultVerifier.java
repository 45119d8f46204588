package credal.verifier;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Conflict;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.verifier.internal.belief.StatedBelief;
import credal.verifier.internal.belief.StatedVariables;
import credal.verifier.internal.criteria.AnswerCheck;
import credal.verifier.internal.criteria.StatedOptions;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import credal.verifier.internal.tree.ChanceTree;
import credal.verifier.internal.tree.DecisionsCheck;
import credal.verifier.internal.tree.ObserveTree;
import credal.verifier.internal.tree.StrategyReplay;
import java.util.Map;
import java.util.Optional;

/** Checks an explained result against its problem, without solving anything. */
public final class ResultVerifier {
  private ResultVerifier() {}

  /** Returns the first thing that the evidence fails to prove, or nothing if it proves all. */
  public static Optional<String> fault(DecisionProblem problem, DecisionResult result) {
    try {
      check(problem, result);
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.ofNullable(rejection.getMessage());
    }
  }

  private static void check(DecisionProblem problem, DecisionResult result) {
    Status status = result.getStatus();
    require(
        status == Status.OK || status == Status.SURE_LOSS,
        "its status is " + status + ", which comes with no evidence");
    require(result.getExplanation() != null, "it has no explanation; solve with --explain");
    require(
        problem.getGiven() != null || result.getExplanation().getImpossibleStates().isEmpty(),
        "it sets states aside, but nothing is given");
    if (problem.getTree() != null
        && problem.getStates().isEmpty()
        && problem.getVariables() == null) {
      checkChanceTree(problem, result);
    } else {
      checkOverStates(problem, result);
    }
  }

  private static void checkChanceTree(DecisionProblem problem, DecisionResult result) {
    ChanceTree tree = new ChanceTree(problem);
    if (result.getStatus() == Status.SURE_LOSS) {
      tree.checkSureLoss(conflict(result));
      return;
    }
    StatedOptions strategies = new StrategyReplay(problem, tree).table(result);
    new AnswerCheck(problem, result, strategies).check();
    new DecisionsCheck(tree, problem.getCosts()).check(result);
  }

  private static void checkOverStates(DecisionProblem problem, DecisionResult result) {
    require(result.getDecisions() == null, "it has decisions, but the problem has no chance tree");
    DistinctNames states = StatedVariables.states(problem);
    ObserveTree tree = problem.getTree() == null ? null : new ObserveTree(problem, states);
    StatedBelief belief =
        tree == null ? new StatedBelief(problem.getBelief(), Map.of(), states) : tree.belief;
    if (result.getStatus() == Status.SURE_LOSS) {
      belief.checkSureLoss(conflict(result));
      return;
    }
    if (problem.getGiven() != null) {
      belief.condition(
          states.positions(problem.getGiven()), result.getExplanation().getImpossibleStates());
    }
    StatedOptions options =
        tree == null
            ? StatedOptions.ofTable(problem, states, belief)
            : new StrategyReplay(problem, tree).table(result);
    new AnswerCheck(problem, result, options).check();
  }

  private static Conflict conflict(DecisionResult sureLoss) {
    require(
        sureLoss.getChoices().isEmpty() && sureLoss.getBounds().isEmpty(),
        "a sure loss can have no choices or bounds");
    require(sureLoss.getExplanation().getConflict() != null, "it names no conflict");
    return sureLoss.getExplanation().getConflict();
  }
}
