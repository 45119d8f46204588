package credal.solver;

import credal.solver.internal.lp.EngineChoice;
import credal.solver.internal.run.Limits;
import credal.solver.internal.run.ProblemRun;
import credal.solver.internal.support.Cores;
import java.time.Duration;

/** Solves on an engine that the solver would keep for larger beliefs. */
public final class ForcedEngine {
  private ForcedEngine() {}

  public static Result solve(Problem problem, EngineChoice choice) {
    Limits limits = new Limits(1000, 1000, 1000, Solver.DEFAULT_MAX_MEMORY, Duration.ofSeconds(30));
    return new ProblemRun(problem.checked, choice, limits, new Cores(1), () -> false).run();
  }
}
