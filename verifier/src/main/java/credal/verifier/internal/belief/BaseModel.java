package credal.verifier.internal.belief;

import static credal.verifier.internal.support.Decimals.dot;
import static credal.verifier.internal.support.Decimals.share;
import static credal.verifier.internal.support.Decimals.sum;
import static credal.verifier.internal.support.Decimals.vector;
import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Belief;
import credal.schemas.Mass;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The set that a belief's constraints cut down. Its lower expectations have a closed form. */
interface BaseModel {
  /** Returns the gamble's lower expectation, times some positive number. */
  BigDecimal scaledLower(BigDecimal[] gamble);

  /** Returns the member that these weights describe. */
  BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities);

  static BaseModel of(Belief belief, DistinctNames states) {
    int size = states.size();
    require(
        Stream.of(
                    belief.getDistributions(),
                    belief.getMasses(),
                    belief.getContamination(),
                    belief.getCounts())
                .filter(Objects::nonNull)
                .count()
            <= 1,
        "the problem has two base models");
    if (belief.getDistributions() != null) {
      require(!belief.getDistributions().isEmpty(), "the problem lists no distribution");
      List<List<Double>> rows = belief.getDistributions();
      List<BigDecimal[]> listed = rows.stream().map(row -> distribution(row, size)).toList();
      Loosening doubt = new Loosening(0, belief.getDoubt());
      return belief.getDoubt() == 1
          ? new Listed(listed)
          : new Doubted(rows.stream().map(row -> new Intervals(row, row, doubt)).toList());
    } else if (belief.getMasses() != null) {
      List<Mass> masses = belief.getMasses();
      return new Masses(
          masses.stream().map(mass -> states.positions(mass.getEvent())).toList(),
          List.of(distribution(masses.stream().map(Mass::getMass).toList(), masses.size())));
    } else if (belief.getContamination() != null) {
      BigDecimal[] trusted = distribution(belief.getContamination().getDistribution(), size);
      BigDecimal epsilon = Decimals.within("epsilon", belief.getContamination().getEpsilon(), 0, 1);
      return new PartlyFree(
          vector(size, s -> trusted[s].multiply(BigDecimal.ONE.subtract(epsilon))),
          epsilon.multiply(sum(trusted)));
    } else if (belief.getCounts() != null) {
      return new PartlyFree(
          Decimals.weights(belief.getCounts().getObserved(), size),
          Decimals.within("strength", belief.getCounts().getStrength(), 0, Double.MAX_VALUE));
    }
    return new Vacuous();
  }

  private static BigDecimal[] distribution(List<Double> values, int size) {
    BigDecimal[] distribution = Decimals.weights(values, size);
    require(
        Decimals.addsUpToOne(distribution, Intervals.RESCALED_WITHIN),
        "the problem's probabilities do not add up to 1");
    return distribution;
  }

  /** Every distribution. */
  record Vacuous() implements BaseModel {
    @Override
    public BigDecimal scaledLower(BigDecimal[] gamble) {
      return Decimals.min(gamble);
    }

    @Override
    public BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities) {
      require(weights.isEmpty(), "it has weights, but the belief has no base model");
      return share(BigDecimal.ONE, probabilities);
    }
  }

  /** All mixtures of the listed distributions. */
  record Listed(List<BigDecimal[]> distributions) implements BaseModel {
    @Override
    public BigDecimal scaledLower(BigDecimal[] gamble) {
      return Decimals.min(vector(distributions.size(), i -> dot(distributions.get(i), gamble)));
    }

    @Override
    public BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities) {
      BigDecimal[] shares = share(BigDecimal.ONE, Decimals.weights(weights, distributions.size()));
      BigDecimal[] mixture = Decimals.zeros(probabilities.length);
      for (int i = 0; i < shares.length; i++) {
        BigDecimal[] part = share(shares[i], distributions.get(i));
        Arrays.setAll(mixture, s -> mixture[s].add(part[s]));
      }
      return mixture;
    }
  }

  /** All mixtures of distributions from the intervals around each listed one. */
  record Doubted(List<Intervals> sets) implements BaseModel {
    @Override
    public BigDecimal scaledLower(BigDecimal[] gamble) {
      return Decimals.min(vector(sets.size(), i -> sets.get(i).lowerExpectation(gamble)));
    }

    @Override
    public BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities) {
      int size = probabilities.length;
      BigDecimal[] parts = Decimals.weights(weights, sets.size() * size);
      BigDecimal[] mixture = Decimals.zeros(size);
      for (int i = 0; i < sets.size(); i++) {
        BigDecimal[] part = Arrays.copyOfRange(parts, i * size, (i + 1) * size);
        require(sets.get(i).admit(part), "its weights stray too far from distributions[" + i + "]");
        Arrays.setAll(mixture, s -> mixture[s].add(part[s]));
      }
      return share(BigDecimal.ONE, mixture);
    }
  }

  /** Each mass lies anywhere within its event. */
  record Masses(List<List<Integer>> events, List<BigDecimal> masses) implements BaseModel {
    @Override
    public BigDecimal scaledLower(BigDecimal[] gamble) {
      return sum(
          vector(
              events.size(),
              i ->
                  masses
                      .get(i)
                      .multiply(
                          Decimals.min(
                              vector(events.get(i).size(), j -> gamble[events.get(i).get(j)])))));
    }

    @Override
    public BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities) {
      BigDecimal[] parts = Decimals.weights(weights, events.stream().mapToInt(List::size).sum());
      BigDecimal[] member = Decimals.zeros(probabilities.length);
      int start = 0;
      for (int i = 0; i < events.size(); i++) {
        List<Integer> event = events.get(i);
        BigDecimal[] shares =
            share(masses.get(i), Arrays.copyOfRange(parts, start, start + event.size()));
        for (int j = 0; j < shares.length; j++) {
          member[event.get(j)] = member[event.get(j)].add(shares[j]);
        }
        start += event.size();
      }
      return share(BigDecimal.ONE, member);
    }
  }

  /**
   * A fixed amount in each state, and a free amount that may lie anywhere: contamination, counts.
   */
  final class PartlyFree implements BaseModel {
    private final BigDecimal[] fixed;
    private final BigDecimal free;

    PartlyFree(BigDecimal[] fixed, BigDecimal free) {
      require(sum(fixed).add(free).signum() > 0, "the problem has neither counts nor strength");
      this.fixed = fixed;
      this.free = free;
    }

    @Override
    public BigDecimal scaledLower(BigDecimal[] gamble) {
      return dot(fixed, gamble).add(free.multiply(Decimals.min(gamble)));
    }

    @Override
    public BigDecimal[] member(List<Double> weights, BigDecimal[] probabilities) {
      BigDecimal[] placed = share(free, Decimals.weights(weights, fixed.length));
      return share(BigDecimal.ONE, vector(fixed.length, s -> fixed[s].add(placed[s])));
    }
  }
}
