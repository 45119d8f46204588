package credal.solver.internal.belief;

import credal.solver.internal.support.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/**
 * A p-box: bounds on the probability of the first 1, 2, ... states in some order. Each quantile may
 * lie anywhere in a window of states, and goes to the worst of them. Windows only move forward, so
 * one sweep does it.
 */
public final class CumulativeForm implements ClosedForm {
  private static final int NONE = -1;

  private final int[] order;
  private final List<Constraint> lowers;
  private final List<Constraint> uppers;

  /** For each position, the tightest bound that holds there, and the constraint that gives it. */
  private final double[] least;

  private final double[] most;
  private final int[] leastSource;
  private final int[] mostSource;
  private final int[] queue;

  private CumulativeForm(int[] order, List<Constraint> lowers, List<Constraint> uppers) {
    this.order = order;
    this.lowers = lowers;
    this.uppers = uppers;
    int n = order.length;
    least = new double[n];
    most = new double[n];
    leastSource = new int[n];
    mostSource = new int[n];
    queue = new int[n];
    for (int i = 0, source = NONE; i < n; i++) {
      double before = i == 0 ? 0 : least[i - 1];
      source = !lowers.isEmpty() && lowers.get(i).bound > before ? i : source;
      leastSource[i] = source;
      least[i] = source == NONE ? 0 : lowers.get(source).bound;
    }
    for (int i = n - 1, source = NONE; i >= 0; i--) {
      double after = i == n - 1 ? 1 : most[i + 1];
      source = !uppers.isEmpty() && uppers.get(i).bound < after ? i : source;
      mostSource[i] = source;
      most[i] = source == NONE ? 1 : uppers.get(source).bound;
    }
  }

  /** Takes each side's constraints, one a state or none at all. */
  public static ClosedForm of(int states, List<Constraint> lowers, List<Constraint> uppers) {
    return new CumulativeForm(Order.natural(states), lowers, uppers);
  }

  /** A possibility distribution is a p-box with upper bounds alone, least possible state first. */
  public static ClosedForm ofPossibility(int[] order, List<Constraint> uppers) {
    return new CumulativeForm(
        order, List.of(), Arrays.stream(order).mapToObj(uppers::get).toList());
  }

  @Override
  public Optional<Conflict> conflict() {
    int last = order.length - 1;
    if (least[last] > 1 + ROOM) {
      return conflict(least[last] - 1, lowers.get(leastSource[last]));
    }
    if (most[last] < 1 - ROOM) {
      return conflict(1 - most[last], uppers.get(mostSource[last]));
    }
    if (most[0] < 0) {
      return conflict(-most[0], uppers.get(mostSource[0]));
    }
    for (int i = 0; i < last; i++) {
      if (least[i] - most[i] > ROOM * (least[i] + most[i])) {
        return conflict(least[i] - most[i], lowers.get(leastSource[i]), uppers.get(mostSource[i]));
      }
    }
    return Optional.empty();
  }

  private static Optional<Conflict> conflict(double loss, Constraint... constraints) {
    return Optional.of(Conflict.evenlyOn(List.of(constraints), loss));
  }

  @Override
  public void minimise(double[] gamble, double[] weights) {
    Arrays.fill(weights, 0);
    int first = 0;
    int last = -1;
    // The queue holds the window's candidates, in rising order of position and of value.
    int head = 0;
    int tail = 0;
    double quantile = 0;
    while (quantile < 1) {
      while (mostAt(first) <= quantile) {
        first++;
      }
      while (last < first || leastAt(last) <= quantile) {
        last++;
        while (tail > head && gamble[order[queue[tail - 1]]] >= gamble[order[last]]) {
          tail--;
        }
        queue[tail++] = last;
      }
      while (queue[head] < first) {
        head++;
      }
      double next = Math.min(mostAt(first), leastAt(last));
      weights[order[queue[head]]] += next - quantile;
      quantile = next;
    }
  }

  /**
   * Slices the gamble into layers, each constant on a run of states. A run has at least the lower
   * bound at its end less the upper bound before its start, and those two carry its layer's height.
   */
  @Override
  public void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof) {

    int n = order.length;
    int depth = 0;
    for (int next = 0; next <= n; next++) {
      double after = next < n ? gamble[order[next]] : Double.NEGATIVE_INFINITY;
      while (depth > 0 && gamble[order[queue[depth - 1]]] >= after) {
        double top = gamble[order[queue[--depth]]];
        int before = depth == 0 ? NONE : queue[depth - 1];
        double height = top - (before == NONE ? after : Math.max(after, gamble[order[before]]));
        if (height > 0 && leastAt(next - 1) > (before == NONE ? 0 : mostAt(before))) {
          if (next < n) {
            proof.accept(lowers.get(leastSource[next - 1]), height);
          }
          if (before != NONE) {
            proof.accept(uppers.get(mostSource[before]), height);
          }
        }
      }
      if (next < n) {
        queue[depth++] = next;
      }
    }
  }

  @Override
  public void centre(double[] weights) {
    int n = order.length;
    double before = 0;
    for (int i = 0; i < n; i++) {
      double upTo = leastAt(i) + (mostAt(i) - leastAt(i)) * (i + 1) / n;
      weights[order[i]] = Math.max(0, upTo - before);
      before = Math.max(before, upTo);
    }
  }

  private double leastAt(int position) {
    return position == order.length - 1 ? 1 : Math.min(least[position], most[position]);
  }

  private double mostAt(int position) {
    return position == order.length - 1 ? 1 : most[position];
  }
}
