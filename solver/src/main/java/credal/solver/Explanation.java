package credal.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Evidence for a result, which can be checked without solving anything.
 *
 * <p>Each constraint of the belief says that some gamble {@code a} has E[a] &ge; 0. Multipliers
 * prove that a gamble {@code h} has a lower expectation of at least {@code v} when 1<sub>given
 * </sub>(h - v) - &Sigma; weight &times; a has no negative expectation under the base model alone.
 *
 * @param constraints for each constraint that a multiplier names, what it says in words
 * @param distributions the distributions that the other parts refer to, by position
 * @param verdicts one for each criterion and option
 * @param expectations one for each option, when bounds or a criterion rest on them
 * @param regrets one for each option, under {@link Criterion#MINIMAX_REGRET}
 * @param impossibleStates states set aside before conditioning, each with proof that its
 *     probability is under 1e-14
 * @param conflict the constraints behind a {@link Status#SURE_LOSS}
 * @param shortlistProofs with a shortlist, one for each option
 * @param droppedPlans for a tree, the parts of strategies that were dropped before any verdict
 */
public record Explanation(
    Map<String, String> constraints,
    List<Distribution> distributions,
    List<Verdict> verdicts,
    List<Expectation> expectations,
    List<Regret> regrets,
    List<Proof> impossibleStates,
    Optional<Conflict> conflict,
    List<ShortlistProof> shortlistProofs,
    List<DroppedPlan> droppedPlans) {

  /** Evidence on a table of options, with no shortlist. */
  public Explanation(
      Map<String, String> constraints,
      List<Distribution> distributions,
      List<Verdict> verdicts,
      List<Expectation> expectations,
      List<Regret> regrets,
      List<Proof> impossibleStates,
      Optional<Conflict> conflict) {
    this(
        constraints,
        distributions,
        verdicts,
        expectations,
        regrets,
        impossibleStates,
        conflict,
        List.of(),
        List.of());
  }

  /**
   * A distribution within the belief, before any conditioning.
   *
   * @param probabilities one a state
   * @param weights what makes it a member of the base model: a share for each listed distribution;
   *     for each mass, the part that goes to each state of its event; the contaminating
   *     distribution; or the prior under the counts. Empty with no base model.
   */
  public record Distribution(List<Double> probabilities, List<Double> weights) {}

  /**
   * A constraint's weight in a proof.
   *
   * @param constraint its place in the belief, such as {@code assessments[0].lower}, {@code
   *     intervals.upper[2]} or {@code possibility[1]}; or {@code impossible}, which says that the
   *     impossible states have no probability
   * @param weight positive, in the problem's own units
   */
  public record Multiplier(String constraint, double weight) {}

  /** An option's part in a mixture. */
  public record Share(String option, double weight) {}

  /**
   * What one criterion made of one option.
   *
   * @param criterion the criterion
   * @param option the option
   * @param kept whether the criterion keeps it
   * @param rivals what beats a dropped option: one rival, or under E-admissibility a mixture
   * @param margin the least by which the rivals beat a dropped option
   * @param multipliers proof of the margin, under maximality and E-admissibility
   * @param distributions for a maximal option, distributions that between them clear it of every
   *     rival; for an E-admissible one, a distribution under which it is best
   */
  public record Verdict(
      Criterion criterion,
      String option,
      boolean kept,
      List<Share> rivals,
      double margin,
      List<Multiplier> multipliers,
      List<Integer> distributions) {}

  /** A bound, a distribution that attains it, and proof that no distribution passes it. */
  public record Extreme(double value, int distribution, List<Multiplier> multipliers) {}

  /** Evidence for an option's bounds, in the sign that the problem uses. */
  public record Expectation(String option, Extreme lower, Extreme upper) {}

  /** Multipliers that prove a claim about the named option or state. */
  public record Proof(String name, List<Multiplier> multipliers) {}

  /**
   * Evidence for an option's largest expected regret.
   *
   * @param option the option
   * @param value the regret
   * @param rival the option that would have done this much better
   * @param distribution the distribution under which it would
   * @param proofs for each other option, proof that it never leads by more
   */
  public record Regret(
      String option, double value, String rival, int distribution, List<Proof> proofs) {}

  /** Bets on constraints, none of which can be left out, that lose at least {@code loss}. */
  public record Conflict(List<Multiplier> stakes, double loss) {}

  /** Proof that an option leads a listed one by no more than the shortlist's regret. */
  public record ShortlistProof(String option, String listed, List<Multiplier> multipliers) {}

  /**
   * A plan from some node of a tree on, which no kept strategy contains.
   *
   * @param node the node's path
   * @param plan the plan in words
   * @param choices its choices
   * @param rival a plan from the same node that beats it, in words
   * @param rivalChoices the rival's choices
   * @param margin the least that a strategy gains by taking the rival in its place
   * @param multipliers proof of the margin
   * @param wholeBranch whether it stands for all plans that start with its one choice, which were
   *     too many to list; then there are no multipliers
   */
  public record DroppedPlan(
      String node,
      String plan,
      List<Strategy.PlannedChoice> choices,
      String rival,
      List<Strategy.PlannedChoice> rivalChoices,
      double margin,
      List<Multiplier> multipliers,
      boolean wholeBranch) {}
}
