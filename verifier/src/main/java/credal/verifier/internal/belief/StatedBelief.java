package credal.verifier.internal.belief;

import static credal.verifier.internal.support.Decimals.ROUNDING;
import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Decimals.vector;
import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.Conflict;
import credal.schemas.Distribution;
import credal.schemas.Multiplier;
import credal.schemas.Proof;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A belief over states: a base model, cut down by constraints. */
public final class StatedBelief implements CredalSet {
  /** 1e-14, and 16 ulps for the rounding of the multipliers that prove it. */
  private static final BigDecimal IMPOSSIBLE = Decimals.of(1e-14 + 0x10p-52);

  private static final BigDecimal MOST_FORGIVEN = new BigDecimal("1e-10");

  private final DistinctNames states;
  private final BaseModel base;
  private final Map<String, StatedConstraint> constraints;
  private final BitSet event = new BitSet();
  private List<Integer> given;

  /** Takes a tree's assessments too, by their paths. */
  public StatedBelief(Belief belief, Map<String, Assessment> branches, DistinctNames states) {
    this.states = states;
    constraints = StatedConstraint.of(belief, branches, states);
    base = BaseModel.of(belief, states);
    given = states.positions();
    event.set(0, states.size());
  }

  /** From now on, conditions on those of the given states that are not proved impossible. */
  public void condition(List<Integer> given, List<Proof> impossibleStates) {
    List<Integer> impossible = new ArrayList<>();
    for (Proof proof : impossibleStates) {
      int state = states.position(proof.getName());
      BigDecimal[] against = vector(states.size(), s -> BigDecimal.valueOf(s == state ? -1 : 0));
      require(
          lowerBoundsProved(against, proof.getMultipliers()).test(IMPOSSIBLE.negate()),
          "nothing proves that " + proof.getName() + " is impossible");
      impossible.add(state);
    }
    this.given = given;
    event.clear();
    given.forEach(event::set);
    impossible.forEach(event::clear);
    constraints.put("impossible", StatedConstraint.ruleOut(impossible));
  }

  @Override
  public BigDecimal[] member(Distribution distribution) {
    BigDecimal[] probabilities = Decimals.weights(distribution.getProbabilities(), states.size());
    require(Decimals.addsUpToOne(probabilities, 1e-9), "its probabilities do not add up to 1");
    BigDecimal total = Decimals.sum(probabilities);
    BigDecimal[] described = base.member(distribution.getWeights(), probabilities);
    for (int s = 0; s < described.length; s++) {
      BigDecimal miss = described[s].multiply(total).subtract(probabilities[s]).abs();
      require(
          atMost(miss, probabilities[s].multiply(ROUNDING).add(Decimals.UNDERFLOW)),
          "its weights describe another distribution");
    }
    constraints.forEach(
        (name, constraint) -> {
          if (!name.equals("impossible") && !meets(constraint, probabilities, total)) {
            throw new Rejection("it breaks " + name);
          }
        });
    return vector(probabilities.length, s -> event.get(s) ? probabilities[s] : BigDecimal.ZERO);
  }

  @Override
  public BigDecimal total(BigDecimal[] member) {
    return Decimals.sum(member);
  }

  @Override
  public Range range(BigDecimal[] gamble) {
    return rangeBeforeConditioning(vector(given.size(), i -> gamble[given.get(i)]));
  }

  @Override
  public Range rangeBeforeConditioning(BigDecimal[] gamble) {
    return new Range(Decimals.min(gamble), Decimals.max(gamble));
  }

  @Override
  public Predicate<BigDecimal> lowerBoundsProved(
      BigDecimal[] gamble, List<Multiplier> multipliers) {
    BigDecimal[] paid = combine(multipliers, StatedConstraint::gamble);
    BigDecimal[] forgiven = forgivenOutsideEvent(gamble, multipliers);
    return value -> {
      BigDecimal[] left =
          vector(
              gamble.length,
              s -> (event.get(s) ? gamble[s].subtract(value) : forgiven[s]).subtract(paid[s]));
      return base.scaledLower(left).signum() >= 0;
    };
  }

  public void checkSureLoss(Conflict conflict) {
    BigDecimal[] lost = Decimals.negate(combine(conflict.getStakes(), StatedConstraint::gamble));
    require(base.scaledLower(lost).signum() > 0, "the stakes are not sure to lose");
    BigDecimal loss = Decimals.of(conflict.getLoss());
    BigDecimal[] sizes = combine(conflict.getStakes(), StatedConstraint::size);
    BigDecimal[] beyond =
        vector(lost.length, s -> lost[s].subtract(loss).add(sizes[s].multiply(ROUNDING)));
    require(
        loss.signum() > 0 && base.scaledLower(beyond).signum() >= 0,
        "the stakes do not lose what is claimed");
  }

  /**
   * Outside the event no slack in the value can absorb the multipliers' rounding. The cap stops
   * huge multipliers that cancel from buying a huge allowance.
   */
  private BigDecimal[] forgivenOutsideEvent(BigDecimal[] gamble, List<Multiplier> multipliers) {
    if (event.cardinality() == gamble.length) {
      return Decimals.zeros(gamble.length);
    }
    BigDecimal[] within = event.stream().mapToObj(s -> gamble[s]).toArray(BigDecimal[]::new);
    BigDecimal cap = rangeBeforeConditioning(within).width().multiply(MOST_FORGIVEN);
    return Arrays.stream(combine(multipliers, StatedConstraint::size))
        .map(size -> size.multiply(ROUNDING).min(cap))
        .toArray(BigDecimal[]::new);
  }

  private BigDecimal[] combine(
      List<Multiplier> multipliers, Function<StatedConstraint, Gamble> part) {
    return Gamble.combine(
        multipliers.stream().map(this::constraint).map(part).toList(),
        Decimals.weights(
            multipliers.stream().map(Multiplier::getWeight).toList(), multipliers.size()),
        states.size());
  }

  private StatedConstraint constraint(Multiplier multiplier) {
    StatedConstraint constraint = constraints.get(multiplier.getConstraint());
    if (constraint == null) {
      throw new Rejection("the belief has no " + multiplier.getConstraint());
    }
    return constraint;
  }

  private static boolean meets(
      StatedConstraint constraint, BigDecimal[] probabilities, BigDecimal total) {
    BigDecimal miss = constraint.gamble().expectation(probabilities, total).negate();
    return miss.signum() <= 0
        || atMost(miss, constraint.size().expectation(probabilities, total).multiply(ROUNDING));
  }
}
