package credal.solver.internal.belief;

import credal.solver.Explanation;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The belief of a chance tree, in sequence form: each draw picks a distribution within its bounds,
 * whatever the others pick. Where several draws follow one history, a made-up exact lottery picks
 * one of them, and a strategy's payoffs are magnified to make up for it. So the leaves'
 * probabilities add up to 1, and the criteria see an ordinary belief.
 */
public final class ChanceModel extends ImplicitModel {
  public final History root;

  /** By draw. */
  private final List<ProbabilityIntervals> bounds;

  /** The outcome that each of the user's branches stands for, in the tree's order. */
  private final List<Draw.Outcome> branches;

  private final @Nullable Conflict conflict;

  /** Takes the conflict within some draw's bounds, if there is one. */
  public ChanceModel(
      History root,
      List<ProbabilityIntervals> bounds,
      List<Draw.Outcome> branches,
      @Nullable Conflict conflict) {
    this.root = root;
    this.bounds = bounds;
    this.branches = branches;
    this.conflict = conflict;
    if (root.end == 0) {
      root.number(0);
    }
  }

  public ProbabilityIntervals bounds(Draw draw) {
    return bounds.get(draw.index);
  }

  /** Returns the model in which an outcome's probability is known to be above or below a value. */
  public ChanceModel narrowed(Draw.Outcome outcome, boolean above, double value) {
    List<ProbabilityIntervals> fewer = new ArrayList<>(bounds);
    fewer.set(
        outcome.draw().index, bounds(outcome.draw()).narrowed(outcome.position(), above, value));
    return new ChanceModel(root, fewer, branches, conflict);
  }

  @Override
  public Optional<Conflict> conflict() {
    return Optional.ofNullable(conflict);
  }

  @Override
  Base base() {
    return Base.vacuous(root.end);
  }

  @Override
  public void minimise(double[] gamble, double[] weights) {
    double[][] picked = new double[bounds.size()][];
    pick(root, gamble, picked);
    spread(root, 1, draw -> picked[draw.index], weights);
  }

  /** Picks each draw's worst distribution, from the leaves up, and returns the expectation. */
  private double pick(History history, double[] gamble, double[][] picked) {
    double total = history.draws.isEmpty() ? gamble[history.start] : 0;
    for (Draw draw : history.draws) {
      double[] values = new double[draw.outcomes.length];
      for (int k = 0; k < values.length; k++) {
        values[k] = pick(draw.outcomes[k], gamble, picked);
      }
      picked[draw.index] = new double[values.length];
      bounds(draw).minimise(values, picked[draw.index]);
      total += history.share(draw) * Kernels.FASTEST.dot(picked[draw.index], values, values.length);
    }
    return total;
  }

  private static void spread(
      History history, double mass, Function<Draw, double[]> picked, double[] weights) {
    if (history.draws.isEmpty()) {
      weights[history.start] = mass;
    }
    for (Draw draw : history.draws) {
      double[] probabilities = picked.apply(draw);
      for (int k = 0; k < probabilities.length; k++) {
        spread(draw.outcomes[k], mass * history.share(draw) * probabilities[k], picked, weights);
      }
    }
  }

  @Override
  public void centre(double[] weights) {
    spread(root, 1, draw -> bounds(draw).centre(), weights);
  }

  /** Returns a gamble's greatest absolute value in real payoffs, without the lottery. */
  public double payoffSize(double[] gamble) {
    return Math.max(greatest(root, gamble, 1), greatest(root, gamble, -1));
  }

  private double greatest(History history, double[] gamble, double sign) {
    double total = history.draws.isEmpty() ? sign * gamble[history.start] : 0;
    for (Draw draw : history.draws) {
      double most = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < draw.outcomes.length; k++) {
        if (bounds(draw).isPossible(k)) {
          most = Math.max(most, greatest(draw.outcomes[k], gamble, sign));
        }
      }
      total += history.share(draw) * most;
    }
    return total;
  }

  /** Returns the most by which the lotteries can magnify a difference of payoffs. */
  public double magnification() {
    return 4 / leastShare(root);
  }

  private static double leastShare(History history) {
    double least = 1;
    for (Draw draw : history.draws) {
      for (History outcome : draw.outcomes) {
        least = Math.min(least, history.share(draw) * leastShare(outcome));
      }
    }
    return least;
  }

  @Override
  List<Constraint> spellOut() {
    List<Constraint> constraints = new ArrayList<>();
    spellOut(root, constraints);
    return constraints;
  }

  private void spellOut(History history, List<Constraint> out) {
    int[] reached = history.draws.size() > 1 ? condition(history.start, history.end) : null;
    for (Draw draw : history.draws) {
      if (history.draws.size() > 1) {
        out.add(
            Constraint.implicit(
                SparseGamble.ofRange(draw.start(), draw.end()),
                reached,
                true,
                history.share(draw)));
      }
      bounds(draw)
          .spellOut(
              k -> SparseGamble.ofRange(draw.outcomes[k].start, draw.outcomes[k].end),
              condition(draw.start(), draw.end()),
              out);
      for (History outcome : draw.outcomes) {
        spellOut(outcome, out);
      }
    }
  }

  private int @Nullable [] condition(int start, int end) {
    return end - start == root.end ? null : IntStream.range(start, end).toArray();
  }

  @Override
  Explanation.Distribution describe(double[] weights) {
    double[][] picked = new double[bounds.size()][];
    gather(root, weights, picked);
    return CompiledBelief.distribution(
        branches.stream().mapToDouble(each -> picked[each.draw().index][each.position()]).toArray(),
        new double[0]);
  }

  /** Finds each draw's distribution from the leaves' weights, and returns a history's total. */
  private double gather(History history, double[] weights, double[][] picked) {
    double total = history.draws.isEmpty() ? weights[history.start] : 0;
    for (Draw draw : history.draws) {
      double[] shares =
          Arrays.stream(draw.outcomes)
              .mapToDouble(outcome -> gather(outcome, weights, picked))
              .toArray();
      double mass = Accurate.sum(shares);
      Arrays.setAll(shares, k -> mass > 0 ? shares[k] / mass : 0);
      bounds(draw).mend(shares);
      picked[draw.index] = shares;
      total += mass;
    }
    return total;
  }
}
