package credal.solver.internal.run;

import credal.solver.Criterion;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Combinations;
import credal.solver.internal.tree.StrategyTable;
import credal.solver.internal.tree.TooManyStrategies;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** A solver's limits, and what to tell a user whose problem passes one. */
public record Limits(int states, int options, int assessments, long memory, Duration time) {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  public Limits withMemory(long bytes) {
    return new Limits(states, options, assessments, bytes, time);
  }

  Optional<String> refusal(CheckedProblem problem) {
    if (problem.states() instanceof Combinations all && all.count() > states) {
      return Optional.of(
          "The variables have "
              + count(all.count())
              + " combinations, and the limit on states is "
              + states
              + ". Raise it with --max-states.");
    }
    CheckedNode tree = problem.tree();
    if (tree != null && problem.states().isEmpty() && tree.end > states) {
      return Optional.of(
          "The chance tree has "
              + tree.end
              + " nodes, and the limit is "
              + states
              + ". Raise it with --max-states.");
    }
    return refusal("states", problem.states().size(), states)
        .or(() -> refusal("options", problem.options().size(), options))
        .or(() -> refusal("assessments", problem.compiled().assessments(), assessments));
  }

  private static Optional<String> refusal(String what, int count, int limit) {
    if (count <= limit) {
      return Optional.empty();
    }
    return Optional.of(
        "The problem has "
            + count
            + " "
            + what
            + ", and the limit is "
            + limit
            + ". Raise it with --max-"
            + what
            + ".");
  }

  /** Returns how many of a tree's strategies both the limit on options and the memory allow. */
  double strategies(CheckedProblem problem) {
    return Math.min(options, (double) memory / StrategyTable.bytesEach(problem));
  }

  String refusal(CheckedProblem problem, TooManyStrategies tooMany) {
    String found =
        tooMany.estimated
            ? "The plans that nothing beats at "
                + tooMany.path
                + " multiply to an estimated "
                + count(tooMany.count)
            : problem.criteria().contains(Criterion.INTERVAL_DOMINANCE)
                ? "INTERVAL_DOMINANCE needs every strategy. The tree has " + count(tooMany.count)
                : "The tree has " + count(tooMany.count) + " maximal strategies";
    return found
        + (tooMany.count > options
            ? ", and the limit is " + options + ". Raise it with --max-options."
            : ", which would pass the limit of "
                + size(memory)
                + " of working memory. Raise it with --max-memory.");
  }

  private static String count(double count) {
    return count < 1e9
        ? Long.toString(Math.round(count))
        : count < 1e300
            ? String.format(Locale.ROOT, "%.1e", count).replace("+", "")
            : "more than 1e300";
  }

  String outOfRoom(long bytesNeeded) {
    return "The problem needs at least "
        + size(bytesNeeded)
        + " of working memory, and the limit is "
        + size(memory)
        + ". Raise it with --max-memory.";
  }

  private static String size(long bytes) {
    return bytes < 1 << 20
        ? bytes + " bytes"
        : String.format(Locale.ROOT, "%.1f MiB", bytes / 0x1p20).replace(".0", "");
  }

  long nanosFor(CheckedProblem problem) {
    Duration limit = timeFor(problem);
    return limit.compareTo(LONGEST) < 0 ? limit.toNanos() : Long.MAX_VALUE;
  }

  String outOfTime(CheckedProblem problem) {
    Duration limit = timeFor(problem);
    return "The problem was not solved within its time limit of "
        + limit.toMillis()
        + " ms. Raise it with "
        + (limit.equals(time) ? "--time-limit." : "timeLimitMillis.");
  }

  private Duration timeFor(CheckedProblem problem) {
    return problem.timeLimit() != null && problem.timeLimit().compareTo(time) < 0
        ? problem.timeLimit()
        : time;
  }
}
