package credal.solver.internal.lp.certificate;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Constraints in the memory that their statements take. Each says that the expectation of one
 * gamble, its numerator, is at least or at most its bound times that of another: the indicator of
 * its condition, or of all states. Immutable.
 */
public final class SparseRows {
  /** The gamble that is 1 in every state. */
  public static final int TOTAL = 0;

  /** Beyond this, and under its inverse, products could leave the range of doubles. */
  private static final double LARGEST = 0x1p200;

  public final int states;

  /** The constraints that some state could break; the rest say nothing. */
  public final List<Constraint> constraints = new ArrayList<>();

  /** Each constraint is scaled by 2 to its exponent. */
  public final int[] exponents;

  public final int[] numerators;
  public final int[] denominators;

  /** The distinct gambles. */
  public final List<SparseGamble> gambles = new ArrayList<>();

  /** For each chain, the gambles that are its prefixes, shortest first. */
  public final List<int[]> chains;

  private final IdentityHashMap<Object, Integer> known = new IdentityHashMap<>();
  private final int[] singletons;
  private boolean wellScaled = true;
  private long entries;

  public SparseRows(int states, List<Constraint> all, Tally tally) {
    this.states = states;
    exponents = new int[all.size()];
    numerators = new int[all.size()];
    denominators = new int[all.size()];
    singletons = new int[states];
    gambles.add(SparseGamble.ofEvent(Order.natural(states)));
    for (Constraint constraint : all) {
      tally.spend(constraint.gamble.chain() == null ? constraint.gamble.count() : 0);
      add(constraint);
    }
    // An array is equal only to itself, so this groups by chain.
    Map<Object, List<Integer>> byChain = new LinkedHashMap<>();
    for (int g = 0; g < gambles.size(); g++) {
      int[] chain = gambles.get(g).chain();
      if (chain != null) {
        byChain.computeIfAbsent(chain, key -> new ArrayList<>()).add(g);
      }
    }
    chains = byChain.values().stream().map(this::shortestFirst).toList();
    known.clear();
  }

  private int[] shortestFirst(List<Integer> prefixes) {
    double[] keys = prefixes.stream().mapToDouble(g -> -gambles.get(g).count()).toArray();
    return Arrays.stream(Order.descending(keys)).map(prefixes::get).toArray();
  }

  /** Tells whether the numbers are far enough from the ends of the range of doubles. */
  public boolean isWellScaled() {
    return wellScaled;
  }

  /** Returns how many numbers the gambles take, with one for each prefix of a chain. */
  public long entries() {
    return entries;
  }

  /** Returns roughly the memory that these rows take, with a few threads' sums over them. */
  public long bytes() {
    return 12 * entries + 96L * (constraints.size() + gambles.size());
  }

  public RowArithmetic newArithmetic() {
    return new SparseArithmetic(this);
  }

  private void add(Constraint constraint) {
    int[] condition = constraint.condition;
    Integer shared = condition == null ? known.get(constraint.gamble) : null;
    SparseGamble gamble =
        shared != null
            ? gambles.get(shared)
            : condition == null
                ? constraint.gamble.compressed()
                : constraint.gamble.within(condition);
    boolean hasZeros = gamble.count() < (condition == null ? states : condition.length);
    double least = hasZeros ? 0 : Double.POSITIVE_INFINITY;
    double most = hasZeros ? 0 : Double.NEGATIVE_INFINITY;
    for (int k = Math.min(gamble.isIndicator() ? 1 : states, gamble.count()) - 1; k >= 0; k--) {
      double value = gamble.value(k);
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    double bound = constraint.bound;
    double worst = constraint.sign > 0 ? least : most;
    double magnitude = Math.max(Math.abs(bound), Math.max(most, -least));
    wellScaled &= magnitude == 0 || (magnitude < LARGEST && magnitude > 1 / LARGEST);
    if (constraint.sign * (worst - bound)
            + Constraint.WIDENING * (Math.abs(worst) + Math.abs(bound))
        < 0) {
      int i = constraints.size();
      constraints.add(constraint);
      exponents[i] = -Math.getExponent(Math.max(most - bound, bound - least));
      numerators[i] = shared != null ? shared : register(gamble);
      if (condition == null) {
        known.put(constraint.gamble, numerators[i]);
      } else {
        denominators[i] =
            known.computeIfAbsent(condition, key -> register(SparseGamble.ofEvent(condition)));
      }
    }
  }

  /** Bounds on one state's probability share a gamble, wherever they come from. */
  private int register(SparseGamble gamble) {
    boolean single = isSingleton(gamble);
    if (single && singletons[gamble.state(0)] != TOTAL) {
      return singletons[gamble.state(0)];
    }
    if (single) {
      singletons[gamble.state(0)] = gambles.size();
    }
    entries += gamble.chain() == null ? gamble.count() : 1;
    gambles.add(gamble);
    return gambles.size() - 1;
  }

  /** Tells whether a gamble is one state's indicator, and no part of a chain. */
  public static boolean isSingleton(SparseGamble gamble) {
    return gamble.count() == 1 && gamble.isIndicator() && gamble.chain() == null;
  }
}
