package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Share;
import credal.schemas.Verdict;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Maximality and E-admissibility. Under the first, many distributions may defend an option and one
 * rival must beat it; under the second, one distribution must defend it and a mixture may beat it.
 */
public final class DominanceRule implements Rule {
  private final Evidence evidence;
  private final boolean mixtures;

  DominanceRule(Evidence evidence, boolean mixtures) {
    this.evidence = evidence;
    this.mixtures = mixtures;
  }

  @Override
  public void checkKept(int option, Verdict verdict) {
    List<CheckedDistribution> witnesses =
        verdict.getDistributions().stream().map(evidence::witness).toList();
    require(!mixtures || witnesses.size() == 1, "it is kept, but names no one distribution");
    DistinctNames names = evidence.options.names;
    for (int rival : names.positions()) {
      if (rival != option
          && witnesses.stream().noneMatch(witness -> witness.favours(option, rival))
          && witnesses.stream().noneMatch(witness -> witness.clears(option, rival))) {
        throw new Rejection("it is kept, but no distribution clears it of " + names.all.get(rival));
      }
    }
  }

  @Override
  public void checkDropped(int option, Verdict verdict) {
    require(mixtures || verdict.getRivals().size() == 1, "it is dropped, but names no one rival");
    checkBeaten(evidence.options, option, verdict);
  }

  public static void checkBeaten(StatedOptions options, int option, Verdict verdict) {
    List<Share> rivals = verdict.getRivals();
    BigDecimal[] shares =
        Decimals.weights(rivals.stream().map(Share::getWeight).toList(), rivals.size());
    require(Decimals.addsUpToOne(shares, 1e-9), "its rivals' shares do not add up to 1");
    BigDecimal[] lead = Decimals.zeros(options.utilities(option).length);
    BigDecimal needed = BigDecimal.ZERO;
    BigDecimal accuracy = BigDecimal.ZERO;
    for (int i = 0; i < shares.length; i++) {
      BigDecimal share = shares[i];
      int rival = options.names.position(rivals.get(i).getOption());
      BigDecimal[] ahead = options.lead(rival, option);
      Arrays.setAll(lead, s -> lead[s].add(ahead[s].multiply(share)));
      Tie tie = options.tie(rival, option);
      needed = needed.add(tie.dropsFrom().multiply(share));
      accuracy = accuracy.add(tie.accuracy().multiply(share));
    }
    Predicate<BigDecimal> proved =
        options.credalSet.lowerBoundsProved(lead, verdict.getMultipliers());
    require(
        needed.signum() > 0 && proved.test(needed),
        "it is dropped, but nothing proves that it is beaten");
    require(
        verdict.getMargin() > 0 && proved.test(Decimals.of(verdict.getMargin()).subtract(accuracy)),
        "its multipliers do not prove the stated margin");
  }
}
