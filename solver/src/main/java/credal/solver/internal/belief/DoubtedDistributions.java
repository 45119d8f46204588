package credal.solver.internal.belief;

import credal.solver.Explanation;
import credal.solver.internal.support.Accurate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every mixture of the intervals that doubt puts around some distributions. A linear program sees
 * one copy of the states for each distribution, with that one's bounds given its copy.
 */
public final class DoubtedDistributions extends ImplicitModel {
  private final List<ProbabilityIntervals> members = new ArrayList<>();
  private final int states;

  public DoubtedDistributions(double[][] distributions, double doubt) {
    states = distributions[0].length;
    for (double[] stated : distributions) {
      members.add(ProbabilityIntervals.of(stated, stated, Loosening.NONE.withDoubt(doubt)));
    }
  }

  @Override
  Base base() {
    return Base.copiesOf(states, members.size());
  }

  @Override
  List<Constraint> spellOut() {
    List<Constraint> constraints = new ArrayList<>();
    for (int copy = 0; copy < members.size(); copy++) {
      int first = copy * states;
      int[] condition =
          members.size() == 1 ? null : IntStream.range(first, first + states).toArray();
      members.get(copy).spellOut(s -> SparseGamble.ofEvent(first + s), condition, constraints);
    }
    return constraints;
  }

  @Override
  Explanation.Distribution describe(double[] weights) {
    double[] mended = new double[weights.length];
    for (int copy = 0; copy < members.size(); copy++) {
      double[] member = Arrays.copyOfRange(weights, copy * states, (copy + 1) * states);
      double share = Accurate.sum(member);
      Arrays.setAll(member, s -> share > 0 ? member[s] / share : 0);
      members.get(copy).mend(member);
      for (int s = 0; s < states; s++) {
        mended[copy * states + s] = share * member[s];
      }
    }
    double[] probabilities = new double[states];
    base().marginal(mended, probabilities);
    return CompiledBelief.distribution(probabilities, mended);
  }

  @Override
  public void minimise(double[] gamble, double[] weights) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int copy = 0; members.size() > 1 && copy < members.size(); copy++) {
      double value = members.get(copy).lowerExpectation(gamble);
      best = value < least ? copy : best;
      least = Math.min(least, value);
    }
    members.get(best).minimise(gamble, weights);
    if (best > 0) {
      System.arraycopy(weights, 0, weights, best * states, states);
    }
    Arrays.fill(weights, 0, best * states, 0);
    Arrays.fill(weights, (best + 1) * states, weights.length, 0);
  }

  @Override
  public void centre(double[] weights) {
    for (int copy = 0; copy < members.size(); copy++) {
      double[] centre = members.get(copy).centre();
      for (int s = 0; s < states; s++) {
        weights[copy * states + s] = centre[s] / members.size();
      }
    }
  }
}
