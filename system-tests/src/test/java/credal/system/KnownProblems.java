package credal.system;

import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Problems whose results are known without a solver. */
final class KnownProblems {
  private KnownProblems() {}

  /** Returns a problem whose answer, {@link #maximal}, is its own and no other's. */
  static DecisionProblem quick(String id) {
    List<String> kept = maximal(id);
    return problem(
        id,
        List.of(
            new Option(kept.get(0), List.of(9.0, 1.0)),
            new Option("neither", List.of(2.0, 2.0)),
            new Option(kept.get(1), List.of(1.0, 9.0))));
  }

  static List<String> maximal(String id) {
    return List.of("heads " + id, "tails " + id);
  }

  /** Returns a problem that keeps a thread busy for this long on any machine, and times out. */
  static DecisionProblem slow(String id, Duration time) {
    // No option beats another, so the first algorithm needs a linear program for every pair.
    int count = (int) Math.min(30_000, 300 * Math.sqrt((double) time.toMillis()));
    DecisionProblem problem =
        problem(
            id,
            IntStream.range(0, count)
                .mapToObj(i -> new Option(Integer.toString(i, 36), List.of(1.0 * i, -1.0 * i)))
                .toList());
    problem.setAlgorithm("INCREMENTAL");
    problem.setTimeLimitMillis(time.toMillis());
    return problem;
  }

  /** Returns a choice on a coin whose chance of heads is between 0.3 and 0.7. */
  static DecisionProblem problem(String id, List<Option> options) {
    Assessment heads = new Assessment(null, List.of("heads"), 0.3, 0.7, null);
    return DecisionProblem.newBuilder()
        .setId(id)
        .setStates(List.of("heads", "tails"))
        .setOptions(options)
        .setBelief(Belief.newBuilder().setAssessments(List.of(heads)).build())
        .build();
  }
}
