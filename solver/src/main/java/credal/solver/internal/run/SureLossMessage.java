package credal.solver.internal.run;

import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Phrases;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Tells a user why no distribution meets the belief, and what would likely mend it. */
final class SureLossMessage {
  private static final int MOST_NAMED = 5;

  /** A belief that needs more than this is wrong by more than rounding. */
  private static final double PLAUSIBLE_ROUNDING = 0.025;

  private static final int MOST_DECIMALS = 17;

  private SureLossMessage() {}

  static String of(CheckedProblem problem, Conflict conflict, Tally tally) {
    Set<Constraint> constraints = conflict.stakes().keySet();
    return cure(problem, conflict, tally)
        + "No distribution meets the belief. "
        + (problem.belief().chance() != null
                || (problem.belief().base().isVacuous() && problem.belief().model() == null)
            ? "Each one"
            : "Each one in its base model")
        + " misses "
        + (constraints.size() == 1 ? "this" : "one of these")
        + " by at least "
        + Phrases.number(SignificantDigits.toDigits(conflict.loss(), 6))
        + ": "
        + Phrases.list(constraints, MOST_NAMED, c -> c.path() + " (" + c.statement() + ")");
  }

  private static String cure(CheckedProblem problem, Conflict conflict, Tally tally) {
    List<Constraint> probabilities =
        conflict.stakes().keySet().stream().filter(c -> c.gamble.isIndicator()).toList();
    if (probabilities.stream().anyMatch(c -> !Phrases.ifPercentage(c.bound).isEmpty())) {
      return "The probabilities look like percentages: divide each by 100. ";
    }
    // The stakes add up to 1, so no rounding under the loss can cure it.
    if (probabilities.isEmpty()
        || conflict.loss() > 1.01 * PLAUSIBLE_ROUNDING
        || !cures(problem, PLAUSIBLE_ROUNDING, tally)) {
      return "";
    }
    int decimals = (int) Math.min(MOST_DECIMALS, Math.log10(5.05 / conflict.loss()));
    while (decimals > 2 && !cures(problem, BigDecimal.valueOf(5, decimals).doubleValue(), tally)) {
      decimals--;
    }
    String least = BigDecimal.valueOf(5, decimals).toPlainString();
    return "Rounding may be the cause: a rounding of "
        + least
        + " would cure this (belief.rounding, or --rounding "
        + least
        + "). ";
  }

  private static boolean cures(CheckedProblem problem, double rounding, Tally tally) {
    try {
      Loosening looser = problem.compiled().loosening().withRounding(rounding);
      return Engines.conflictIn(problem.compiler().apply(looser).belief(), tally).isEmpty();
    } catch (InvalidProblemException lessThanStated) {
      return false;
    }
  }
}
