package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;

/**
 * Probability intervals: each state gets its lower bound, and what is left fills the worst states
 * first. Selection finds the level at which it runs out, in linear expected time.
 */
public final class IntervalForm implements ClosedForm {
  private final List<Constraint> lowers;
  private final List<Constraint> uppers;
  private final double[] least;
  private final double[] room;
  private final double spare;
  private final int[] undecided;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Takes each side's constraints, one a state or none at all. */
  public IntervalForm(int states, List<Constraint> lowers, List<Constraint> uppers) {
    this.lowers = lowers;
    this.uppers = uppers;
    least = new double[states];
    room = new double[states];
    undecided = new int[states];
    Accurate left = new Accurate();
    left.add(1);
    for (int s = 0; s < states; s++) {
      least[s] = lowers.isEmpty() ? 0 : Math.max(0, lowers.get(s).bound);
      double most = uppers.isEmpty() ? 1 : Math.min(1, uppers.get(s).bound);
      room[s] = Math.max(0, most - least[s]);
      left.add(-least[s]);
    }
    spare = Math.max(0, left.value());
  }

  @Override
  public Optional<Conflict> conflict() {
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
    for (int s : lowers.isEmpty() ? new int[0] : Order.descending(least)) {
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
    double level = level(gamble);
    Accurate left = new Accurate();
    left.add(spare);
    for (int s = 0; s < least.length; s++) {
      double extra = gamble[s] < level ? room[s] : 0;
      weights[s] = least[s] + extra;
      left.add(-extra);
    }
    for (int s = 0; s < least.length; s++) {
      if (gamble[s] == level && left.value() > 0) {
        double extra = Math.min(room[s], left.value());
        weights[s] += extra;
        left.add(-extra);
      }
    }
  }

  @Override
  public void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof) {
    double level = level(gamble);

    for (int s = 0; s < least.length; s++) {
      if (gamble[s] > level && least[s] > 0) {
        proof.accept(lowers.get(s), gamble[s] - level);
      } else if (gamble[s] < level && !uppers.isEmpty()) {
        proof.accept(uppers.get(s), level - gamble[s]);
      }
    }
  }

  @Override
  public void centre(double[] weights) {
    double total = Accurate.sum(room);
    double share = total > spare ? spare / total : 1;
    Arrays.setAll(weights, s -> least[s] + share * room[s]);
  }

  /** Returns the least of the gamble's values at or under which the spare probability fits. */
  private double level(double[] gamble) {
    Arrays.setAll(undecided, s -> s);
    int count = undecided.length;
    double left = spare;
    double level = Double.NaN;
    double pivot = 0;
    while (count > 0) {
      pivot = gamble[undecided[random.nextInt(count)]];
      double fits = 0;
      for (int i = 0; i < count; i++) {
        fits += gamble[undecided[i]] <= pivot ? room[undecided[i]] : 0;
      }
      boolean enough = fits >= left;
      level = enough ? pivot : level;
      left -= enough ? 0 : fits;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int s = undecided[i];
        undecided[kept] = s;
        kept += (enough ? gamble[s] < pivot : gamble[s] > pivot) ? 1 : 0;
      }
      count = kept;
    }
    // Upper bounds that add up to 1 can fall short by rounding; the last pivot was the greatest.
    return Double.isNaN(level) ? pivot : level;
  }
}
