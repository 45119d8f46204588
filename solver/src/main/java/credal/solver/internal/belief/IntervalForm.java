package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/**
 * The closed form for a belief's {@code intervals}, with the constraints that prove its answers.
 */
public final class IntervalForm implements ClosedForm {
  private final List<Constraint> lowers;
  private final List<Constraint> uppers;
  private final ProbabilityIntervals intervals;

  /** Takes each side's constraints, one a state or none at all. */
  public IntervalForm(int states, List<Constraint> lowers, List<Constraint> uppers) {
    this.lowers = lowers;
    this.uppers = uppers;
    double[] least = new double[states];
    double[] most = new double[states];
    for (int s = 0; s < states; s++) {
      least[s] = lowers.isEmpty() ? 0 : lowers.get(s).bound;
      most[s] = uppers.isEmpty() ? 1 : uppers.get(s).bound;
    }
    intervals = new ProbabilityIntervals(least, most);
  }

  @Override
  public Optional<Conflict> conflict() {
    return conflictIn(lowers, uppers);
  }

  /** Takes bounds on separate outcomes: any lower ones, and upper ones on all outcomes or none. */
  public static Optional<Conflict> conflictIn(List<Constraint> lowers, List<Constraint> uppers) {
    Accurate missing = new Accurate();
    missing.add(1);
    for (Constraint upper : uppers) {
      if (upper.bound < 0) {
        return Optional.of(Conflict.evenlyOn(List.of(upper), -upper.bound));
      }
      missing.add(-Math.min(1, upper.bound));
    }
    if (!uppers.isEmpty() && missing.value() > ROOM) {
      return Optional.of(Conflict.evenlyOn(uppers, missing.value()));
    }
    // Taking the greatest lower bounds first leaves none in the conflict that it can do without.
    List<Constraint> taken = new ArrayList<>();
    Accurate excess = new Accurate();
    excess.add(-1);
    double[] least = new double[lowers.size()];
    Arrays.setAll(least, s -> Math.max(0, lowers.get(s).bound));
    for (int s : Accurate.sum(least) > 1 ? Order.descending(least) : new int[0]) {
      taken.add(lowers.get(s));
      excess.add(least[s]);
      if (excess.value() > ROOM) {
        return Optional.of(Conflict.evenlyOn(taken, excess.value()));
      }
    }
    return Optional.empty();
  }

  @Override
  public void minimise(double[] gamble, double[] weights) {
    intervals.minimise(gamble, weights);
  }

  @Override
  public void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof) {
    double level = intervals.level(gamble);
    for (int s = 0; s < intervals.outcomes(); s++) {
      if (gamble[s] > level && !lowers.isEmpty() && lowers.get(s).bound > 0) {
        proof.accept(lowers.get(s), gamble[s] - level);
      } else if (gamble[s] < level && !uppers.isEmpty()) {
        proof.accept(uppers.get(s), level - gamble[s]);
      }
    }
  }

  @Override
  public void centre(double[] weights) {
    System.arraycopy(intervals.centre(), 0, weights, 0, weights.length);
  }
}
