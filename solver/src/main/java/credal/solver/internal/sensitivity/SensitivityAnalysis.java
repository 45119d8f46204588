package credal.solver.internal.sensitivity;

import static java.util.Objects.requireNonNull;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Tally;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Puts a result's sensitivity together. */
public final class SensitivityAnalysis {
  private SensitivityAnalysis() {}

  public static Sensitivity ofTable(
      CheckedProblem problem,
      UtilityTable options,
      int[] maximal,
      CredalSet set,
      List<String> warnings) {
    return new Sensitivity(
        isDoubtable(problem, warnings)
            ? OptionThresholds.of(problem, options, maximal, set)
            : List.of(),
        StateTips.of(problem, options, set.tally()),
        Optional.of(InformationValue.of(options, maximal, set, warnings)));
  }

  /**
   * Analyses a tree.
   *
   * @param kept the indices of the nodes that maximal strategies choose
   */
  public static Sensitivity ofTree(
      CheckedProblem problem,
      BitSet kept,
      double mostStrategies,
      Tally tally,
      List<String> warnings) {
    boolean decides = requireNonNull(problem.tree()).decides();
    return new Sensitivity(
        decides && isDoubtable(problem, warnings)
            ? ChoiceThresholds.of(problem, kept, mostStrategies, tally, warnings)
            : List.of(),
        problem.belief().chance() == null ? List.of() : BranchTips.of(problem, tally),
        Optional.empty());
  }

  private static boolean isDoubtable(CheckedProblem problem, List<String> warnings) {
    if (!problem.compiled().doubtable()) {
      warnings.add(
          "sensitivity: there are no thresholds, as the belief states no probability that doubt can loosen");
    }
    return problem.compiled().doubtable();
  }
}
