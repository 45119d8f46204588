package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Verdict;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** A criterion that drops an option when a rival's score as attacker beats its own as defender. */
final class ScoreRule implements Rule {
  private final StatedOptions options;
  private final List<Score> attacks;
  private final IntFunction<Score> defence;

  ScoreRule(StatedOptions options, IntFunction<Score> attack, IntFunction<Score> defence) {
    this.options = options;
    this.defence = defence;
    attacks = options.names.positions().stream().map(attack::apply).toList();
  }

  ScoreRule(StatedOptions options, IntFunction<Score> score) {
    this(options, score, score);
  }

  @Override
  public void checkKept(int option, Verdict verdict) {
    Score own = defence.apply(option);
    for (int rival = 0; rival < attacks.size(); rival++) {
      Score attack = attacks.get(rival);
      if (rival != option && !atMost(attack.most(), own.least())) {
        Score lead = attack.minus(own);
        require(
            atMost(lead.most().subtract(lead.rounding()), options.tie(rival, option).keepsUpTo())
                || options.neverBeats(rival, option),
            "it is kept, but " + options.names.all.get(rival) + " scores better");
      }
    }
  }

  @Override
  public void checkDropped(int option, Verdict verdict) {
    require(verdict.getRivals().size() == 1, "it is dropped, but names no one rival");
    int rival = options.names.position(verdict.getRivals().get(0).getOption());
    Score lead = attacks.get(rival).minus(defence.apply(option));
    BigDecimal needed = options.tie(rival, option).dropsFrom().subtract(lead.rounding());
    // The scores' rounding may hide a small lead, but not where the rival is ahead in no state.
    boolean mayLead = lead.least().signum() > 0 || !options.neverBeats(rival, option);
    require(
        mayLead && lead.least().compareTo(needed) > 0,
        "it is dropped, but its rival does not score better");
    require(
        verdict.getMargin() > 0
            && atMost(Decimals.of(verdict.getMargin()), lead.least().add(lead.accuracy())),
        "its rival does not lead by the stated margin");
  }
}
