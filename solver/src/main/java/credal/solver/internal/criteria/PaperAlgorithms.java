package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.lp.interior.BlockProgram;
import credal.solver.internal.lp.interior.InteriorPointSet;
import java.util.function.IntPredicate;

/**
 * Algorithms 1 to 4 of Nakharutai, Troffaes and Caiado (2019). Each returns the maximal options
 * among the candidates.
 */
public final class PaperAlgorithms {
  private PaperAlgorithms() {}

  /** Algorithm 1: the rivals are the earlier options that were kept, then all later ones. */
  public static int[] incremental(UtilityTable options, int[] candidates, CredalSet set) {
    Verdicts verdicts = new Verdicts(candidates);
    return verdicts.decide(
        set,
        CredalSet::fork,
        own -> {
          PairComparison pairs = new PairComparison(options, own);
          return i -> {
            for (int j = 0; j < candidates.length; j++) {
              if (j != i
                  && !verdicts.isDropped(j)
                  && pairs.dominates(candidates[j], candidates[i])) {
                return false;
              }
            }
            return true;
          };
        });
  }

  /** Algorithm 2: the rivals are the options of greater expectation, the greatest first. */
  public static int[] sorted(UtilityTable options, int[] candidates, CredalSet set) {
    int[] ranked = options.ranked(candidates, set.centre());
    return new Verdicts(ranked)
        .decide(
            set,
            CredalSet::fork,
            own -> {
              PairComparison pairs = new PairComparison(options, own);
              return i -> {
                for (int j = 0; j < i; j++) {
                  if (pairs.dominates(ranked[j], ranked[i])) {
                    return false;
                  }
                }
                return true;
              };
            });
  }

  /** Algorithm 3: one program an option, with a block for every other. */
  public static int[] singleProgram(UtilityTable options, int[] candidates, InteriorPointSet set) {
    return new Verdicts(candidates)
        .decide(set, InteriorPointSet::fork, own -> byProgram(options, candidates, j -> true, own));
  }

  /** Algorithm 4: the same, with no block for an option already dropped. */
  public static int[] prunedProgram(UtilityTable options, int[] candidates, InteriorPointSet set) {
    Verdicts verdicts = new Verdicts(candidates);
    return verdicts.decide(
        set,
        InteriorPointSet::fork,
        own -> byProgram(options, candidates, j -> !verdicts.isDropped(j), own));
  }

  private static IntPredicate byProgram(
      UtilityTable options, int[] candidates, IntPredicate isRival, InteriorPointSet set) {
    BlockProgram program = new BlockProgram(set);
    int[] rivals = new int[candidates.length];
    return i -> {
      int count = 0;
      for (int j = 0; j < candidates.length; j++) {
        if (j != i && isRival.test(j)) {
          rivals[count++] = candidates[j];
        }
      }
      set.tally().comparisons += count;
      return program.isFeasible(
          count, (block, gamble) -> options.difference(rivals[block], candidates[i], gamble));
    };
  }
}
