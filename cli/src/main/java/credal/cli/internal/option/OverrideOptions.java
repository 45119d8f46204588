package credal.cli.internal.option;

import credal.formats.input.ProblemOverrides;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Flags that take the place of a problem's own fields. */
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets and reads the fields.
public final class OverrideOptions {
  @Spec private CommandSpec flags;

  @Option(
      names = "--criteria",
      split = ",",
      paramLabel = "NAME",
      converter = EnumNames.Criteria.class,
      completionCandidates = EnumNames.Criteria.class,
      description = "Any of ${COMPLETION-CANDIDATES}.")
  private @Nullable List<String> criteria;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      converter = EnumNames.Algorithms.class,
      completionCandidates = EnumNames.Algorithms.class,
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

  @Option(
      names = "--rounding",
      paramLabel = "AMOUNT",
      description = "How far each stated probability may be from the true one, such as 0.005.")
  private @Nullable Double rounding;

  @Option(
      names = "--doubt",
      paramLabel = "FACTOR",
      description = "How many times too high or too low the stated odds may be, such as 1.5.")
  private @Nullable Double doubt;

  @Option(
      names = "--sensitivity",
      description = "Also give how wrong the probabilities may be before the choice changes.")
  private @Nullable Boolean sensitivity;

  @Option(
      names = "--shortlist",
      paramLabel = "K",
      description = "Also give at most K maximal options that leave the least to regret.")
  private @Nullable Integer shortlist;

  @Option(
      names = "--questions",
      paramLabel = "N",
      description = "Also give the N questions whose answers would help most.")
  private @Nullable Integer questions;

  /** Returns what the flags ask for. */
  public ProblemOverrides overrides() {
    return ProblemOverrides.parse(GivenFlags.of(flags));
  }
}
