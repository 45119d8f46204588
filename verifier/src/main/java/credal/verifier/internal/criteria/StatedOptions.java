package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Decimals.FOUR_ULPS;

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
  private static final BigDecimal SHARE_OF_RANGE = new BigDecimal("1e-7");
  private static final BigDecimal SHARE_OF_SIZE = new BigDecimal("1e-13");

  final DistinctNames names;
  final boolean costs;
  final CredalSet credalSet;
  private final List<BigDecimal[]> utilities;
  private final List<BigDecimal> sizes;
  private final BigDecimal tolerance;

  /**
   * How far one option may lead another and still tie with it.
   *
   * @param threshold a lead of this much or less is a tie
   * @param rounding a lead this near the threshold may fall either way
   * @param accuracy how far a stated lead may be from the truth
   */
  record Tie(BigDecimal threshold, BigDecimal rounding, BigDecimal accuracy) {
    BigDecimal keepsUpTo() {
      return threshold.add(rounding);
    }

    BigDecimal dropsFrom() {
      return threshold.subtract(rounding);
    }
  }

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
    tolerance = Decimals.within("tolerance", problem.getTolerance(), 1e-12, 0.1);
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
    BigDecimal size = sizes.get(rival).max(sizes.get(option));
    BigDecimal ulps = size.multiply(FOUR_ULPS);
    return new Tie(
        gap.multiply(tolerance).add(ulps),
        gap.multiply(SHARE_OF_SIZE).add(ulps.multiply(Decimals.HALF)),
        accuracy(gap, size));
  }

  /** Tells whether the rival leads by no more than a tie in every state. */
  boolean neverBeats(int rival, int option) {
    return Decimals.atMost(
        credalSet.range(lead(rival, option)).most(), tie(rival, option).keepsUpTo());
  }

  /** How far a stated bound on an option may be from the truth. */
  BigDecimal accuracy(int option) {
    Range range = credalSet.rangeBeforeConditioning(utilities(option));
    return accuracy(range.width(), range.magnitude());
  }

  /** The rounding that evidence held in doubles brings to this gamble's expectation. */
  BigDecimal rounding(BigDecimal[] gamble) {
    return credalSet.range(gamble).width().multiply(Decimals.ROUNDING);
  }

  /** How far a stated value may be from the truth, given the range and size of its payoffs. */
  public static BigDecimal accuracy(BigDecimal range, BigDecimal size) {
    return range.multiply(SHARE_OF_RANGE).add(size.multiply(SHARE_OF_SIZE));
  }
}
