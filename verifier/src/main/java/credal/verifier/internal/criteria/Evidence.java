package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Distribution;
import credal.schemas.Multiplier;
import credal.verifier.internal.belief.CredalSet;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What all the checks of one result share: the belief, the options and the checked distributions.
 */
final class Evidence {
  private static final int MOST_HALVINGS = 256;

  final CredalSet credalSet;
  final StatedOptions options;
  private final List<CheckedDistribution> witnesses = new ArrayList<>();

  Evidence(StatedOptions options, List<Distribution> distributions) {
    credalSet = options.credalSet;
    this.options = options;
    for (Distribution distribution : distributions) {
      Rejection.at(
          "distribution " + witnesses.size(),
          () -> witnesses.add(new CheckedDistribution(credalSet.member(distribution), options)));
    }
    // Multipliers can prove anything about an empty set.
    require(
        witnesses.stream().anyMatch(CheckedDistribution::allowsEvent),
        "no distribution shows that the belief can hold");
  }

  CheckedDistribution witness(int position) {
    require(
        position >= 0 && position < witnesses.size(), "it names a distribution that is not listed");
    require(
        witnesses.get(position).allowsEvent(),
        "its distribution gives the given event no probability");
    return witnesses.get(position);
  }

  /**
   * Returns nearly the best lower bound on the gamble that the multipliers prove, searching down
   * from a target by no more than the accuracy.
   */
  BigDecimal provedLowerBound(
      BigDecimal[] gamble, List<Multiplier> multipliers, BigDecimal target, BigDecimal accuracy) {
    Predicate<BigDecimal> proved = credalSet.lowerBoundsProved(gamble, multipliers);
    if (proved.test(target)) {
      return target;
    }
    require(proved.test(target.subtract(accuracy)), "its multipliers do not prove it");
    // Bisects on how often the shortfall can be halved.
    int enough = 0;
    for (int step = MOST_HALVINGS / 2; step > 0; step /= 2) {
      if (proved.test(target.subtract(accuracy.multiply(Decimals.HALF.pow(enough + step))))) {
        enough += step;
      }
    }
    return target.subtract(accuracy.multiply(Decimals.HALF.pow(enough)));
  }
}
