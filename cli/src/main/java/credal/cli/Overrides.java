package credal.cli;

import credal.schemas.DecisionProblem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Flags that take the place of a problem's own fields. */
final class Overrides {
  @Option(
      names = "--criteria",
      split = ",",
      paramLabel = "NAME",
      converter = Names.Criteria.class,
      completionCandidates = Names.Criteria.class,
      description = "Any of ${COMPLETION-CANDIDATES}.")
  private @Nullable List<String> criteria;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      converter = Names.Algorithms.class,
      completionCandidates = Names.Algorithms.class,
      description = "How to find the maximal options: ${COMPLETION-CANDIDATES}. All choose alike.")
  private @Nullable String algorithm;

  @Option(names = "--costs", description = "The payoffs are costs, so less is better.")
  private @Nullable Boolean costs;

  @Option(names = "--bounds", description = "Also give each option's lower and upper expectation.")
  private @Nullable Boolean bounds;

  @Option(names = "--explain", description = "Also give the reason for each verdict.")
  private @Nullable Boolean explain;

  @Option(
      names = "--interval-prefilter",
      description = "Discard by interval dominance before looking for maximal options.")
  private @Nullable Boolean intervalPrefilter;

  void applyTo(DecisionProblem problem) {
    if (criteria != null) {
      problem.setCriteria(new ArrayList<>(criteria));
    }
    if (algorithm != null) {
      problem.setAlgorithm(algorithm);
    }
    if (costs != null) {
      problem.setCosts(costs);
    }
    if (bounds != null) {
      problem.setBounds(bounds);
    }
    if (explain != null) {
      problem.setExplain(explain);
    }
    if (intervalPrefilter != null) {
      problem.setIntervalPrefilter(intervalPrefilter);
    }
  }
}
