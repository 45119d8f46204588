package credal.worker;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.service.DecisionService;
import credal.solver.Solver;

/** Does what {@link DecisionService#solve} does, for programs that depend on the worker. */
public final class ProblemSolver {
  private final DecisionService service;

  /** Solves within this solver's limits. */
  public ProblemSolver(Solver solver) {
    service = new DecisionService(solver);
  }

  /**
   * Solves a problem on the calling thread. A wrong problem gets a result that says why. The
   * result's id is the problem's, or empty if it has none.
   */
  public DecisionResult solve(DecisionProblem problem) {
    return service.solve(problem);
  }
}
