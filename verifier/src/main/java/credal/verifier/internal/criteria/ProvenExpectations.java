package credal.verifier.internal.criteria;

import credal.schemas.Expectation;
import credal.schemas.Extreme;
import credal.schemas.OptionBounds;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Each option's lower and upper expectation, as far as the evidence establishes them. */
final class ProvenExpectations {
  private final Evidence evidence;
  private final StatedOptions options;

  /** For the numbers as the user wrote them, which may be costs. */
  private final List<Score> lowers = new ArrayList<>();

  private final List<Score> uppers = new ArrayList<>();

  ProvenExpectations(Evidence evidence, List<Expectation> stated) {
    this.evidence = evidence;
    options = evidence.options;
    for (Expectation each : options.names.oneEach("expectations", stated, Expectation::getOption)) {
      int option = lowers.size();
      BigDecimal[] utilities = options.utilities(option);
      BigDecimal[] numbers = options.costs ? Decimals.negate(utilities) : utilities;
      Rejection.at(
          "lower expectation of " + each.getOption(),
          () -> {
            lowers.add(establish(numbers, each.getLower(), option));
            lowers.get(option).requireNear(each.getLower().getValue());
          });
      Rejection.at(
          "upper expectation of " + each.getOption(),
          () -> {
            uppers.add(establish(Decimals.negate(numbers), each.getUpper(), option).negate());
            uppers.get(option).requireNear(each.getUpper().getValue());
          });
    }
  }

  Score lowerUtility(int option) {
    return options.costs ? uppers.get(option).negate() : lowers.get(option);
  }

  Score upperUtility(int option) {
    return options.costs ? lowers.get(option).negate() : uppers.get(option);
  }

  void checkBounds(List<OptionBounds> stated, DistinctNames bounded) {
    for (OptionBounds bounds : bounded.oneEach("bounds", stated, OptionBounds::getName)) {
      int option = options.names.position(bounds.getName());
      Rejection.at(
          "lower bound of " + bounds.getName(),
          () -> lowers.get(option).requireNear(bounds.getLower()));
      Rejection.at(
          "upper bound of " + bounds.getName(),
          () -> uppers.get(option).requireNear(bounds.getUpper()));
    }
  }

  private Score establish(BigDecimal[] gamble, Extreme extreme, int option) {
    BigDecimal accuracy = options.accuracy(option);
    BigDecimal attained = evidence.witness(extreme.getDistribution()).expectation(gamble);
    BigDecimal proved =
        evidence.provedLowerBound(gamble, extreme.getMultipliers(), attained, accuracy);
    return new Score(proved, attained, options.rounding(gamble), accuracy);
  }
}
