package credal.verifier.internal.criteria;

import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import credal.verifier.internal.belief.CredalSet;
import credal.verifier.internal.belief.CredalSet.Range;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import java.math.BigDecimal;
import java.util.List;

/** A problem's options, and how closely claims about them are judged. */
public final class StatedOptions {
  final DistinctNames names;
  final boolean costs;
  final CredalSet credalSet;
  private final List<BigDecimal[]> utilities;
  private final List<BigDecimal> sizes;
  private final double tolerance;

  /** Takes each option's payoffs in the problem's sign. */
  public StatedOptions(
      DecisionProblem problem,
      List<String> options,
      List<BigDecimal[]> payoffs,
      CredalSet credalSet) {
    this.credalSet = credalSet;
    names = new DistinctNames("option", options);
    costs = problem.getCosts();
    utilities =
        payoffs.stream().map(numbers -> costs ? Decimals.negate(numbers) : numbers).toList();
    sizes = utilities.stream().map(credalSet::range).map(Range::magnitude).toList();
    tolerance = problem.getTolerance();
  }

  public static StatedOptions ofTable(
      DecisionProblem problem, DistinctNames states, CredalSet credalSet) {
    List<Option> rows = problem.getOptions();
    return new StatedOptions(
        problem,
        rows.stream().map(Option::getName).toList(),
        rows.stream().map(row -> Decimals.of(row.getUtilities(), states.size())).toList(),
        credalSet);
  }

  BigDecimal[] utilities(int option) {
    return utilities.get(option);
  }

  BigDecimal[] lead(int ahead, int behind) {
    return Decimals.subtract(utilities(ahead), utilities(behind));
  }

  Tie tie(int rival, int option) {
    BigDecimal gap = credalSet.range(lead(rival, option)).magnitude();
    return Tie.of(tolerance, gap, sizes.get(rival).max(sizes.get(option)));
  }

  /** Tells whether the rival leads by no more than a tie in every state. */
  boolean neverBeats(int rival, int option) {
    return Decimals.atMost(
        credalSet.range(lead(rival, option)).most(), tie(rival, option).keepsUpTo());
  }

  /** How far a stated bound on an option may be from the truth. */
  BigDecimal accuracy(int option) {
    Range range = credalSet.rangeBeforeConditioning(utilities(option));
    return Tie.accuracyOf(range.width(), range.magnitude());
  }

  /** The rounding that evidence held in doubles brings to this gamble's expectation. */
  BigDecimal rounding(BigDecimal[] gamble) {
    return credalSet.range(gamble).width().multiply(Decimals.ROUNDING);
  }
}
