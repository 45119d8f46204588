package credal.cli.bench;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Problem;
import java.util.List;
import java.util.stream.Stream;

/** One line in a plot: an algorithm with or without the prefilter, or the prefilter alone. */
record Method(Criterion criterion, Algorithm algorithm, boolean prefilter) {
  static final Method INTERVALS_ALONE =
      new Method(Criterion.INTERVAL_DOMINANCE, Algorithm.SORTED, false);

  private static final int LARGEST_FOR_SINGLE_LP = 16;

  static final List<Method> ALL =
      Stream.concat(
              Stream.of(
                      Algorithm.INCREMENTAL,
                      Algorithm.SORTED,
                      Algorithm.SINGLE_LP,
                      Algorithm.SINGLE_LP_PRUNED,
                      Algorithm.WITNESS,
                      Algorithm.AUTO)
                  .map(Method::of)
                  .flatMap(plain -> Stream.of(plain, plain.prefiltered())),
              Stream.of(INTERVALS_ALONE))
          .toList();

  static Method of(Algorithm algorithm) {
    return new Method(Criterion.MAXIMALITY, algorithm, false);
  }

  Method prefiltered() {
    return new Method(criterion, algorithm, true);
  }

  /** As in the paper, Algorithms 3 and 4 run only on small sets. */
  boolean runsOn(Panel panel) {
    boolean slow = algorithm == Algorithm.SINGLE_LP || algorithm == Algorithm.SINGLE_LP_PRUNED;
    return !slow || panel.options() <= LARGEST_FOR_SINGLE_LP;
  }

  Problem ask(Problem problem) {
    return problem.toBuilder()
        .criteria(criterion)
        .algorithm(algorithm)
        .intervalPrefilter(prefilter)
        .build();
  }

  /** The paper's name for the algorithm, if it has one. */
  String family() {
    return switch (algorithm) {
      case INCREMENTAL -> "Algorithm 1";
      case SORTED -> criterion == Criterion.MAXIMALITY ? "Algorithm 2" : "Algorithm 5";
      case SINGLE_LP -> "Algorithm 3";
      case SINGLE_LP_PRUNED -> "Algorithm 4";
      case WITNESS, AUTO -> algorithm.name();
    };
  }

  @Override
  public String toString() {
    return prefilter ? family() + " after 5" : family();
  }
}
