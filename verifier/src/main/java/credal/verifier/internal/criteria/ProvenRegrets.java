package credal.verifier.internal.criteria;

import credal.schemas.Multiplier;
import credal.schemas.Proof;
import credal.schemas.Regret;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each option's largest expected regret, as far as the evidence establishes it. */
final class ProvenRegrets {
  private final Evidence evidence;
  private final StatedOptions options;
  private final List<Score> regrets = new ArrayList<>();

  ProvenRegrets(Evidence evidence, List<Regret> stated) {
    this.evidence = evidence;
    options = evidence.options;
    for (Regret regret : options.names.oneEach("regrets", stated, Regret::getOption)) {
      Rejection.at(
          "regret of " + regret.getOption(), () -> regrets.add(establish(regrets.size(), regret)));
    }
  }

  Score of(int option) {
    return regrets.get(option);
  }

  /** Works on the least that the option leads any rival by, which is minus its regret. */
  private Score establish(int option, Regret stated) {
    int worst = options.names.position(stated.getRival());
    BigDecimal attained =
        evidence.witness(stated.getDistribution()).expectation(options.lead(option, worst));
    BigDecimal proved = attained.min(BigDecimal.ZERO);
    BigDecimal rounding = options.rounding(options.lead(option, worst));
    BigDecimal accuracy = options.tie(worst, option).accuracy();
    Map<Integer, List<Multiplier>> proofs = new HashMap<>();
    for (Proof proof : stated.getProofs()) {
      proofs.put(options.names.position(proof.getName()), proof.getMultipliers());
    }
    for (int rival = 0; rival < options.names.size(); rival++) {
      List<Multiplier> multipliers = rival == option ? List.of() : proofs.get(rival);
      if (multipliers == null) {
        throw new Rejection("it has no proof against " + options.names.all.get(rival));
      }
      BigDecimal[] lead = options.lead(option, rival);
      BigDecimal room = options.tie(rival, option).accuracy().max(accuracy);
      BigDecimal bound = evidence.provedLowerBound(lead, multipliers, proved, room);
      if (bound.compareTo(proved) < 0) {
        proved = bound;
        rounding = rounding.max(options.rounding(lead));
        accuracy = room;
      }
    }
    Score regret = new Score(proved, attained, rounding, accuracy).negate();
    regret.requireNear(stated.getValue());
    return regret;
  }
}
