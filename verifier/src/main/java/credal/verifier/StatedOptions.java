package credal.verifier;

import static credal.verifier.Decimals.FOUR_ULPS;
import static credal.verifier.Decimals.magnitude;

import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import java.math.BigDecimal;
import java.util.List;

/** A problem's options, and how closely claims about them are judged. */
final class StatedOptions {
  private static final BigDecimal SHARE_OF_RANGE = new BigDecimal("1e-7");
  private static final BigDecimal SHARE_OF_SIZE = new BigDecimal("1e-13");

  final DistinctNames names;
  final boolean costs;
  private final List<BigDecimal[]> utilities;
  private final List<Integer> given;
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

  StatedOptions(DecisionProblem problem, List<Option> options, DistinctNames states) {
    names = new DistinctNames("option", options.stream().map(Option::getName).toList());
    costs = problem.getCosts();
    utilities =
        options.stream()
            .map(option -> Decimals.of(option.getUtilities(), states.size()))
            .map(numbers -> costs ? Decimals.negate(numbers) : numbers)
            .toList();
    given = problem.getGiven() == null ? states.positions() : states.positions(problem.getGiven());
    sizes = utilities.stream().map(this::withinGiven).map(Decimals::magnitude).toList();
    tolerance = Decimals.within("tolerance", problem.getTolerance(), 1e-12, 0.1);
  }

  BigDecimal[] utilities(int option) {
    return utilities.get(option);
  }

  BigDecimal[] lead(int ahead, int behind) {
    return Decimals.subtract(utilities(ahead), utilities(behind));
  }

  Tie tie(int rival, int option) {
    BigDecimal gap = magnitude(withinGiven(lead(rival, option)));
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
        Decimals.min(withinGiven(lead(option, rival))).negate(), tie(rival, option).keepsUpTo());
  }

  /** How far a stated bound on an option may be from the truth. */
  BigDecimal accuracy(int option) {
    return accuracy(Decimals.range(utilities(option)), magnitude(utilities(option)));
  }

  /** The rounding that evidence held in doubles brings to this gamble's expectation. */
  BigDecimal rounding(BigDecimal[] gamble) {
    return Decimals.range(withinGiven(gamble)).multiply(Decimals.ROUNDING);
  }

  private static BigDecimal accuracy(BigDecimal range, BigDecimal size) {
    return range.multiply(SHARE_OF_RANGE).add(size.multiply(SHARE_OF_SIZE));
  }

  private BigDecimal[] withinGiven(BigDecimal[] gamble) {
    return Decimals.vector(given.size(), i -> gamble[given.get(i)]);
  }
}
